// Heddle's statements for an idempotent call, by hand, but for those that delete old records.
import { hash, randomUUID } from 'node:crypto';

const NOW = '(extract(epoch FROM statement_timestamp()) * 1000)::bigint';
const RECORD = 'INSERT INTO heddle_idempotency (id, version, args, attempt, expires, result)';
const OVERWRITE =
  'ON CONFLICT (id) DO UPDATE SET version = excluded.version, args = excluded.args, ' +
  'attempt = excluded.attempt, expires = excluded.expires, result = excluded.result';

export async function inTransaction(pool, work, begin = 'BEGIN') {
  const client = await pool.connect();
  try {
    await client.query(begin);
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  } catch (error) {
    await client.query('ROLLBACK');
    throw error;
  } finally {
    client.release();
  }
}

/** In the transaction of `client`, runs `work` unless the key has a record. */
export async function once(client, key, order, work) {
  const [id, args] = [key, JSON.stringify(order)].map((text) => hash('sha256', text));
  const row = `'${id}', 1, '${args}', '${randomUUID()}', ${NOW} + 86400000`;
  const lock = `${BigInt(`0x${id.slice(0, 15)}`)} # 'heddle_idempotency'::regclass::oid::bigint`;
  const claimed = await client.query(
    `${RECORD} SELECT ${row}, NULL WHERE pg_try_advisory_xact_lock(${lock}) ${OVERWRITE} ` +
      `WHERE heddle_idempotency.expires <= ${NOW} RETURNING id`,
  );
  if (claimed.rowCount === 0) {
    const { rows } = await client.query(`SELECT result FROM heddle_idempotency WHERE id = '${id}'`);
    return JSON.parse(atob(rows[0].result));
  }
  const result = await work();
  await client.query(`${RECORD} VALUES (${row}, '${btoa(JSON.stringify(result))}') ${OVERWRITE}`);
  return result;
}
