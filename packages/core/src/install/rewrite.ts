// Changes the properties of an object, all of them or none.
import { HeddleError } from '../errors/heddle-error.js';
import type { JoinPoint } from '../method/join-point.js';
import type { Key } from '../method/members.js';

/** What a property is to become. Without a descriptor, it is deleted. */
export interface Rewrite {
  readonly host: object;
  readonly key: Key;
  readonly descriptor: PropertyDescriptor | undefined;
  /** Names the property in an error. */
  readonly point: JoinPoint;
}

export function applyRewrites(rewrites: readonly Rewrite[]): void {
  const before = rewrites.map(({ host, key }) => Object.getOwnPropertyDescriptor(host, key));
  let done = 0;
  try {
    for (; done < rewrites.length; done++) {
      const rewrite = rewrites[done] as Rewrite;
      if (!write(rewrite)) throw refusal(rewrite);
    }
  } catch (error) {
    for (const [index, rewrite] of rewrites.slice(0, done).entries()) {
      write({ ...rewrite, descriptor: before[index] });
    }
    throw error;
  }
}

function write({ host, key, descriptor }: Rewrite): boolean {
  return descriptor
    ? Reflect.defineProperty(host, key, descriptor)
    : Reflect.deleteProperty(host, key);
}

function refusal({ host, point }: Rewrite): HeddleError {
  const cause = Object.isFrozen(host)
    ? 'the target is frozen'
    : 'the property is read-only, or the target cannot be extended';
  return new HeddleError(
    'HEDDLE_INVALID_TARGET',
    `Cannot change ${point.label} in place: ${cause}. weave() leaves its target untouched.`,
  );
}
