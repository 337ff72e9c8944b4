import { describe } from 'vitest';
import { conformance } from './conformance/suite.js';
import { MARIADB_URL, POSTGRES_URL } from './support/databases.js';

const ALL = ['driver', 'kysely', 'drizzle', 'typeorm', 'prisma'];

describe('SQLite', () => conformance('sqlite', ALL));
describe('PGlite', () => conformance('pglite', ['driver', 'kysely', 'drizzle']));
describe.skipIf(!POSTGRES_URL)('PostgreSQL (set HEDDLE_POSTGRES_URL)', () =>
  conformance('postgres', ALL),
);
describe.skipIf(!MARIADB_URL)('MariaDB (set HEDDLE_MARIADB_URL)', () =>
  conformance('mariadb', ALL),
);
