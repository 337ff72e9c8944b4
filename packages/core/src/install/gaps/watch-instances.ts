import { readsNewTarget } from '../../chain/construct.js';
import { originalOf } from '../../chain/runners.js';
import { linkProxy, proxyOfClass, unproxied } from '../../method/class-proxies.js';
import type { Class } from '../../method/members.js';
import { lineageOf, membersOf } from '../../method/members.js';
import { copyMetadata } from '../../method/metadata.js';
import { sourceOf, tokensOf } from '../../method/source-tokens.js';
import { callsPrivateHelper } from '../proxy/private-state.js';
import { seeClassOf, seeHost, seeInstance } from './inherit.js';

/**
 * Returns what is to take the class's place so that Heddle sees each `new`, also that of a subclass.
 * That is a Proxy, as a subclass would lose the class's own members and metadata.
 */
export function watchInstances<Type extends object>(given: Type): Type {
  const type = unproxied(given) as Type & Class<object>;
  const known = proxyOfClass(type);
  if (known) return known as Type;
  // `Type.#member` fails if `Type` is a Proxy.
  if (hasStaticPrivate(type)) return given;

  // V8 makes instances faster, and of one shape, if `new.target` is no Proxy.
  const showsProxy = lineageOf(type).some(readsNewTarget);
  const proxy: Type = new Proxy(type, {
    construct(_, args, newTarget) {
      seeHost(newTarget.prototype);
      const isOwn = (newTarget as object) === proxy && !showsProxy;
      const instance: object = Reflect.construct(type, args, isOwn ? type : newTarget);
      seeInstance(instance);
      return instance;
    },
    // A subclass in the style of ES5 calls its parent.
    apply(_, self, args) {
      seeClassOf(self);
      return Reflect.apply(type, self, args);
    },
    get(_, key, receiver) {
      const value = Reflect.get(type, key, receiver);
      return value === Function.prototype.toString ? showSource : value;
    },
    // Libraries that have filed something under the class find it as they would a parent's.
    getPrototypeOf: () => (Object.isExtensible(type) ? type : Object.getPrototypeOf(type)),
  });
  linkProxy(proxy, type);
  copyMetadata(type, proxy);
  if (type.prototype.constructor === type) Reflect.set(type.prototype, 'constructor', proxy);
  return proxy;
}

/** Whether Heddle sees the instances of a class, and those of its subclasses. */
export function isWatched(prototype: object): boolean {
  return lineageOf(prototype).some((type) => proxyOfClass(type) !== undefined);
}

/** awilix reads the names of a constructor's parameters from this. */
function showSource(this: object): string {
  return sourceOf(this);
}

function hasStaticPrivate(type: object): boolean {
  if (!sourceOf(type).includes('static')) return false;
  const tokens = tokensOf(type);
  const isPrivateAt = (at: number): boolean =>
    MODIFIERS.includes(tokens[at] ?? '')
      ? isPrivateAt(at + 1)
      : Boolean(tokens[at]?.startsWith('#'));
  return (
    tokens.some((token, at) => token === 'static' && isPrivateAt(at + 1)) ||
    membersOf(type).some((member) => callsPrivateHelper(tokensOf(originalOf(member.value))))
  );
}

const MODIFIERS = ['async', 'get', 'set', 'accessor', '*'];
