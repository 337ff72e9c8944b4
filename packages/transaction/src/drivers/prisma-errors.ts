import type { DialectName } from '../adapter.js';
import type { PrismaClient } from './prisma-internals.js';

interface PrismaError {
  readonly name?: unknown;
  readonly code?: unknown;
  readonly message?: unknown;
  readonly meta?: { readonly code?: unknown; readonly driverAdapterError?: unknown } | null;
}

/** Unique, foreign key and other constraints, which a COMMIT may check. */
const CONSTRAINT = /^P200[234]$/;
const CONSTRAINT_CODES = { postgres: '23000', mysql: undefined, sqlite: 'SQLITE_CONSTRAINT' };
const SQLITE_CODES: Readonly<Record<number, string>> = {
  5: 'SQLITE_BUSY',
  19: 'SQLITE_CONSTRAINT',
};

/** The Rust engine of Prisma 6 keeps no error of the driver. This rebuilds one from what it does keep. */
export function driverErrorOf(error: PrismaError, dialect: DialectName): object | undefined {
  if (error.meta?.driverAdapterError) return undefined;
  if (CONSTRAINT.test(String(error.code)))
    return { severity: 'ERROR', code: CONSTRAINT_CODES[dialect] };
  const code = error.code === 'P2010' ? error.meta?.code : codeInMessage(error);
  if (typeof code !== 'string' || !/^\w+$/.test(code)) return undefined;
  if (dialect === 'postgres') return { severity: 'ERROR', code };
  // The low byte of SQLite's extended code is its primary code.
  return dialect === 'mysql' ? { errno: Number(code) } : { code: SQLITE_CODES[Number(code) & 255] };
}

function codeInMessage({ name, message }: PrismaError): string | undefined {
  if (name !== 'PrismaClientUnknownRequestError') return undefined;
  return /(?:Postgres|Mysql|Server)Error \{ code: "?(\w+)/.exec(String(message))?.[1];
}

/**
 * If COMMIT fails with an error that has no code of Prisma's, early versions of Prisma 6 return that
 * error from the engine, and `$transaction` resolves although nothing was kept.
 */
export function reportFailedCommits({ _engine: engine }: PrismaClient): void {
  const transaction = engine.transaction.bind(engine);
  engine.transaction = async (action, ...rest) => {
    const answer = await transaction(action, ...rest);
    const message: unknown = Reflect.get(Object(answer), 'message');
    if (action !== 'commit' || typeof message !== 'string') return answer;
    throw Object.assign(new Error(message), { name: 'PrismaClientUnknownRequestError' });
  };
}
