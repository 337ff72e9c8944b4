import { expect, it } from 'vitest';
import { codesOf, failureOf, UNSUPPORTED } from '../support/rig.js';

/** SQL that would begin or end a transaction behind the manager's back, and SQL that only looks so. */
export function control(rig) {
  // better-sqlite3 takes a script through exec() alone.
  const script = (sql) =>
    rig.isSynchronous ? (rig.tx.client.$client ?? rig.tx.client).exec(sql) : rig.query(sql);

  it.each([
    'COMMIT',
    '/* now */ rollback',
    'BEGIN',
    'SELECT 1; COMMIT',
    'SELECT 1; ROLLBACK; BEGIN',
    "SELECT 'it''s'; -- don't\n COMMIT; /* again */ BEGIN; SELECT 'x'",
  ])('refuses a hand-written %j', async (sql) => {
    const call = rig.tx.run(() => rig.insert(1).then(() => script(sql)));
    expect(codesOf(await failureOf(call))).toContain(UNSUPPORTED);
    expect(await rig.notes()).toEqual([]);
  });

  const onPostgres = [
    String.raw`SELECT E'a''\'; commit' AS text`,
    'DO $body$ DECLARE n INT; BEGIN n := 1; END $body$',
    'CREATE OR REPLACE FUNCTION one() RETURNS INT BEGIN ATOMIC SELECT 1; END',
  ];
  const lookalikes = {
    postgres: onPostgres,
    pglite: onPostgres,
    mariadb: [String.raw`SELECT 'a\'; commit' AS text`, 'SELECT 1 AS `; commit` # ; commit'],
    sqlite: [
      'SELECT 1 AS [; commit]',
      'CREATE TRIGGER IF NOT EXISTS idle AFTER UPDATE ON note BEGIN SELECT 1; END',
    ],
  }[rig.kind];

  it.each([`SELECT '; commit' AS "; begin" /* ; commit */ -- ; commit`, ...lookalikes])(
    'lets %j pass',
    async (sql) => {
      await rig.tx.run(() => rig.query(sql).then(() => rig.insert(1)));
      expect(await rig.notes()).toEqual([1]);
    },
  );
}
