import { unproxied } from './class-proxies.js';
import { sourceOf } from './source-tokens.js';

export type Key = string | symbol;
export type MemberKind = 'method' | 'getter' | 'setter';
export type Callable = (this: unknown, ...args: unknown[]) => unknown;
export type Class<Instance = unknown> = abstract new (...args: never[]) => Instance;

/** One function of a property: a method, or half of an accessor. */
export interface Member {
  readonly key: Key;
  readonly kind: MemberKind;
  readonly owner: object;
  readonly value: Callable;
}

/** Where a property descriptor keeps each kind of member. */
export const SLOTS = { method: 'value', getter: 'get', setter: 'set' } as const;
export const KINDS = ['method', 'getter', 'setter'] as const;

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** True for an object literal of any realm, and for an object with no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isAsyncFunction(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  // This runs on calls, and V8 has no inline cache for `Reflect.get`.
  return (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] === 'AsyncFunction';
}

export function isBound({ name }: { readonly name: unknown }): boolean {
  return typeof name === 'string' && name.startsWith('bound ');
}

/** Whether a value is a `class`, a built-in constructor, or a constructor written as a function. */
export function isClass(value: unknown): value is Class {
  if (typeof value !== 'function' || !Object.hasOwn(value, 'prototype')) return false;
  const prototype = Object.getOwnPropertyDescriptor(value, 'prototype');
  if (!isObject(prototype?.value)) return false;
  if (!prototype.writable && !Object.isFrozen(value)) return true;
  const isCapitalised = /^[A-Z]/.test(value.name);
  if (isCapitalised && Reflect.ownKeys(prototype.value).length > 1) return true;
  // Freezing a plain function makes its prototype read-only, like that of a class.
  return !prototype.writable && sourceOf(value).startsWith('class');
}

/** The class whose prototype this object is, if it is one. */
export function classOfPrototype(object: object): Class | undefined {
  const candidate = Reflect.getOwnPropertyDescriptor(object, 'constructor')?.value;
  return typeof candidate === 'function' && candidate.prototype === object
    ? unproxied(candidate)
    : undefined;
}

/** An object and its prototypes, short of any realm's `Object.prototype` or `Function.prototype`. */
export function ancestry(object: object | null): object[] {
  const found: object[] = [];
  for (let at = unproxied(object); at !== null && !isRoot(at); at = parentOf(at)) found.push(at);
  return found;
}

function parentOf(object: object): object | null {
  return unproxied(Reflect.getPrototypeOf(object));
}

function isRoot(object: object): boolean {
  if (object === Object.prototype || object === Function.prototype) return true;
  const isBuiltInShape = typeof object === 'function' || Reflect.getPrototypeOf(object) === null;
  const name = isBuiltInShape ? classOfPrototype(object)?.name : undefined;
  return name === 'Object' || name === 'Function';
}

/** The classes that an instance, a prototype or a class belongs to, nearest first. */
export function lineageOf(object: object): Class[] {
  const found: Class[] = [];
  for (const each of ancestry(object)) {
    const type = typeof each === 'function' ? (each as Class) : classOfPrototype(each);
    if (type) found.push(type);
  }
  return found;
}

/** Like `instanceof`, but also true for the class, its subclasses and their prototypes. */
export function belongsTo(object: object, type: Class): boolean {
  return ancestry(object).some((each) => each === unproxied(type) || each === type.prototype);
}

/** The members that one own property holds: none for data, and none for a class. */
export function ownMembers(owner: object, key: Key): Member[] {
  const descriptor = Reflect.getOwnPropertyDescriptor(owner, key);
  if (!descriptor || key === 'constructor') return [];
  // Compiled to CommonJS, a module exports its functions through getters.
  const exported = descriptor.get && Object.hasOwn(owner, '__esModule') && Reflect.get(owner, key);
  if (typeof exported === 'function') {
    return isClass(exported) ? [] : [{ key, kind: 'method', owner, value: exported }];
  }
  const { value, get, set } = descriptor;
  if (typeof value === 'function')
    return isClass(value) ? [] : [{ key, kind: 'method', owner, value }];
  const members: Member[] = [];
  if (get) members.push({ key, kind: 'getter', owner, value: get });
  if (set) members.push({ key, kind: 'setter', owner, value: set as Callable });
  return members;
}

/** The members that `object[key]` reaches. */
export function membersAt(object: object | null, key: Key): Member[] {
  let owner = unproxied(object);
  while (owner && !Object.hasOwn(owner, key)) owner = parentOf(owner);
  return owner && !isRoot(owner) ? ownMembers(owner, key) : [];
}

/** An object's own keys. Gives none for an array or a buffer, which may have millions. */
export function memberKeys(object: object): Key[] {
  const isList = Array.isArray(object) || ArrayBuffer.isView(object);
  return isList && !classOfPrototype(object) ? [] : Reflect.ownKeys(object);
}

/** Every own and inherited member that is not shadowed. A setter follows its getter. */
export function membersOf(object: object | null): Member[] {
  const owners = ancestry(object);
  const seen = new Set<Key>();
  const members: Member[] = [];
  for (const owner of owners) {
    const isLast = owner === owners.at(-1);
    memberKeys(owner).forEach((key) => {
      if (!seen.has(key)) members.push(...ownMembers(owner, key));
      if (!isLast) seen.add(key);
    });
  }
  return members;
}

/** The objects that hold a target's members: for a class, its prototype and itself. */
export function hostsOf(target: object): object[] {
  const prototype = typeof target === 'function' ? target.prototype : undefined;
  return isObject(prototype) ? [prototype, unproxied(target)] : [target];
}

/** For a prototype or a class, both of them. For any other host, just that. */
export function sidesOf(host: object): object[] {
  return hostsOf(classOfPrototype(host) ?? host);
}

/** Puts a function in a member's place in a descriptor. */
export function setMember(descriptor: PropertyDescriptor, kind: MemberKind, fn: unknown): void {
  if (kind === 'method' && 'get' in descriptor) {
    delete descriptor.get;
    delete descriptor.set;
    descriptor.writable = true;
  }
  (descriptor as Record<string, unknown>)[SLOTS[kind]] = fn;
}

/** True for a member that an assignment or a field has made, and no class body has declared. */
export function isField({ owner, key }: Pick<Member, 'owner' | 'key'>): boolean {
  return !classOfPrototype(owner) && Object.prototype.propertyIsEnumerable.call(owner, key);
}

/** The functions in an object's own data properties. */
export function ownMethodsOf(object: object): Member[] {
  return memberKeys(object)
    .flatMap((key) => ownMembers(object, key))
    .filter(({ kind }) => kind === 'method');
}
