import { HeddleError } from '@heddle/core';
import { guardedKeysOf } from '@heddle/core/authoring';
import type { Type } from '@nestjs/common';

export const HOOKS = [
  'onModuleInit',
  'onApplicationBootstrap',
  'onModuleDestroy',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
];

/** Nest calls a hook as nobody. A rule on one would stop the start, or worse, the shutdown. */
export function refuseGuardedHooks(type: Type): void {
  if (!HOOKS.some((hook) => hook in type.prototype)) return;
  const keys = guardedKeysOf(type);
  const guarded = HOOKS.filter((hook) => keys.includes(hook));
  if (guarded.length === 0) return;
  const labels = guarded.map((hook) => `${type.name}.${hook}`).join(' and ');
  throw new HeddleError(
    'HEDDLE_GUARDED_HOOK',
    `A guard covers ${labels}, which Nest calls with no principal. Put @unguarded on each hook, ` +
      `or give the guard on the class { pointcut: not(${JSON.stringify(guarded)}) }.`,
  );
}
