import type { TransactionAdapter } from '../adapter.js';
import { hasCause } from '../causes.js';
import { describedDialect } from './described.js';
import type { Dialect } from './dialect.js';
import { mysql } from './mysql.js';
import { postgres } from './postgres.js';
import { sqlite } from './sqlite.js';

export const DIALECTS = { postgres, mysql, sqlite };

/** The adapter's dialect, with what the adapter knows about its own errors. */
export function dialectOf({
  dialect: given,
  errors,
}: Pick<TransactionAdapter<unknown>, 'dialect' | 'errors'>): Dialect {
  const dialect = typeof given === 'string' ? DIALECTS[given] : describedDialect(given);
  if (!errors) return dialect;

  function driverErrorIn(error: unknown): unknown {
    let found: unknown;
    hasCause(error, (cause) => {
      found = errors?.unwrap?.(cause);
      return found !== undefined;
    });
    return found ?? error;
  }
  const taught =
    (known: (error: unknown) => boolean, own?: (error: object) => boolean) => (error: unknown) =>
      known(error) || known(driverErrorIn(error)) || (own !== undefined && hasCause(error, own));

  return {
    ...dialect,
    isAftermath: dialect.isAftermath && taught(dialect.isAftermath),
    isConflict: taught(dialect.isConflict, errors.isConflict),
    isRefusedCommit: taught(dialect.isRefusedCommit, errors.isConflict),
    isReadOnlyServer: taught(dialect.isReadOnlyServer),
    fateAfter: (connection, script, failure) =>
      dialect.fateAfter(connection, script, failure && { error: driverErrorIn(failure.error) }),
  };
}
