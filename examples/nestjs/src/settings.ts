import { randomBytes } from 'node:crypto';

/** What ConfigModule loads. */
export function settings() {
  const { DATABASE, JWT_SECRET, LOANS_PER_MINUTE } = process.env;
  return {
    database: DATABASE ?? ':memory:',
    // If none is set, a token lasts until the next start.
    jwtSecret: JWT_SECRET ?? randomBytes(32).toString('hex'),
    loansPerMinute: Number(LOANS_PER_MINUTE ?? 60),
  };
}
