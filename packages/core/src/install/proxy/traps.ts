import { hiddenBehind } from '../../chain/resolve-chain.js';
import { runners } from '../../chain/runners.js';
import {
  type Callable,
  isObject,
  type Key,
  KINDS,
  type MemberKind,
  membersAt,
  ownMembers,
  SLOTS,
  setMember,
} from '../../method/members.js';
import { type ProxyState, STATE } from './proxy-state.js';
import { createStandIn, lock, reconcile } from './stand-in.js';

export function createWovenProxy(state: ProxyState): object {
  const { selfCalls, introduced, callee } = state.options;
  const traps = callee ? new CallableTraps(state, callee) : new Traps(state);
  const proxy = new Proxy(createStandIn(state.target), traps);
  state.attach(proxy);
  if (callee) {
    runners.get(callee)?.markHidden(proxy);
    if (hiddenBehind.has(callee)) hiddenBehind.set(proxy, hiddenBehind.get(callee) ?? []);
  }
  if (!selfCalls && !introduced && !state.accessorKeys) traps.directReceiver = proxy;
  return proxy;
}

/** A short list is faster to search than a Map. Methods beyond it are found in the proxy's state. */
const MAX_RECENT = 8;

/** A wrapper that the proxy has given out, and through `next` those before it. */
interface Recent {
  readonly key: Key;
  readonly value: unknown;
  readonly wrapper: unknown;
  readonly count: number;
  readonly next: Recent | undefined;
}

/** Passes every operation on to the target, and swaps its functions for their wrappers. */
class Traps implements ProxyHandler<object> {
  /** V8 looks a trap up on each use. It finds an own property sooner than one of the prototype. */
  readonly get = this.#get;
  /** The proxy, if a read through it is no more than a read of the target. */
  directReceiver: object | undefined = undefined;
  readonly #state: ProxyState;
  readonly #target: Record<Key, unknown>;
  #recent: Recent | undefined = undefined;

  constructor(state: ProxyState) {
    this.#state = state;
    this.#target = state.target as Record<Key, unknown>;
  }

