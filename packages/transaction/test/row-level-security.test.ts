import { AsyncLocalStorage } from 'node:async_hooks';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { describeOn } from './support/databases.js';
import { useDatabase, useRig } from './support/rig.js';

const TENANTS = Array.from({ length: 200 }, (_, index) => index + 1);

describeOn('postgres', 'row-level security with onBegin', () => {
  const database = useDatabase('postgres');
  // The tests' own user owns the table, and so passes every policy.
  const role = () => `${database.name}_user`;
  beforeAll(() =>
    database.admin(`CREATE ROLE ${role()};
      CREATE TABLE doc (tenant INT DEFAULT current_setting('app.tenant')::int);
      ALTER TABLE doc ENABLE ROW LEVEL SECURITY;
      CREATE POLICY own ON doc USING (tenant::text = current_setting('app.tenant', true));
      GRANT USAGE ON SCHEMA ${database.name} TO ${role()};
      GRANT ALL ON doc TO ${role()}`),
  );
  afterAll(() => database.admin(`DROP OWNED BY ${role()}; DROP ROLE ${role()}`));

  describe.each(['driver', 'postgres.js', 'knex'])('through %s', (clientName) => {
    const rig = useRig(database, clientName);

    it('shows each of 200 tenants its own rows, on a pool of 10', async () => {
      await rig.admin('DELETE FROM doc');
      const tenant = new AsyncLocalStorage();
      const { tx, query } = await rig.another(10, {
        acquireTimeoutMs: 25_000,
        onBegin: () =>
          query(
            `SELECT set_config('role', '${role()}', true), set_config('app.tenant', '${tenant.getStore()}', true)`,
          ),
      });
      const read = async () => [...(await query('SELECT tenant FROM doc'))];

      function visit(id) {
        let attempts = 0;
        const body = async () => {
          await query('INSERT INTO doc DEFAULT VALUES');
          if (id % 5 === 0 && ++attempts === 1) throw Object.assign(new Error(), { code: '40001' });
          return read();
        };
        const inOwn = () => rig.client.transaction(tx.client, () => tx.run(body));
        return id % 5 === 1 && rig.client.transaction ? inOwn() : tx.run(body, { retries: 1 });
      }
      const seen = await Promise.all(TENANTS.map((id) => tenant.run(id, visit, id)));
      expect(seen).toEqual(TENANTS.map((id) => [{ tenant: id }]));

      const left = () => query("SELECT current_setting('app.tenant', true) AS tenant");
      const settings = await Promise.all(TENANTS.slice(0, 10).map(left));
      expect(settings.filter(([row]) => row.tenant)).toEqual([]);
    });
  });
});
