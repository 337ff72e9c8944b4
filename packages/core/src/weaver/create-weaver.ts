import type { AspectList } from '../aspect/aspect-spec.js';
import { type Definition, readAspects } from '../aspect/definition.js';
import type { Layer } from '../aspect/layer.js';
import { layersOf } from '../aspect/layers.js';
import type { Runner } from '../chain/advised-method.js';
import { DecoratedClass } from '../chain/decorated-class.js';
import { checkOptions } from '../errors/check-options.js';
import { HeddleError } from '../errors/heddle-error.js';
import { nameRule } from '../errors/option-rules.js';
import { explain } from '../inspect/explain.js';
import { answer } from '../inspect/why.js';
import { isBuiltIn } from '../install/built-ins.js';
import { seeHost } from '../install/gaps/inherit.js';
import { pointsOf } from '../install/gaps/unmatched.js';
import { refuseUnseenFields, sampleOf } from '../install/gaps/unseen-fields.js';
import { watchInstances } from '../install/gaps/watch-instances.js';
import { joinPointOf } from '../install/join-points.js';
import { isGuardedClass } from '../install/placed-aspects.js';
import {
  adviseFunction,
  functionPointOf,
  functionRunnerOf,
  notePassedOver,
} from '../install/proxy/lone-function.js';
import { guardsAmong } from '../install/proxy/reach.js';
import { adviseInPlace } from '../install/weave-in-place.js';
import {
  ancestry,
  type Callable,
  type Class,
  hostsOf,
  isClass,
  isObject,
  type Key,
  type Member,
  membersOf,
} from '../method/members.js';
import { getOrCreate } from '../method/tables.js';
import { matches } from '../pointcut/matcher.js';
import { checkTarget } from './check-target.js';
import { Expectations, type WeaverProblem } from './expectations.js';
import { SameShape } from './same-shape.js';
import { Surface } from './surface.js';
import type { TargetOptions, Weaver, WeaverRow } from './weaver.js';

/**
 * Makes a weaver. An exact name in a pointcut is demanded of some target, not of each.
 *
 * @param options.name What `why` calls the weaver. Default: none.
 */
export function createWeaver(
  aspects: AspectList,
  options: { readonly name?: string | undefined } = {},
): Weaver {
  checkOptions('createWeaver()', options, { name: nameRule });
  const origin = options.name === undefined ? 'a weaver' : `the weaver "${options.name}"`;
  return faceOf(new ListWeaver(readAspects(aspects), origin, false));
}

/**
 * Makes a weaver for whole modules, whose code does not expect advice. Unless a guard needs it, it
 * replaces no read-only method, copies no inherited one, and keeps two names of a method equal.
 * It holds no target: `report` is empty, `problems` must be given the classes, and a class may be
 * woven again for the methods that it has gained.
 *
 * @param origin Where `why` says that the aspects come from.
 */
export function createModuleWeaver(aspects: AspectList, origin = 'a weaver'): Weaver {
  return faceOf(new ListWeaver(readAspects(aspects), origin, true));
}

function faceOf(weaver: ListWeaver): Weaver {
  return Object.freeze<Weaver>({
    weaveClass: (type, options = {}) => weaver.weaveClass(type, options),
    weaveFunction: (fn, options = {}) => weaver.weaveFunction(fn, options),
    subclass: (type, options = {}) => weaver.subclass(type, options),
    guard: (target, options = {}) => weaver.guard(target, options),
    report: () => weaver.report(),
    why: (target, name) => weaver.why(target, name),
    problems: (instances = []) => weaver.problems('problems()', instances),
    verify: (instances = []) => requireNone(weaver.problems('verify()', instances)),
    guardsFor: (target, options = {}) => weaver.guardsFor(target, options),
  });
}

class ListWeaver {
  readonly #aspects: readonly Definition[];
  readonly #layers: readonly Layer[];
  readonly #guards: readonly Layer[];
  readonly #expectations: Expectations;
  /** The classes, subclasses and wrappers that `report` and `verify` look at. */
  readonly #woven = new Map<Class | Callable, TargetOptions>();
  /** The prototypes and the classes that were woven in place. */
  readonly #hosts = new WeakSet<object>();
  readonly #subclasses = new Map<Class, Class>();
  readonly #isForModules: boolean;

  constructor(aspects: readonly Definition[], origin: string, isForModules: boolean) {
    this.#isForModules = isForModules;
    this.#aspects = aspects;
    this.#layers = layersOf(aspects, 'weaver', { origin });
    this.#guards = this.#layers.filter(({ aspect }) => aspect.guard);
    this.#expectations = new Expectations(aspects);
  }