  #get(_standIn: object, key: Key, receiver: unknown): unknown {
    const value = receiver === this.directReceiver ? this.#target[key] : this.#read(key, receiver);
    // The target is read every time, so that a method which was replaced is noticed.
    const recent = typeof value === 'function' ? this.#recent : undefined;
    for (let known = recent; known !== undefined; known = known.next) {
      if (known.value === value && known.key === key) return known.wrapper;
    }
    return this.#show(key, value, receiver);
  }

  set(_standIn: object, key: Key, value: unknown, receiver: unknown): boolean {
    const state = this.#state;
    if (typeof value === 'function') this.#recent = undefined;
    const setter = this.#advisedAccessor(key, 'setter');
    if (setter) {
      setter.call(receiver, value);
      return true;
    }
    const host = state.hostOf(key);
    return Reflect.set(host, key, state.unwrap(key, value), this.#selfFor(host, receiver));
  }

  has(standIn: object, key: Key): boolean {
    const isThere = key in this.#state.hostOf(key);
    if (!isThere) reconcile(standIn, key, undefined);
    return isThere;
  }

  ownKeys(standIn: object): Key[] {
    const {
      target,
      options: { introduced },
    } = this.#state;
    for (const key of Reflect.ownKeys(standIn)) this.getOwnPropertyDescriptor(standIn, key);
    const keys = Reflect.ownKeys(target);
    return introduced ? [...new Set([...keys, ...Reflect.ownKeys(introduced)])] : keys;
  }

  getOwnPropertyDescriptor(standIn: object, key: Key): PropertyDescriptor | undefined {
    const state = this.#state;
    const host = state.hostOf(key);
    const shown = Reflect.getOwnPropertyDescriptor(host, key);
    if (shown) {
      const { value } = shown;
      for (const member of ownMembers(host, key)) {
        setMember(shown, member.kind, state.bind(member)?.expose());
      }
      if (isObject(value)) shown.value = this.#show(key, value, state.proxy);
    }
    reconcile(standIn, key, shown);
    return shown;
  }

  defineProperty(standIn: object, key: Key, given: PropertyDescriptor): boolean {
    const state = this.#state;
    const host = state.hostOf(key);
    // The stand-in now holds the constant as the proxy shows it, and can judge by itself.
    if (isConstant(this.getOwnPropertyDescriptor(standIn, key))) {
      return Reflect.defineProperty(standIn, key, given);
    }
    const stored: Record<string, unknown> = { ...given };
    for (const slot of KINDS.map((kind) => SLOTS[kind])) {
      if (slot in given) stored[slot] = state.unwrap(key, given[slot]);
    }
    if (!Reflect.defineProperty(host, key, stored)) return false;

    const isFixed = isConstant(Reflect.getOwnPropertyDescriptor(host, key));
    // The language demands that a property defined as constant reads back as what was given.
    for (const member of isFixed ? ownMembers(host, key) : []) {
      const bound = state.bind(member);
      if (bound) bound.wrapper = given[SLOTS[member.kind]] ?? bound.wrapper;
    }
    this.#recent = undefined;
    this.getOwnPropertyDescriptor(standIn, key);
    return true;
  }

  deleteProperty(standIn: object, key: Key): boolean {
    const isDeleted = Reflect.deleteProperty(this.#state.hostOf(key), key);
    if (isDeleted) reconcile(standIn, key, undefined);
    return isDeleted;
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.#target);
  }

  setPrototypeOf(_standIn: object, prototype: object | null): boolean {
    return Reflect.setPrototypeOf(this.#target, prototype);
  }

  isExtensible(standIn: object): boolean {
    return Reflect.isExtensible(this.#target) || !this.preventExtensions(standIn);
  }

  preventExtensions(standIn: object): boolean {
    const isPrevented = Reflect.preventExtensions(this.#target);
    if (isPrevented) lock(standIn, this.#state.proxy);
    return isPrevented;
  }

  #read(key: Key, receiver: unknown): unknown {
    const getter = this.#advisedAccessor(key, 'getter');
    if (getter) return getter.call(receiver);
    const host = this.#state.hostOf(key);
    return Reflect.get(host, key, this.#selfFor(host, receiver));
  }

  #show(key: Key, value: unknown, receiver: unknown): unknown {
    const state = this.#state;
    // Vue's `reactive()` passes the read on. It must not be taken for the proxy that it wraps.
    if (key === STATE) return receiver === state.proxy ? state : state.identify();
    if (value === state.target) return state.proxy;
    const { nested } = state.options;
    if (typeof value !== 'function')
      return nested && isObject(value) ? nested.show(key, value) : value;
    const own = state.bindMethod(key, value as Callable)?.expose();
    const wrapper = nested ? nested.show(key, value, own) : own;
    if (!own) return wrapper ?? value;
    const count = (this.#recent?.count ?? 0) + 1;
    if (count <= MAX_RECENT) this.#recent = { key, value, wrapper, count, next: this.#recent };
    return wrapper;
  }

  #selfFor(host: object, receiver: unknown): unknown {
    return receiver === this.#state.proxy ? this.#state.selfOf(host) : receiver;
  }

  #advisedAccessor(key: Key, kind: MemberKind): Callable | undefined {
    const state = this.#state;
    if (!state.accessorKeys?.has(key)) return undefined;
    const member = membersAt(state.hostOf(key), key).find((each) => each.kind === kind);
    return member && state.bind(member)?.expose();
  }
}

class CallableTraps extends Traps {
  readonly #state: ProxyState;
  readonly #callee: Callable;

  constructor(state: ProxyState, callee: Callable) {
    super(state);
    this.#state = state;
    this.#callee = callee;
  }

  apply(_standIn: object, receiver: unknown, args: unknown[]): unknown {
    const result = Reflect.apply(this.#callee, receiver, args);
    return result === this.#state.target ? this.#state.proxy : result;
  }

  construct(_standIn: object, args: unknown[], newTarget: Callable): object {
    const callee = this.#callee;
    return Reflect.construct(callee, args, newTarget === this.#state.proxy ? callee : newTarget);
  }
}

function isConstant(descriptor: PropertyDescriptor | undefined): boolean {
  return descriptor?.configurable === false && !descriptor.writable;
}
