import type { Connection } from '../adapter.js';
import { hasCause } from '../causes.js';
import { savepointStepOf } from '../sql/heads.js';
import { mysqlLexicon } from '../sql/lexicon.js';
import {
  type Dialect,
  type Failure,
  type Fate,
  mayBeSeveral,
  type Script,
  STANDARD_SQL,
} from './dialect.js';

const RECORD_CHANGED = 1020;
export const LOCK_WAIT_TIMEOUT = 1205;
const LOCK_TABLE_FULL = 1206;
const DEADLOCK = 1213;
const NO_SUCH_SAVEPOINT = 1305;
const READ_ONLY = [1290, 1792, 1836];

/** Statements that cannot commit, not even through a trigger or a function. */
const PLAIN =
  /^(?:\(|select|insert|update|delete|replace|with|show|savepoint .*|release .*|rollback .*)$/;

const EXPLICIT = /begin(?: work)?$|start transaction|commit|rollback(?!(?: work)? to )/;
const COMMITS_IMPLICITLY = [
  /(?:create|drop)(?!(?: or replace)? temporary | prepare )/,
  /alter|rename|truncate|grant|revoke|flush|lock tables?/,
  /(?:analyze|check|optimize|repair)(?: local| no_write_to_binlog)? tables?/,
];

export function hasErrno(error: unknown, ...numbers: number[]): boolean {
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
  ...STANDARD_SQL,
  name: 'mysql',
  lexicon: mysqlLexicon,
  control: new RegExp(
    `^(?:${[EXPLICIT, ...COMMITS_IMPLICITLY].map(({ source }) => source).join('|')})(?= |$)`,
  ),
  weakestIsolation: 'read-uncommitted',
  isolationQuery:
    "SHOW SESSION VARIABLES WHERE Variable_name IN ('transaction_isolation', 'tx_isolation')",
  writeCountQuery:
    "SHOW SESSION STATUS WHERE Variable_name REGEXP '^Com_(insert|update|delete|replace)'",
  isConflict,
  isRefusedCommit: isConflict,
  isReadOnlyServer: (error) => hasErrno(error, ...READ_ONLY),

  preludeTo: (script) => (needsWitness(script) ? 'SAVEPOINT heddle_probe' : undefined),

  fateAfter(connection, script, failure) {
    if (failure && isConflict(failure.error)) return 'rolled-back';
    return isPlain(script) && !failure ? 'open' : ask(connection, script, failure);
  },
};

function isPlain({ sql, heads }: Script): boolean {
  return heads.every((head) => PLAIN.test(head)) && !mayBeSeveral(sql);
}

/**
 * A procedure or an EXECUTE can commit and then begin again. Only a savepoint from before shows
 * that. A script with savepoints of its own gets none, as each would remove the other's.
 */
function needsWitness(script: Script): boolean {
  return !isPlain(script) && !script.heads.some(savepointStepOf);
}

/** A savepoint lasts as long as its transaction, and outside one it is forgotten at once. */
async function ask(connection: Connection, script: Script, failure?: Failure): Promise<Fate> {
  try {
    if (!needsWitness(script)) await connection.query('SAVEPOINT heddle_probe');
    await connection.query('RELEASE SAVEPOINT heddle_probe');
    return 'open';
  } catch (error) {
    const lostItsLocks =
      hasErrno(error, NO_SUCH_SAVEPOINT) &&
      hasErrno(failure?.error, LOCK_WAIT_TIMEOUT, LOCK_TABLE_FULL);
    return isPlain(script) || lostItsLocks ? 'rolled-back' : 'unknown';
  }
}
