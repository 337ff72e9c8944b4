// better-sqlite3 has no binary for Node 20, so a machine with no C++ compiler cannot run these.
import { createRequire } from 'node:module';

const SUITES = [
  'examples/nestjs/test/{app,loans}.test.ts',
  'packages/cache/test/transactions.test.ts',
  'packages/nestjs/test/config.nest.test.ts',
  'packages/transaction/test/{bluebird,clients,conformance,drivers,idempotent-databases,knex}.test.ts',
  'packages/transaction/test/{own-or-managed,prisma,transactional,typeorm,zone}.test.ts',
  'test/reach.test.ts',
  'test/results/{answers-outside-guards,drivers}.test.ts',
  'test/services/database-errors.test.ts',
  'test/together/{signal,verdict}.test.ts',
];

function hasSqlite() {
  try {
    const Database = createRequire(new URL('../test/', import.meta.url))('better-sqlite3');
    new Database(':memory:').close();
    return true;
  } catch {
    return false;
  }
}

/** The test files to leave out. With HEDDLE_NO_SKIP set, they run and fail. */
export function suitesLackingSqlite() {
  if (process.env.HEDDLE_NO_SKIP || hasSqlite()) return [];
  console.log(
    `Skipped, as better-sqlite3 needs Python and a C++ compiler here:\n  ${SUITES.join('\n  ')}`,
  );
  return SUITES;
}
