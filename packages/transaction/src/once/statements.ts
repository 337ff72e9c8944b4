// The table is a stored format: docs/idempotency.md states it, and a change needs a new version.
import type { DialectName } from '../adapter.js';
import { hasCause } from '../causes.js';
import { hasErrno, LOCK_WAIT_TIMEOUT, mysql } from '../dialects/mysql.js';
import { hasState, postgres } from '../dialects/postgres.js';
import type { Claim } from './records.js';

export const VERSION = 1;

export type Query = (sql: string) => Promise<readonly object[]>;

/** The SQL of the records, for one kind of database. */
export interface Statements {
  readonly create: string;
  /** The time in milliseconds. Processes may disagree on it, so it is the database's. */
  readonly now: string;
  /** Ends a SELECT of a record that `claim` has met, so that it sees what `claim` saw. */
  readonly latest?: string;
  /** Ends a SELECT of the records to delete. */
  readonly skipLocked?: string;
  /** Set if `claim` leaves the transaction free to take its snapshot later. */
  readonly takesNoSnapshot?: true;
  /** Writes a record with no result, unless the key has a live one or is locked. Never waits. */
  claim(query: Query, claim: Claim): Promise<boolean>;
  complete(claim: Claim, result: string): string;
  /** Opens a DELETE that locks no row but those that its WHERE names by id. */
  readonly deleteById: string;
  /** Whether `claim` failed because another transaction has the key, or has just had it. */
  isTaken(error: unknown): boolean;
  isMissingTable(error: unknown): boolean;
}

/**
 * Adapters run the manager's SQL with no parameters. So no user's text comes here: only digests,
 * UUIDs and base64, which read the same under any quoting and character set.
 */
export function literal(text: string): string {
  if (/[^\w+/=-]/.test(text)) throw new TypeError('Expected a digest, a UUID or base64.');
  return `'${text}'`;
}

const INSERT = 'INSERT INTO heddle_idempotency (id, version, args, attempt, expires, result)';
const DELETE = 'DELETE FROM heddle_idempotency';

function rowOf({ id, args, attempt, ttlMs }: Claim, now: string, result = 'NULL'): string {
  return [
    literal(id),
    VERSION,
    literal(args),
    literal(attempt),
    `${now} + ${ttlMs}`,
    result,
  ].join();
}

const OVERWRITE =
  'ON CONFLICT (id) DO UPDATE SET version = excluded.version, args = excluded.args, ' +
  'attempt = excluded.attempt, expires = excluded.expires, result = excluded.result';

function upserts(now: string, mayClaim: (claim: Claim) => string) {
  return {
    now,
    deleteById: DELETE,
    async claim(query: Query, claim: Claim) {
      const written = await query(
        `${INSERT} SELECT ${rowOf(claim, now)} WHERE ${mayClaim(claim)} ${OVERWRITE} ` +
          `WHERE heddle_idempotency.expires <= ${now} RETURNING id`,
      );
      return written.length > 0;
    },
    // An UPDATE would read the index, and so make serializable calls with other keys conflict.
    complete: (claim: Claim, result: string) =>
      `${INSERT} VALUES (${rowOf(claim, now, literal(result))}) ${OVERWRITE}`,
  };
}

/** The UNIQUE is for its index, which a statement of its own would lock the table to look for. */
const CREATE = `CREATE TABLE IF NOT EXISTS heddle_idempotency (
  id VARCHAR(64) NOT NULL PRIMARY KEY,
  version SMALLINT NOT NULL,
  args VARCHAR(64) NOT NULL,
  attempt VARCHAR(36) NOT NULL,
  expires BIGINT NOT NULL,
  result TEXT,
  UNIQUE (expires, id)
)`;

/**
 * Without the lock, a duplicate would wait at the index and keep its connection. The lock ends with
 * the transaction, so it works behind PgBouncer. The table's oid keeps schemas apart.
 */
const tryLock = ({ id }: Claim) =>
  `pg_try_advisory_xact_lock(${BigInt(`0x${id.slice(0, 15)}`)} # ` +
  "'heddle_idempotency'::regclass::oid::bigint)";

const onPostgres: Statements = {
  ...upserts('(extract(epoch FROM statement_timestamp()) * 1000)::bigint', tryLock),
  // IF NOT EXISTS does not see a table that another process is making just now.
  create: `DO $$ BEGIN PERFORM pg_advisory_xact_lock(hashtext('heddle_idempotency')); ${CREATE}; END $$`,
  skipLocked: 'FOR UPDATE SKIP LOCKED',
  isTaken: postgres.isConflict,
  isMissingTable: (error) => hasState(error, /^42P01$/),
};

const onSqlite: Statements = {
  // It has one writer at a time.
  ...upserts("CAST(unixepoch('subsec') * 1000 AS INTEGER)", () => 'true'),
  create: CREATE,
  isTaken: () => false,
  isMissingTable: (error) =>
    hasCause(error, ({ message }) => /no such table/.test(String(message))),
};

const DUPLICATE_KEY = 1062;
const NO_SUCH_TABLE = 1146;
/** Only MariaDB runs such a comment. MySQL has no way not to wait for a row that is being inserted. */
const NO_WAIT = '/*M! SET STATEMENT innodb_lock_wait_timeout = 0 FOR */';
const MYSQL_NOW = "TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000";

const onMysql: Statements = {
  create: `${CREATE.replace('TEXT', 'MEDIUMTEXT').replace('UNIQUE (expires, id)', 'KEY (expires)')} ENGINE = InnoDB`,
  now: MYSQL_NOW,
  latest: 'LOCK IN SHARE MODE',
  takesNoSnapshot: true,
  // The INSERT comes first: to lock a key that has no row would lock the gap, and other keys with it.
  async claim(query, claim) {
    const insert = `${NO_WAIT} ${INSERT} VALUES (${rowOf(claim, MYSQL_NOW)})`;
    try {
      await query(insert);
      return true;
    } catch (error) {
      if (!hasErrno(error, DUPLICATE_KEY)) throw error;
    }
    const isExpired = `WHERE id = ${literal(claim.id)} AND expires <= ${MYSQL_NOW}`;
    const expired = await query(`SELECT id FROM heddle_idempotency ${isExpired} ${this.latest}`);
    if (expired.length === 0) return false;
    await query(`${NO_WAIT} ${DELETE} ${isExpired}`);
    await query(insert);
    return true;
  },
  complete: ({ id, ttlMs }, result) =>
    `UPDATE heddle_idempotency SET result = ${literal(result)}, expires = ${MYSQL_NOW} + ${ttlMs} ` +
    `WHERE id = ${literal(id)}`,
  deleteById: 'DELETE heddle_idempotency FROM heddle_idempotency FORCE INDEX (PRIMARY)',
  isTaken: (error) => hasErrno(error, LOCK_WAIT_TIMEOUT) || mysql.isConflict(error),
  isMissingTable: (error) => hasErrno(error, NO_SUCH_TABLE),
};

export const STATEMENTS: Readonly<Record<DialectName, Statements>> = {
  postgres: onPostgres,
  mysql: onMysql,
  sqlite: onSqlite,
};
