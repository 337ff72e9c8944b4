import type { Definition } from '../aspect/definition.js';
import type { Layer } from '../aspect/layer.js';
import { activateLayers } from '../aspect/layers.js';
import { buildSteps } from '../chain/chain.js';
import { evaluate, mayGenerate, type Program } from '../chain/codegen.js';
import {
  type Assumption,
  type Compiled,
  compileToSource,
  MAX_SPELLED_OUT,
} from '../chain/source-compiler.js';
import type { Step } from '../chain/step.js';
import type { Class } from '../method/members.js';
import type { AdvisedMethod } from './advised-method.js';
import { needsConstruct } from './construct.js';
import { checkChain, guardsBehind, guardsOf, resolveChain } from './resolve-chain.js';

/** Compiling a chain costs about as much as interpreting this many calls. Tests lower it. */
export const tuning = { callsUntilHot: 1000 };

/**
 * What a wrapper calls. It builds the method's chain on the first call, interprets it, and compiles
 * it once it is hot. Most methods never get that far.
 */
export class Runner {
  /**
   * The compiled chain. Until it is there, a wrapper calls `warmUp`. The property is added then, and
   * never assigned. V8 therefore takes it for a constant, and inlines the chain into the caller.
   */
  declare hot?: Compiled;
  #method: AdvisedMethod;
  #first: Step | undefined = undefined;
  #assumptions: readonly Assumption[] | undefined = undefined;
  #guards: readonly Layer[] | undefined = undefined;
  #calls = 0;
  /** Bit n is set once a call has had n arguments. */
  #argumentCounts = 0;
  /** Assigned twice, so that V8 does not take it for a constant. See `wrapper.ts` for why. */
  readonly #prepareOutOfLine: Runner['warmUp'] = this.warmUp;

  constructor(method: AdvisedMethod) {
    this.#method = method;
    this.#prepareOutOfLine = this.#prepare;
  }

  get method(): AdvisedMethod {
    return this.#method;
  }

  /** Returns the first step for one call. */
  warmUp(receiver: unknown, argumentCount: number, newTarget?: Class): Step {
    const isSettled = this.#calls > tuning.callsUntilHot && this.#assumptions === undefined;
    if (isSettled && newTarget === undefined && this.#first !== undefined) return this.#first;
    return Reflect.apply(this.#prepareOutOfLine, this, [receiver, argumentCount, newTarget]);
  }

  /** Notes the method's guards for a function that runs it, so that no cache gets outside them. */
  markGuards(fn: object): void {
    this.#guards ??= guardsOf(this.#method);
    if (this.#guards.length > 0) guardsBehind.set(fn, this.#guards);
  }

  /** Forgets the chain. The next call builds it again. */
  reset(): void {
    if (this.hot) delete this.hot;
    this.#first = undefined;
    this.#guards = undefined;
    this.#calls = 0;
  }

  /** Takes aspects off, and says whether there were any. */
  remove(isUnwanted: (aspect: Definition) => boolean): boolean {
    const method = this.#method;
    const active = activateLayers(method.layers, method.point);
    const layers = active.filter(({ aspect }) => !isUnwanted(aspect));
    this.#method = { ...method, layers };
    this.reset();
    method.decoratedClass?.resetSegments(method.point);
    return layers.length < active.length;
  }

  /** Compiles the chain now, and returns its code. Returns nothing where that is forbidden. */
  compile(): string | undefined {
    if (!mayGenerate()) return undefined;
    const first = this.#steps();
    const program = this.#program(first);
    const compiled = evaluate(program) as Compiled | undefined;
    if (!compiled) return undefined;
    const name = `${first[Symbol.toStringTag]}.run`;
    this.hot ??= Object.defineProperty(compiled, 'name', { value: name });
    return program.source;
  }

  #prepare(receiver: unknown, argumentCount: number, newTarget?: Class): Step {
    if (newTarget) return this.#stepsForNew(newTarget);
    if (this.#calls <= tuning.callsUntilHot) this.#count(receiver, argumentCount);
    return this.#steps();
  }

  #count(receiver: unknown, argumentCount: number): void {
    this.#method.decoratedClass?.locate(receiver);
    if (argumentCount <= MAX_SPELLED_OUT) this.#argumentCounts |= 1 << argumentCount;
    if (this.#calls++ === tuning.callsUntilHot) this.compile();
  }

  #steps(): Step {
    if (this.#first && this.#isCurrent()) return this.#first;
    const chain = resolveChain(this.#method);
    checkChain(chain);
    if (this.#first) this.reset();
    this.#assumptions = chain.assumptions.length > 0 ? chain.assumptions : undefined;
    this.#first = buildSteps(chain.point, chain.layers, chain.body);
    return this.#first;
  }

  #isCurrent(): boolean {
    const assumptions = this.#assumptions;
    if (assumptions === undefined) return true;
    return assumptions.every(({ parent, value }) => parent[this.#method.point.key] === value);
  }

  #program(first: Step): Program {
    const counts = Array.from({ length: MAX_SPELLED_OUT + 1 }, (_, count) => count);
    return compileToSource(first, {
      argumentCounts: counts.filter((count) => this.#argumentCounts & (1 << count)),
      assumptions: this.#assumptions ?? [],
      self: this.#method.self,
      stale: (target, ...args) => {
        const current = this.#steps();
        return current.run({ target, args, method: current.method });
      },
    });
  }

  /** `new wrapper()` runs the advice too. Its last step constructs, if the body can tell. */
  #stepsForNew(newTarget: Class): Step {
    const { point, layers, body } = resolveChain(this.#method);
    if (!needsConstruct(body)) return this.#steps();
    const isSubclass = newTarget.prototype !== body.prototype;
    return buildSteps(point, layers, (...args) =>
      Reflect.construct(body, args, isSubclass ? newTarget : body),
    );
  }
}
