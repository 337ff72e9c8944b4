import type { Connection } from '../adapter.js';
import { hasCause } from '../causes.js';
import { type Dialect, type Failure, type Fate, mayBeSeveral, withoutPreamble } from './dialect.js';

const RECORD_CHANGED = 1020;
const LOCK_WAIT_TIMEOUT = 1205;
const LOCK_TABLE_FULL = 1206;
const DEADLOCK = 1213;
const NO_SUCH_SAVEPOINT = 1305;

/** Statements that cannot commit, not even through a trigger or a function. */
const PLAIN = /^(?:\(|(?:select|insert|update|delete|replace|with)\b)/i;

function hasErrno(error: unknown, ...numbers: number[]): boolean {
  return hasCause(error, ({ errno, originalCode }) =>
    numbers.includes(Number(originalCode ?? errno)),
  );
}

function isConflict(error: unknown): boolean {
  return (
    hasErrno(error, DEADLOCK, RECORD_CHANGED) || hasCause(error, ({ code }) => code === 'P2034')
  );
}

export const mysql: Dialect = {
  // Besides the explicit ones, these statements commit implicitly.
  control:
    /^(?:begin(?!\s+not\b)|start\s+transaction|commit|rollback(?!(?:\s+work)?\s+to\b)|(?:create|drop)(?!(?:\s+or\s+replace)?\s+temporary\b|\s+prepare\b)|alter|rename|truncate|grant|revoke|lock\s+tables?)\b/i,
  inert:
    /(?:--(?=\s)|#).*|\/\*[\s\S]*?(?:\*\/|$)|'[^'\\]*(?:\\[\s\S][^'\\]*)*'|"[^"\\]*(?:\\[\s\S][^"\\]*)*"|`[^`]*`/g,
  weakestIsolation: 'read-uncommitted',
  isolationQuery:
    "SHOW SESSION VARIABLES WHERE Variable_name IN ('transaction_isolation', 'tx_isolation')",
  isConflict,
  isRefusedCommit: isConflict,

  fateAfter(connection, sql, failure) {
    if (failure && isConflict(failure.error)) return 'rolled-back';
    const isPlain = sql === '' || (PLAIN.test(withoutPreamble(sql)) && !mayBeSeveral(sql));
    return isPlain && !failure ? 'open' : ask(connection, isPlain, failure);
  },
};

/** Outside a transaction a savepoint is forgotten at once. MySQL has no plainer way to ask. */
async function ask(connection: Connection, isPlain: boolean, failure?: Failure): Promise<Fate> {
  try {
    await connection.query('SAVEPOINT heddle_probe');
    await connection.query('RELEASE SAVEPOINT heddle_probe');
    return 'open';
  } catch (error) {
    const lostItsLocks =
      hasErrno(error, NO_SUCH_SAVEPOINT) &&
      hasErrno(failure?.error, LOCK_WAIT_TIMEOUT, LOCK_TABLE_FULL);
    return isPlain || lostItsLocks ? 'rolled-back' : 'unknown';
  }
}
