import assert from 'node:assert/strict';
import type { DialectName } from '../adapter.js';
import { assertFails, fail, failureOf, type It, UNSUPPORTED } from './checks.js';
import type { Rig } from './rig.js';

/** SQL that would begin or end a transaction behind the manager's back, and SQL that only looks so. */
export function control(rig: Rig, it: It): void {
  const { subject } = rig;
  const script = (sql: string) => (subject.script ?? subject.query)?.(rig.tx.client, sql);
  const disguised = {
    postgres: [
      '/* a /* b */ c */ COMMIT AND CHAIN',
      'SELECT 1 AS begin; END AND CHAIN',
      '--\rCOMMIT',
    ],
    mysql: [
      '/*!40101 START TRANSACTION */',
      '/*M! BEGIN */',
      'START/**/TRANSACTION',
      'ANALYZE TABLE note',
    ],
    sqlite: ['END/**/TRANSACTION'],
  }[subject.dialect as DialectName];

  for (const sql of [
    'COMMIT',
    '/* now */ rollback',
    'BEGIN',
    'SELECT 1; COMMIT',
    'SELECT 1; ROLLBACK; BEGIN',
    "SELECT 'it''s'; -- don't\n COMMIT; /* again */ BEGIN; SELECT 'x'",
    ...disguised,
  ]) {
    it(`refuses a hand-written ${JSON.stringify(sql)}`, async () => {
      const call = rig.tx.run(() => rig.insert(1).then(() => script(sql)));
      await assertFails(call, UNSUPPORTED);
      assert.deepEqual(await rig.notes(), []);
    });
  }

  const onPostgres = [
    'SELECT 1 /* old: /* why */ ; COMMIT; */',
    'SELECT $é$; commit$é$ AS text',
    "SELECT E'a'\n'b\\'; commit' AS text",
    String.raw`SELECT E'a''\'; commit' AS text`,
    'DO $body$ DECLARE n INT; BEGIN n := 1; END $body$',
    'CREATE OR REPLACE FUNCTION one() RETURNS INT BEGIN ATOMIC SELECT 1; END',
  ];
  const lookalikes = {
    postgres: onPostgres,
    mysql: [
      'BEGIN NOT ATOMIC DECLARE a INT; BEGIN SET a = 1; END; END',
      'DROP /* scratch */ TEMPORARY TABLE IF EXISTS absent',
      String.raw`SELECT 'a\'; commit' AS text`,
      'SELECT 1 AS `; commit` # ; commit',
    ],
    sqlite: [
      'SELECT 1 AS [; commit]',
      'CREATE TRIGGER IF NOT EXISTS idle AFTER UPDATE ON note BEGIN SELECT 1; END',
    ],
  }[subject.dialect as DialectName];

  for (const sql of [`SELECT '; commit' AS "; begin" /* ; commit */ -- ; commit`, ...lookalikes]) {
    it(`lets ${JSON.stringify(sql)} pass`, async () => {
      await rig.tx.run(() => rig.query(sql).then(() => rig.insert(1)));
      assert.deepEqual(await rig.notes(), [1]);
    });
  }

  it('undoes the hooks and the failed calls after a hand-written savepoint', async () => {
    const seen: string[] = [];
    await rig.tx.run(async () => {
      await rig.insert(1);
      await rig.query('SAVEPOINT mine');
      rig.tx.afterCommit(() => seen.push('committed'));
      rig.tx.afterRollback(() => seen.push('undone'));
      await failureOf(rig.tx.run(() => rig.insert(2).then(fail)));
      await rig.query('ROLLBACK TO SAVEPOINT mine');
    });
    assert.deepEqual([seen, await rig.notes()], [['undone'], [1]]);
  });
}
