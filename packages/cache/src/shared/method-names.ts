import { type Call, HeddleError, type MethodInfo } from '@heddle/core';
import { propertyAt, sharedWeakMap } from '@heddle/core/authoring';
import { describePlace } from '../describe.js';
import type { KeyvStore } from './keyv.js';

/**
 * The name by which other processes know a method. Two methods under one name would serve each
 * other's results, so this refuses the cases that one process can see.
 *
 * @param cacheName The option `name`. It stands for the class.
 * @param prefix What all the cache's keys start with.
 */
export function claimName(
  keyv: KeyvStore,
  prefix: string,
  cacheName: string | undefined,
  method: MethodInfo,
): string {
  const refusal = (problem: string) =>
    new HeddleError(
      'HEDDLE_INVALID_OPTION',
      `${describePlace('cached', method)}: ${problem}, so the store cannot tell their entries ` +
        'apart. Give each its own cached(), with a "name" of its own.',
    );
  if (cacheName === undefined && !method.name)
    throw refusal('this function, like others, has no name');

  const own = cacheName === undefined ? method.label : nameInCache(method);
  const name = method.isStatic ? `static ${own}` : own;
  const claims = sharedWeakMap<KeyvStore, Map<string, unknown>>('cache.names');
  const claimants = claims.get(keyv) ?? new Map<string, unknown>();
  claims.set(keyv, claimants);
  const id = JSON.stringify([prefix, name, moduleOf(method)]);
  // Functions that one factory has made have equal source, and do different work.
  const claimant = method.className
    ? `${method.className} ${method.module} ${method.original}`
    : method.original;
  if ((claimants.get(id) ?? claimant) !== claimant) {
    throw refusal(
      `another ${method.className ? 'method' : 'function'} is cached under the same name`,
    );
  }
  claimants.set(id, claimant);
  return name;
}

/** Many modules have a function `find`. So the entries of a function also go by its module. */
export function moduleOf({ className, module }: MethodInfo): string | undefined {
  return className ? undefined : module;
}

/** A cache's name stands for the class that declares the method, and for no other. */
function nameInCache({ name, className, owner, isStatic }: MethodInfo): string {
  const declarer = propertyAt(isStatic ? owner : propertyAt(owner, 'constructor'), 'name');
  return className && declarer && className !== declarer ? `${name} of ${className}` : name;
}

/**
 * The name of the class that a call is on, if that class inherits the method. `Users` and `Orders`
 * that get `find` from one `Repository` must not answer each other's calls.
 */
export function subclassOf({ method, target }: Call): string | undefined {
  if (!method.className) return undefined;
  const type = method.isStatic ? target : propertyAt(target, 'constructor');
  if (typeof type !== 'function' || type.name === method.className) return undefined;
  const members: unknown = method.isStatic ? type : type.prototype;
  return Object.prototype.isPrototypeOf.call(method.owner, members as object)
    ? type.name
    : undefined;
}
