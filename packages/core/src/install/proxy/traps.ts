import {
  type Callable,
  type Key,
  KINDS,
  type MemberKind,
  membersAt,
  ownMembers,
  SLOTS,
  setMember,
} from '../../method/members.js';
import { createStandIn, lock, reconcile } from './stand-in.js';
import { WEAVING, type Weaving } from './weaving.js';

export function createWovenProxy(weaving: Weaving): object {
  const traps = new Traps(weaving);
  const proxy = new Proxy(createStandIn(weaving.target), traps);
  weaving.attach(proxy);
  if (!weaving.selfCalls && !weaving.introduced && !weaving.accessorKeys)
    traps.directReceiver = proxy;
  return proxy;
}

/** Passes every operation on to the target, and swaps its functions for their wrappers. */
class Traps implements ProxyHandler<object> {
  /** The proxy, if a read through it is no more than a read of the target. */
  directReceiver: object | undefined = undefined;
  readonly #weaving: Weaving;
  readonly #target: Record<Key, unknown>;
  #lastKey: Key = WEAVING;
  #lastValue: unknown = this;
  #lastWrapper: Callable | undefined = undefined;

  constructor(weaving: Weaving) {
    this.#weaving = weaving;
    this.#target = weaving.target as Record<Key, unknown>;
  }

  get(_standIn: object, key: Key, receiver: unknown): unknown {
    const value = receiver === this.directReceiver ? this.#target[key] : this.#read(key, receiver);
    // The target is read every time, so that a method which was replaced is noticed.
    if (value === this.#lastValue && key === this.#lastKey) return this.#lastWrapper;
    return this.#show(key, value);
  }

  set(_standIn: object, key: Key, value: unknown, receiver: unknown): boolean {
    const weaving = this.#weaving;
    const setter = this.#advisedAccessor(key, 'setter');
    if (setter) {
      setter.call(receiver, value);
      return true;
    }
    const holder = weaving.holderOf(key);
    return Reflect.set(holder, key, weaving.unwrap(key, value), this.#selfFor(holder, receiver));
  }

  has(standIn: object, key: Key): boolean {
    const isThere = key in this.#weaving.holderOf(key);
    if (!isThere) reconcile(standIn, key, undefined);
    return isThere;
  }

  ownKeys(standIn: object): Key[] {
    const { target, introduced } = this.#weaving;
    for (const key of Reflect.ownKeys(standIn)) this.getOwnPropertyDescriptor(standIn, key);
    const keys = Reflect.ownKeys(target);
    return introduced ? [...new Set([...keys, ...Reflect.ownKeys(introduced)])] : keys;
  }

  getOwnPropertyDescriptor(standIn: object, key: Key): PropertyDescriptor | undefined {
    const weaving = this.#weaving;
    const holder = weaving.holderOf(key);
    const shown = Reflect.getOwnPropertyDescriptor(holder, key);
    if (shown) {
      if (shown.value === weaving.target) shown.value = weaving.proxy;
      for (const member of ownMembers(holder, key)) {
        setMember(shown, member.kind, weaving.bind(member)?.expose());
      }
    }
    reconcile(standIn, key, shown);
    return shown;
  }

  defineProperty(standIn: object, key: Key, given: PropertyDescriptor): boolean {
    const weaving = this.#weaving;
    const holder = weaving.holderOf(key);
    // The stand-in now holds the constant as the proxy shows it, and can judge by itself.
    if (isConstant(this.getOwnPropertyDescriptor(standIn, key))) {
      return Reflect.defineProperty(standIn, key, given);
    }
    const stored: Record<string, unknown> = { ...given };
    for (const slot of KINDS.map((kind) => SLOTS[kind])) {
      if (slot in given) stored[slot] = weaving.unwrap(key, given[slot]);
    }
    if (!Reflect.defineProperty(holder, key, stored)) return false;

    const isFixed = isConstant(Reflect.getOwnPropertyDescriptor(holder, key));
    // The language demands that a property defined as constant reads back as what was given.
    for (const member of isFixed ? ownMembers(holder, key) : []) {
      const binding = weaving.bind(member);
      if (binding) binding.wrapper = given[SLOTS[member.kind]] ?? binding.wrapper;
    }
    this.#lastKey = WEAVING;
    this.getOwnPropertyDescriptor(standIn, key);
    return true;
  }

  deleteProperty(standIn: object, key: Key): boolean {
    const isDeleted = Reflect.deleteProperty(this.#weaving.holderOf(key), key);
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
    if (isPrevented) lock(standIn, this.#weaving.proxy);
    return isPrevented;
  }

  #read(key: Key, receiver: unknown): unknown {
    const getter = this.#advisedAccessor(key, 'getter');
    if (getter) return getter.call(receiver);
    const holder = this.#weaving.holderOf(key);
    return Reflect.get(holder, key, this.#selfFor(holder, receiver));
  }

  #show(key: Key, value: unknown): unknown {
    const weaving = this.#weaving;
    if (key === WEAVING) return weaving;
    if (typeof value !== 'function') return value === weaving.target ? weaving.proxy : value;
    const wrapper = weaving.bindMethod(key, value as Callable)?.expose();
    if (!wrapper) return value;
    this.#lastKey = key;
    this.#lastValue = value;
    this.#lastWrapper = wrapper;
    return wrapper;
  }

  #selfFor(holder: object, receiver: unknown): unknown {
    return receiver === this.#weaving.proxy ? this.#weaving.selfOf(holder) : receiver;
  }

  #advisedAccessor(key: Key, kind: MemberKind): Callable | undefined {
    const weaving = this.#weaving;
    if (!weaving.accessorKeys?.has(key)) return undefined;
    const member = membersAt(weaving.holderOf(key), key).find((each) => each.kind === kind);
    return member && weaving.bind(member)?.expose();
  }
}

function isConstant(descriptor: PropertyDescriptor | undefined): boolean {
  return descriptor?.configurable === false && !descriptor.writable;
}
