import type { Connection } from '../adapter.js';
import { hasCause } from '../causes.js';
import { sqliteLexicon } from '../sql/lexicon.js';
import { type Dialect, type Failure, type Fate, STANDARD_SQL } from './dialect.js';

function hasCode(error: unknown, pattern: RegExp): boolean {
  return hasCause(error, ({ code, originalCode }) => pattern.test(String(originalCode ?? code)));
}

/** The errors after which SQLite may roll the whole transaction back by itself. */
const ROLLS_BACK = /^SQLITE_(?:CONSTRAINT|FULL|IOERR|BUSY|NOMEM|INTERRUPT)/;

export const sqlite: Dialect = {
  ...STANDARD_SQL,
  name: 'sqlite',
  lexicon: sqliteLexicon,
  control: /^(?:begin|commit|end|rollback(?!(?: transaction(?: \S+)?)? to ))(?= |$)/,
  weakestIsolation: 'serializable',
  isConflict: (error) => hasCode(error, /^SQLITE_BUSY/),
  isRefusedCommit: (error) => hasCode(error, /^SQLITE_(?:CONSTRAINT|BUSY)/),
  isReadOnlyServer: () => false,

  fateAfter(connection, _script, failure) {
    if (!connection.isInTransaction) return failure ? ask(connection, failure) : 'open';
    return connection.isInTransaction() ? 'open' : endedBy(failure);
  },
};

function endedBy(failure: Failure | undefined): Fate {
  return hasCode(failure?.error, ROLLS_BACK) ? 'rolled-back' : 'unknown';
}

/** BEGIN succeeds only if the transaction is gone. The ROLLBACK that must follow ends this one. */
async function ask(connection: Connection, failure: Failure): Promise<Fate> {
  try {
    await connection.query('BEGIN');
    return endedBy(failure);
  } catch {
    return 'open';
  }
}