  weaveClass<Type extends Class>(type: Type, options: TargetOptions): Type {
    checkTarget('weaveClass()', 'a class', type, options);
    if (this.#woven.has(type)) return type;
    seeHost(type.prototype);
    const hosts = hostsOf(type);
    refuseUnseenFields(type, this.#aspects, options);
    this.#advise(type, hosts, options, (owner) => hosts.includes(owner) || this.#hosts.has(owner));
    for (const host of hosts) this.#hosts.add(host);
    return type;
  }

  subclass<Type extends Class>(type: Type, options: TargetOptions): Type {
    checkTarget('subclass()', 'a class', type, options);
    return getOrCreate(this.#subclasses, type, () => {
      seeHost(type.prototype);
      const isGuarded = this.#guards.length > 0 || isGuardedClass(type);
      const Subclass = isGuarded ? watchInstances(extendUnseen(type)) : extendUnseen(type);
      this.#advise(Subclass, [Subclass.prototype], options, (owner) => !isBuiltIn(owner));
      this.#subclasses.set(Subclass, Subclass);
      return Subclass;
    }) as Type;
  }

  weaveFunction<Fn>(fn: Fn, options: TargetOptions): Fn {
    checkTarget('weaveFunction()', 'a function', fn, options);
    const wrapper = adviseFunction(fn as Callable, this.#layers, options);
    const runner = functionRunnerOf(wrapper) as Runner;
    this.#expectations.meetFunction(runner.method.point);
    this.#expectations.meetPoints(() => [runner.method.point]);
    if (runner.method.layers.length === 0) {
      // Whoever has any other weaver can ask that.
      if (this.#isForModules) notePassedOver(runner.method);
      return fn;
    }
    this.#expectations.noteAdvised([runner]);
    if (!this.#isForModules) this.#woven.set(wrapper, options);
    return wrapper as Fn;
  }

  guard<Target extends object>(target: Target, options: TargetOptions): Target {
    checkTarget('guard()', 'an object or a function', target, options);
    const surface = new Surface(target, options, guardsAmong(this.#aspects));
    if (!surface.isSelected) return target;
    this.#expectations.meetObject(target, options.name, surface.points);
    return surface.weave() as Target;
  }

  report(): WeaverRow[] {
    return [...this.#woven].flatMap(([target, { module, name }]) => {
      const className = functionRunnerOf(target) ? undefined : (name ?? target.name);
      return explain(target).map((row) => ({ module, class: className, ...row }));
    });
  }

  why(target: object, key: Key | undefined): string {
    const subclass = this.#subclasses.get(target as Class);
    const wrapper = [...this.#woven.keys()].find(
      (each) => functionRunnerOf(each)?.method.inner === target,
    );
    const obstacle = subclass
      ? 'the weaver advises only the instance methods of its subclass'
      : 'the weaver was not given this target';
    return answer(subclass ?? wrapper ?? target, key, { layers: this.#layers, obstacle });
  }

  guardsFor(target: object, options: TargetOptions): string[] {
    checkTarget('guardsFor()', isClass(target) ? 'a class' : 'a function', target, options);
    const points = isClass(target)
      ? hostsOf(target).flatMap((host) =>
          membersOf(host)
            .filter(({ owner }) => !isBuiltIn(owner))
            .map((member) => joinPointOf(host, member, options)),
        )
      : [functionPointOf(target as Callable, options)];
    return this.#guards
      .map(({ aspect }) => aspect)
      .filter(({ matcher }) => points.some((point) => matches(matcher, point)))
      .map(({ name }) => name);
  }

  problems(subject: string, instances: Iterable<object>): WeaverProblem[] {
    const given = isObject(instances) && Symbol.iterator in instances ? [...instances] : [null];
    if (!given.every(isObject)) {
      throw new HeddleError(
        'HEDDLE_INVALID_ARGUMENT',
        `${subject}: expected a list of instances, or nothing.`,
      );
    }
    const classes = [...this.#woven.keys()].filter((target) => !functionRunnerOf(target));
    // This runs what decorators have put off until the first call, and so shows their faults.
    for (const type of classes.filter(hasDecorators)) explain(type);
    return this.#expectations.problems([...classes, ...given]);
  }

  #advise(
    type: Class,
    hosts: object[],
    options: TargetOptions,
    isCovered: (owner: object) => boolean,
  ) {
    const met: Member[] = [];
    // A guard also covers what the class inherits from a class that the weaver was not given.
    const membersFor = (host: object) => {
      const owners = ancestry(host).filter(isCovered);
      const members = membersOf(host).filter(
        ({ owner }) => owners.includes(owner) || (this.#guards.length > 0 && !isBuiltIn(owner)),
      );
      met.push(...members);
      return members;
    };
    const layersFor = ({ owner }: Member) => (isCovered(owner) ? this.#layers : this.#guards);
    const shape = this.#isForModules ? new SameShape() : undefined;
    const spares = shape?.spares.bind(shape);
    const runners = adviseInPlace(hosts, membersFor, this.#layers, options, layersFor, spares);
    shape?.joinAliases();
    this.#expectations.meetClass(type, options.name, met);
    this.#expectations.meetPoints(() => pointsOf([sampleOf(type), ...hosts.slice(1)], options));
    this.#expectations.noteAdvised(runners);
    if (!this.#isForModules) this.#woven.set(type, options);
  }
}

function requireNone(problems: readonly WeaverProblem[]): void {
  if (problems.length === 0) return;
  const lines = problems.map(({ message }) => message);
  throw new HeddleError(
    'HEDDLE_WEAVING_INCOMPLETE',
    ['Not all advice that was asked for is in place:', ...lines].join('\n  '),
  );
}

function hasDecorators(type: object): boolean {
  return hostsOf(type).some((host) => ancestry(host).some((owner) => DecoratedClass.find(owner)));
}

/** A subclass that code which reads `constructor` or `name` takes for the class itself. */
function extendUnseen(type: Class): Class {
  const Subclass = class extends (type as Class<object>) {};
  Object.defineProperty(Subclass.prototype, 'constructor', { value: type });
  return Object.defineProperties(Subclass, {
    name: { value: type.name },
    length: { value: type.length },
  });
}
