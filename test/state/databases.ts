import { randomUUID } from 'node:crypto';
import { createTransactionManager } from '@heddle/transaction';
import { mysql2Adapter } from '@heddle/transaction/mysql2';
import { pgAdapter } from '@heddle/transaction/pg';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { onTestFinished } from 'vitest';

const { HEDDLE_POSTGRES_URL, HEDDLE_MARIADB_URL } = process.env;

export const DATABASES = [
  {
    name: 'PostgreSQL (set HEDDLE_POSTGRES_URL)',
    isThere: !!HEDDLE_POSTGRES_URL,
    defaultHasSnapshot: false,
    open() {
      const pool = new pg.Pool({ connectionString: HEDDLE_POSTGRES_URL });
      return withTable(pool, pgAdapter(pool), (result) => result.rows);
    },
  },
  {
    name: 'MariaDB (set HEDDLE_MARIADB_URL)',
    isThere: !!HEDDLE_MARIADB_URL,
    defaultHasSnapshot: true,
    open() {
      const pool = mysql.createPool(HEDDLE_MARIADB_URL);
      return withTable(pool, mysql2Adapter(pool), ([rows]) => rows);
    },
  },
];

/** A manager, and a table whose rows 0 to 2 each have a version, for one test. */
async function withTable(pool, adapter, rowsOf) {
  const tx = createTransactionManager(adapter);
  const table = `state_${randomUUID().slice(0, 8)}`;
  await pool.query(`CREATE TABLE ${table} (id INT PRIMARY KEY, version INT)`);
  await pool.query(`INSERT INTO ${table} VALUES (0, 0), (1, 0), (2, 0)`);
  onTestFinished(async () => {
    await pool.query(`DROP TABLE ${table}`);
    await pool.end();
  });
  const select = (id) => tx.client.query(`SELECT version FROM ${table} WHERE id = ${id}`);
  return {
    tx,
    read: async (id) => rowsOf(await select(id))[0].version,
    write: (id, version) =>
      tx.client.query(`UPDATE ${table} SET version = ${version} WHERE id = ${id}`),
  };
}
