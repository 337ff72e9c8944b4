import type { Scope } from './scope.js';

export type HookKind = 'beforeCommit' | 'afterCommit' | 'afterRollback';

export interface Hook {
  readonly kind: HookKind;
  readonly scope: Scope;
  readonly run: () => unknown;
}

/** The hooks that follow a transaction. Work whose outcome is unknown has none. */
export function hooksDue(hooks: readonly Hook[], isCommitted: boolean): Hook[] {
  return hooks.filter(({ kind, scope }) =>
    scope.isUndone ? kind === 'afterRollback' : isCommitted && kind === 'afterCommit',
  );
}
