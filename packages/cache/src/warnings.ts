import type { MethodInfo } from '@heddle/core';
import { warn } from '@heddle/core/authoring';
import { describePlace } from './describe.js';

const warnedOf = new WeakSet<MethodInfo>();

/** Says, once for a method, that its calls pass the cache by. */
export function warnNotCached(method: MethodInfo, reason: string): void {
  if (warnedOf.has(method)) return;
  warnedOf.add(method);
  warn(
    'HEDDLE_NOT_CACHED',
    `${describePlace('cached', method)}: a call was not cached, because ${reason}. Cache an async ` +
      'method that returns the data itself, or leave this one out of the pointcut.',
  );
}
