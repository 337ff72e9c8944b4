import { createTransactionManager } from '@heddle/transaction';
import { expect, it } from 'vitest';
import { idleAdapter } from './support/idle-adapter.js';
import {
  assertFails,
  fail,
  failureOf,
  ignore,
  NESTED,
  ROLLED_BACK,
  UNKNOWN,
  UNSUPPORTED,
} from './support/rig.js';

const DIALECT = {
  name: 'Acme',
  isolations: ['repeatable-read', 'read-committed'],
  savepoint: (name) => ({ open: `SAVE ${name}`, rollBack: `UNDO ${name}` }),
  hasReadOnly: true,
  isConflict: ({ code }) => code === 'conflict',
  isRefusedCommit: ({ code }) => code === 'refused',
  endsTransaction: ({ code }) => code === 'fatal',
};

const failWith = (code) => () => Promise.reject(new Error('wrapped', { cause: { code } }));

function setUp(changes, commit = async () => {}) {
  const sent = [];
  const connection = {
    begin: async ({ isolation }) => sent.push(`BEGIN ${isolation}`),
    commit,
    rollback: async () => sent.push('ROLLBACK'),
    query: async (sql) => [sent.push(sql)],
    release: ignore,
    destroy: ignore,
  };
  const adapter = idleAdapter({
    dialect: { ...DIALECT, ...changes },
    connect: async () => connection,
  });
  return { sent, tx: createTransactionManager(adapter) };
}

it("sends the savepoints of an adapter's own dialect, and raises an isolation that it exceeds", async () => {
  const { tx, sent } = setUp();
  const body = () => tx.run(ignore, NESTED).then(() => failureOf(tx.run(fail, NESTED)));
  await tx.run(body, { isolation: 'read-uncommitted' });
  expect(sent).toEqual(['BEGIN read-committed', 'SAVE heddle_1', 'SAVE heddle_1', 'UNDO heddle_1']);
});

it('refuses what the dialect lacks, by its name', async () => {
  const { tx } = setUp({ savepoint: undefined });
  await expect(tx.run(ignore, { isolation: 'serializable' })).rejects.toThrow('Acme cannot give');
  await expect(tx.run(() => tx.run(ignore, NESTED))).rejects.toThrow('Acme has no savepoints');
});

it.each(['BEGIN TRANSACTION', 'SELECT 1; COMMIT', 'ROLLBACK'])(
  'refuses %s in that dialect too',
  (sql) => {
    const { tx } = setUp();
    return assertFails(
      tx.run(() => tx.client(sql)),
      UNSUPPORTED,
    );
  },
);

it.each([
  [undefined, 3],
  [0, 1],
])('reruns as often as the dialect says, unless retries is %s', async (retries, runs) => {
  const { tx, sent } = setUp({ retries: 2 });
  await failureOf(tx.run(failWith('conflict'), { retries }));
  expect(sent.filter((sql) => sql === 'ROLLBACK')).toHaveLength(runs);
});

it('asks the dialect what an error has done to the transaction', async () => {
  const { tx } = setUp();
  await tx.run(() => tx.client('SELECT 1', failWith('harmless')).catch(ignore));
  await assertFails(
    tx.run(() => tx.client('SELECT 1', failWith('fatal')).catch(ignore)),
    ROLLED_BACK,
  );
  expect((await failureOf(setUp({}, failWith('refused')).tx.run(ignore))).message).toBe('wrapped');
  await assertFails(setUp({}, failWith('other')).tx.run(ignore), UNKNOWN);
});

it.each([
  [{ isolations: [] }, 'isolations'],
  [{ isConflict: undefined }, 'isConflict'],
  [{ savepoints: ignore }, 'savepoints'],
])('refuses a dialect with %j', (changes, name) => {
  expect(() => setUp(changes)).toThrow(new RegExp(`"dialect" of the adapter.*"${name}"`));
});
