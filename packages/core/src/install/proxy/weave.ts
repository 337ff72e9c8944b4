import type { AspectList } from '../../aspect/aspect-spec.js';
import { readAspects } from '../../aspect/definition.js';
import { requireNames } from '../../aspect/required-names.js';
import { checkOptions } from '../../errors/check-options.js';
import { describeValue } from '../../errors/describe-value.js';
import { HeddleError } from '../../errors/heddle-error.js';
import { booleanRule, nameRule } from '../../errors/option-rules.js';
import {
  ancestry,
  type Callable,
  isClass,
  isObject,
  lineageOf,
  membersOf,
} from '../../method/members.js';
import { noMatchOn, warnOfNoAdvice } from '../nothing-advised.js';
import { ClassCache } from './class-cache.js';
import { isForeignProxy } from './followable.js';
import { copyIntroductions } from './introduce.js';
import { weaveFunction } from './lone-function.js';
import { refusePrivateState } from './private-state.js';
import { ProxyState, stateOf } from './proxy-state.js';
import { createWovenProxy } from './traps.js';
import { weaveDeep } from './weave-deep.js';

export interface WeaveOptions<Introduced = object, Target = unknown> {
  /**
   * Make `this` the proxy, so that the target's calls to itself are advised. A target with
   * `#private` members, or a built-in such as a Map, is then refused. Default: `false`.
   */
  readonly selfCalls?: boolean;
  /**
   * Also advise the methods of a callable, and of the objects that the target's properties hold.
   * Give paths such as `['chat.completions']` to follow only those. Default: `false`.
   */
  readonly deep?: boolean | readonly string[] | undefined;
  /** Stands for the name of the function or of the class, in labels. Default: its own name. */
  readonly name?: string | undefined;
  /** Members to add. Each proxy gets a shallow copy, whose `this` is the proxy. */
  readonly introduce?: Introduced & ThisType<Target & Introduced>;
}

/**
 * Returns a proxy that runs the aspects around the target's methods, and leaves the target
 * untouched. For a lone function it returns a function. The first aspect is outermost.
 */
export function weave<Target extends object, Introduced extends object>(
  target: Target,
  aspects: AspectList,
  options: WeaveOptions<Introduced, Target> & { readonly introduce: object },
): Target & Introduced;
export function weave<Target extends object>(
  target: Target,
  aspects: AspectList,
  options?: WeaveOptions,
): Target;
export function weave(target: object, aspects: AspectList, options?: WeaveOptions): object {
  checkArguments(target, options);
  const definitions = readAspects(aspects);
  const deep = options?.deep || undefined;
  if (typeof target === 'function' && !deep) {
    return weaveFunction(target as Callable, definitions, options?.name);
  }

  // A proxy of a proxy would be slower, and would run an aspect that both list twice. Deep proxies
  // cannot merge, because the two lists of aspects reach different objects.
  const found = deep ? undefined : stateOf(target);
  const inner = found?.options.nested ? undefined : found;
  const subject = inner?.target ?? target;
  const name = options?.name ?? inner?.cache.name;

  const selfCalls = options?.selfCalls || inner?.options.selfCalls;
  if (selfCalls) refusePrivateState(subject, 'selfCalls', 'Use weaveInPlace().');
  const sources = [inner?.options.introduced, options?.introduce].filter(isObject);
  const introduced = sources.length > 0 ? copyIntroductions(subject, sources) : undefined;
  if (deep) return weaveDeep(target, definitions, { deep, name, selfCalls, introduced });

  const cache = ClassCache.for(subject, [definitions, ...(inner?.cache.lists ?? [])], name);
  if (cache.lacksNames) {
    requireNames(cache.aspects, cache.prototype, [subject, introduced ?? {}], name);
  }
  const base = inner && target;
  const isPlain = !selfCalls && !introduced && !base;
  const state = new ProxyState(subject, cache, isPlain ? PLAIN : { selfCalls, introduced, base });
  const proxy = createWovenProxy(state);
  if (!state.hasAdvice) warnOfNoMatch(subject, cache);
  return proxy;
}

const PLAIN = {};

function warnOfNoMatch(target: object, { prototype, aspects, name }: ClassCache): void {
  // Such a target makes its methods when they are read, and they are advised then.
  if (ancestry(target).some(isForeignProxy) && membersOf(target).length === 0) return;
  warnOfNoAdvice(prototype, aspects, noMatchOn(name || lineageOf(target)[0]?.name || 'the target'));
}

function checkArguments(target: unknown, options: WeaveOptions | undefined): void {
  if (!isObject(target) || isClass(target)) {
    const remedy = isClass(target) ? ' Weave an instance, or use weaveInPlace().' : '';
    throw new HeddleError(
      'HEDDLE_INVALID_TARGET',
      `weave(): expected an object or a lone function, but got ` +
        `${isClass(target) ? `the class ${target.name}` : describeValue(target)}.${remedy}`,
    );
  }
  if (options === undefined) return;
  const isFunction = typeof target === 'function';
  const notForFunctions = {
    expected: 'left out for a lone function',
    accepts: (it: unknown) => !it,
  };
  checkOptions('weave()', options, {
    deep: {
      expected: 'true, false or an array of paths such as "chat.completions"',
      accepts: (it) => booleanRule.accepts(it) || (Array.isArray(it) && it.every(nameRule.accepts)),
    },
    name: nameRule,
    selfCalls: isFunction ? notForFunctions : booleanRule,
    introduce: isFunction
      ? notForFunctions
      : { expected: 'an object', accepts: (it) => typeof it === 'object' && it !== null },
  });
}
