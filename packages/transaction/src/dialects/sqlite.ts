import { hasCause } from '../causes.js';
import type { Dialect, Fate } from './dialect.js';

function hasCode(error: unknown, pattern: RegExp): boolean {
  return hasCause(error, ({ code, originalCode }) => pattern.test(String(originalCode ?? code)));
}

/** The errors after which SQLite may roll the whole transaction back by itself. */
const ROLLS_BACK = /^SQLITE_(?:CONSTRAINT|FULL|IOERR|BUSY|NOMEM|INTERRUPT)/;

export const sqlite: Dialect = {
  control: /^(?:begin|commit|end|rollback(?!(?:\s+transaction)?\s+to\b))\b/i,
  inert: /--.*|\/\*[\s\S]*?(?:\*\/|$)|'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]/g,
  weakestIsolation: 'serializable',
  isConflict: (error) => hasCode(error, /^SQLITE_BUSY/),
  isRefusedCommit: (error) => hasCode(error, /^SQLITE_(?:CONSTRAINT|BUSY)/),

  fateAfter(connection, _sql, failure) {
    const ifEnded = (): Fate => (hasCode(failure?.error, ROLLS_BACK) ? 'rolled-back' : 'unknown');
    if (connection.isInTransaction) return connection.isInTransaction() ? 'open' : ifEnded();
    if (!failure) return 'open';
    // BEGIN succeeds only if the transaction is gone. The ROLLBACK that must follow ends this one.
    return connection.query('BEGIN').then(ifEnded, () => 'open');
  },
};
