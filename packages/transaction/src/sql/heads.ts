import { type Isolation, parseIsolation } from '../options.js';

/** A statement by which a library begins, sets up or ends a transaction of its own. */
export interface Step {
  readonly kind: 'begin' | 'set' | 'commit' | 'rollback';
  readonly isolation: Isolation | undefined;
  readonly readOnly: boolean;
}

const STEPS = Object.entries({
  begin: /^(?:begin(?:$| (?!not atomic))|start transaction)/,
  set: /^set transaction (?:isolation|read|deferrable|not) ?/,
  commit: /^(?:commit|end)(?: work| transaction)?$/,
  rollback: /^(?:rollback|abort)(?: work| transaction)?$/,
}) as [Step['kind'], RegExp][];

/** Returns undefined for any other statement, and for a script. */
export function stepOf(heads: readonly string[]): Step | undefined {
  const [head] = heads;
  if (head === undefined || heads.length > 1) return undefined;
  const kind = STEPS.find(([, pattern]) => pattern.test(head))?.[0];
  if (!kind) return undefined;
  const level = /isolation level (serializable|\w+ \w+)/.exec(head)?.[1];
  return { kind, isolation: parseIsolation(level), readOnly: head.includes('read only') };
}

export interface SavepointStep {
  readonly kind: 'savepoint' | 'release' | 'rollback';
  readonly name: string;
}

const SAVEPOINT_STEP =
  /^(savepoint|release|rollback(?=(?: \w+)? to ))(?:(?: \w+)? to)?(?: savepoint)? ["'`[]?(.*?)["'`\]]?$/;

export function savepointStepOf(head: string): SavepointStep | undefined {
  const [, kind, name = ''] = SAVEPOINT_STEP.exec(head) ?? [];
  return kind ? { kind: kind as SavepointStep['kind'], name } : undefined;
}
