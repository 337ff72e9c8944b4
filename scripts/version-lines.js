// The versions that scripts/check-versions.js installs. The table in docs/transaction-adapters.md
// names the same ones. A library that is missing here has the version of the workspace.

const prisma = (version) =>
  Object.fromEntries(
    [
      'prisma',
      '@prisma/client',
      '@prisma/adapter-pg',
      '@prisma/adapter-mariadb',
      '@prisma/adapter-better-sqlite3',
    ].map((name) => [name, version]),
  );

export const OLDEST = {
  pg: '8.11.0',
  mysql2: '3.11.0',
  'better-sqlite3': '11.0.0',
  '@electric-sql/pglite': '0.3.0',
  typeorm: '0.3.20',
  // Before 6.16, Prisma needs an engine binary or a preview feature. It gets the binary from outside npm.
  ...prisma('6.16.1'),
  '@prisma/extension-read-replicas': '0.4.1',
  'drizzle-orm': '0.36.0',
  kysely: '0.27.0',
  knex: '3.0.1',
  sequelize: '6.37.0',
  postgres: '3.4.5',
  mongodb: '6.10.0',
  mongoose: '8.8.0',
  'pg-cursor': '2.10.0',
  'pg-query-stream': '4.5.0',
  // Core brings its own 0.2. This is the one that an application has loaded before.
  'reflect-metadata-0.1': 'npm:reflect-metadata@0.1.14',
};

/** These need Node 22 or later, so the workspace cannot have them. */
export const NEWEST = {
  'better-sqlite3': '13.2.0',
  kysely: '0.29.10',
  mongodb: '8.0.0',
};
