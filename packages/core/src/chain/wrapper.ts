import type { JoinPoint } from '../method/join-point.js';
import { type Callable, type Class, classOfPrototype, isBound } from '../method/members.js';
import { isSmallPolyfill } from '../method/metadata.js';
import type { AdvisedMethod, Runner } from './advised-method.js';
import { mirror } from './mirror.js';
import { createRunner } from './runner.js';
import { runners } from './runners.js';
import { listOf } from './slow-paths.js';

/**
 * Makes the function that takes a member's place.
 *
 * @param replaced The function whose name, length and properties it shows.
 * @param parent Its prototype, through which it shows properties that are added later.
 */
export function wrap(
  runner: Runner,
  replaced: Callable,
  parent = parentFor(runner, replaced),
): Callable {
  const mayConstruct = Object.hasOwn(replaced, 'prototype') || isBound(replaced);
  const wrapper = mayConstruct ? createFunction(runner) : createMethod(runner);
  runners.set(wrapper, runner);
  return advisePromisified(mirror(wrapper, replaced, parent), replaced, runner);
}

/**
 * Once a method of a class is replaced, nothing can reach it to add a property. It need not be its
 * wrapper's prototype then, which saves a fifth of the memory. The same holds for an earlier wrapper.
 */
function parentFor({ method }: Runner, replaced: Callable): object {
  const { inner, point } = method;
  const isOutOfReach =
    replaced === inner
      ? !Object.hasOwn(replaced, 'prototype') && isOfClass(point) && !isSmallPolyfill()
      : typeof inner === 'function';
  return isOutOfReach ? Object.getPrototypeOf(replaced) : replaced;
}

function isOfClass({ place }: JoinPoint): boolean {
  return place === undefined || classOfPrototype(place.host) !== undefined;
}

/**
 * Like a method, it has no `prototype`, and refuses `new`. Named parameters would give it the right
 * length for free. But it would have to spread `arguments`, which can be ten times slower on Node 24.
 */
function createMethod(runner: Runner): Callable {
  return {
    wrapper(...args: unknown[]) {
      if (runner.hot !== undefined) return runner.hot(this, ...args);
      const target = runner.method.self ?? this;
      const first = runner.warmUp(target, args.length);
      return first.run({ target, args: listOf(...args), method: first.method });
    },
  }.wrapper;
}

function createFunction(runner: Runner): Callable {
  return function (...args) {
    if (runner.hot !== undefined && new.target === undefined) return runner.hot(this, ...args);
    const target = runner.method.self ?? this;
    const first = runner.warmUp(target, args.length, new.target as unknown as Class);
    return first.run({ target, args: listOf(...args), method: first.method });
  };
}

const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');

/** `util.promisify` calls a function's own promise variant if it has one, so that needs advice too. */
export function advisePromisified(wrapper: Callable, replaced: Callable, runner: Runner): Callable {
  if (!Object.hasOwn(replaced, PROMISIFIED)) return wrapper;
  const get = () => {
    const inner: Callable = Reflect.get(replaced, PROMISIFIED);
    const method: AdvisedMethod = { ...runner.method, inner, decoratedClass: undefined };
    return wrap(createRunner(method), inner);
  };
  return Object.defineProperty(wrapper, PROMISIFIED, { get, set: undefined, enumerable: false });
}
