import type { Runner } from '../../chain/advised-method.js';
import { mirror, writeThroughTo } from '../../chain/mirror.js';
import { listOf } from '../../chain/slow-paths.js';
import { advisePromisified } from '../../chain/wrapper.js';
import { isNativePromise, whenSettled } from '../../context/promises.js';
import { type Callable, type Class, isObject, type Key } from '../../method/members.js';
import { withMembers } from '../../result/promise-members.js';

/** What a bound method needs of its `ProxyState`. */
interface Proxied {
  readonly proxy: object;
  readonly target: object;
  selfFor(receiver: unknown): unknown;
  concealer(): (value: unknown) => unknown;
}

/** One function of one proxy's target, and the wrapper that the proxy gives out for it. */
export class BoundMethod {
  /** Made when it is first read. */
  wrapper: Callable | undefined = undefined;
  /** The method that was here before somebody assigned to the property, as a spy does. */
  displaced: BoundMethod | undefined = undefined;

  /** @param self The `this` of the body, when the wrapper is called on the proxy or on nothing. */
  constructor(
    readonly state: Proxied,
    readonly key: Key,
    readonly value: Callable,
    readonly self: object,
    public runner: Runner,
  ) {}

  expose(): Callable {
    if (this.wrapper) return this.wrapper;
    const { runner, value } = this;
    // A function in a property may read its own properties. A class's method hardly can.
    const parent = Object.hasOwn(this.state.target, this.key) ? writeThroughTo(value) : value;
    const wrapper = mirror(createWrapper(this), value, parent);
    runner.markHidden(wrapper);
    this.wrapper = advisePromisified(wrapper, value, runner);
    return wrapper;
  }

  /** Turns `return this` into the proxy, so that the next call in a fluent chain is advised. */
  conceal(result: object): unknown {
    if (result === this.state.target) return this.state.proxy;
    // A method that is not async may return a promise that it keeps and has handled. A derived
    // promise would be another object, and its rejection would be unhandled.
    const method = this.runner.method.point.describe();
    if (!method.isAsync || !isNativePromise(result)) return result;
    return withMembers(result, whenSettled(result, this.state.concealer()), method);
  }
}

function createWrapper(bound: BoundMethod): Callable {
  // The processor can start on this copy while it is still checking it against the runner's.
  let hot: Runner['hot'];
  return function (...args) {
    const { runner, state } = bound;
    const target = this === state.proxy || this === undefined ? bound.self : state.selfFor(this);
    let result: unknown;
    if (hot === runner.hot && hot !== undefined && new.target === undefined) {
      result = hot(target, ...args);
    } else {
      hot = runner.hot;
      const first = runner.warmUp(target, args.length, new.target as unknown as Class);
      result = first.run({ target, args: listOf(...args), method: first.method });
    }
    return isObject(result) ? bound.conceal(result) : result;
  };
}
