import { setImmediate } from 'node:timers/promises';
import { createTransactionManager } from '@heddle/transaction';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { idleAdapter, nothing } from './support/idle-adapter.js';
import { boom, fail, failureOf, NESTED, UNSUPPORTED } from './support/rig.js';

/** A manager whose connection has these members in place of the idle ones. */
function managerWith(members, dialect = 'postgres') {
  const connect = async () => ({ ...(await idleAdapter().connect()), ...members });
  return createTransactionManager(idleAdapter({ connect, dialect }), { acquireTimeoutMs: 1000 });
}

const outcomeOf = (pending) =>
  pending.then(
    (value) => value,
    (error) => error.code ?? error,
  );

async function ticks(count) {
  for (let tick = 0; tick < count; tick++) await undefined;
}

describe('a statement passes its turn on', () => {
  /** Sends `first` to a free connection, then twice more to a taken one, and then a plain one. */
  const outcomes = (tx, first) =>
    tx.run(() =>
      Promise.all([first(), first(), first(), tx.client('SELECT 1', nothing)].map(outcomeOf)),
    );

  it.each([
    ['throws', fail, boom],
    ['rejects', async () => fail(), boom],
    // biome-ignore lint/suspicious/noThenProperty: a lazy query is the subject
    ['is lazy', () => ({ then: (resolve) => resolve(7) }), 7],
    ['gives no promise', () => undefined, undefined],
  ])('if its work %s', async (_, work, outcome) => {
    const tx = managerWith();
    const first = () => tx.client('SELECT 1', work);
    expect(await outcomes(tx, first)).toEqual([outcome, outcome, outcome, []]);
  });

  it('if it is refused', async () => {
    const tx = managerWith();
    const first = () => tx.client('COMMIT');
    expect(await outcomes(tx, first)).toEqual([UNSUPPORTED, UNSUPPORTED, UNSUPPORTED, []]);
  });

  it('if the adapter throws when it is asked about the transaction', async () => {
    let asked = 0;
    const tx = managerWith({ isInTransaction: () => ++asked > 3 || fail() });
    expect(await outcomes(tx, () => tx.client('SELECT 1'))).toEqual([boom, boom, boom, []]);
  });

  it('if the savepoint that must come before it fails', async () => {
    const tx = managerWith({ query: fail }, 'mysql');
    expect(await outcomes(tx, () => tx.client('CALL work()'))).toEqual([boom, boom, boom, []]);
  });
});

it("leaves the sender in the stack of a statement's error, whether or not it waited", async () => {
  const tx = managerWith();
  async function failLater() {
    await setImmediate();
    throw new Error('late');
  }
  async function sender() {
    await tx.client('SELECT 1', failLater);
  }
  for (const body of [sender, () => Promise.all([tx.client('SELECT 1'), sender()])]) {
    expect((await failureOf(tx.run(body))).stack).toContain('async sender');
  }
});

it('refuses what waits in a savepoint when the call around that savepoint fails', async () => {
  const tx = managerWith();
  let sent;
  function inner(onQueued) {
    sent = [tx.client('SELECT 1', () => setImmediate('done')), tx.client('SELECT 2')].map(
      outcomeOf,
    );
    onQueued();
    return Promise.all(sent);
  }
  async function outer() {
    await new Promise((resolve) => outcomeOf(tx.run(() => inner(resolve), NESTED)));
    fail();
  }
  const outcomes = await tx.run(async () => {
    await failureOf(tx.run(outer, NESTED));
    return Promise.all(sent);
  });
  expect(outcomes).toEqual(['done', 'HEDDLE_TRANSACTION_ENDED']);
});

it('runs one statement at a time, each in the savepoint of its call, and answers all', async () => {
  const { steps } = fc.letrec((tie) => ({
    steps: fc.array(fc.oneof({ maxDepth: 4 }, fc.nat(20), tie('call')), { maxLength: 4 }),
    call: fc.record({ steps: tie('steps'), fails: fc.boolean(), waits: fc.boolean() }),
  }));

  async function keepsWhatResolved(plan) {
    const savepoints = [[]];
    let running = 0;
    let most = 0;
    let unanswered = 0;
    async function exchange(length, effect) {
      most = Math.max(most, ++running);
      await ticks(length);
      effect();
      running--;
      return [];
    }
    const query = (sql) =>
      exchange(1, () => {
        const index = Number(sql.split('_')[1]);
        if (sql.startsWith('SAVEPOINT')) savepoints.push([]);
        else if (sql.startsWith('ROLLBACK')) savepoints.splice(index, Infinity, []);
        else savepoints[index - 1].push(...savepoints.splice(index).flat());
      });
    const tx = managerWith({ query });

    /** Each gives the rows that must be kept. A number is a write after that many ticks. */
    const all = async (list, path) =>
      (await Promise.all(list.map((step, index) => one(step, `${path}.${index}`)))).flat();
    async function one(step, path) {
      if (typeof step === 'number') {
        await ticks(step);
        const write = () => exchange(step % 3, () => savepoints.at(-1).push(path));
        unanswered++;
        await tx.client('INSERT x', write).finally(() => unanswered--);
        return [path];
      }
      async function body() {
        const rows = all(step.steps, path);
        if (!step.fails) return await rows;
        const ended = outcomeOf(rows);
        if (step.waits) await ended;
        return fail();
      }
      if (!step.fails) return tx.run(body, NESTED);
      await failureOf(tx.run(body, NESTED));
      return [];
    }

    const rows = await tx.run(() => all(plan, ''));
    expect(savepoints.map((each) => each.toSorted())).toEqual([rows.toSorted()]);
    expect(most).toBeLessThan(2);
    await setImmediate();
    expect(unanswered).toBe(0);
  }
  await fc.assert(fc.asyncProperty(steps, keepsWhatResolved), { seed: 11, numRuns: 500 });
});
