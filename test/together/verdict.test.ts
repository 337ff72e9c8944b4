import { authorize, runAs } from '@heddle/auth';
import { configure, weave } from '@heddle/core';
import { verdictOf } from '@heddle/core/authoring';
import { circuitBreaker, circuitsOf, fallback, retry } from '@heddle/retry';
import { createTransactionManager, transactional } from '@heddle/transaction';
import { pgAdapter } from '@heddle/transaction/pg';
import pg from 'pg';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openNotes } from '../support/notes.js';

const { HEDDLE_POSTGRES_URL } = process.env;

const withStatus = (status) => Object.assign(new Error('answer'), { status });
const ofNext = (digest) => Object.assign(new Error(digest), { digest });
const causedBy = (cause) => new Error('wrapped', { cause });
const redirect = () => ofNext('NEXT_REDIRECT;push;/home;307;');

class Done {}
configure({ isExit: (thrown) => thrown instanceof Done });

describe.each([
  // The columns after the kind: is it repeated, counted by a breaker, answered, committed?
  ["Next's redirect", redirect(), 'exit', false, false, false, true],
  ["SvelteKit's redirect", { status: 303, location: '/' }, 'exit', false, false, false, true],
  ['a 302 Response', Response.redirect('http://localhost/'), 'exit', false, false, false, true],
  ['what isExit names', new Done(), 'exit', false, false, false, true],
  ['a redirect as a cause', causedBy(redirect()), 'failed', true, true, true, false],
  ['a 403', withStatus(403), 'denied', false, false, false, false],
  ['a 401 as a cause', causedBy(withStatus(401)), 'denied', false, false, false, false],
  ['a 404', withStatus(404), 'mistake', false, false, true, false],
  ['notFound()', ofNext('NEXT_HTTP_ERROR_FALLBACK;404'), 'mistake', false, false, false, false],
  ['a bail-out', ofNext('DYNAMIC_SERVER_USAGE'), 'bail-out', false, false, false, false],
  ['a 429', withStatus(429), 'failed', true, true, true, false],
  ['undefined', undefined, 'failed', true, true, true, false],
])('%s', (_title, thrown, kind, isRepeated, isCounted, isAnswered, isCommitted) => {
  const fail = async () => {
    throw thrown;
  };
  const outcomeOf = (woven) => woven().catch(() => 'rejected');

  it(`is of the kind ${kind}`, () => {
    expect(verdictOf(thrown).kind).toBe(kind);
  });

  it('means the same to retry, a breaker, fallback and a transaction', async () => {
    const body = vi.fn(fail);
    await outcomeOf(weave(async () => body(), retry({ attempts: 2, delay: 0 })));

    const breaker = circuitBreaker({ failures: 1 });
    await outcomeOf(weave(fail, breaker));

    const { tx, insert, notes } = openNotes();
    const write = async () => fail(insert(1));
    await expect(weave(write, transactional(tx))()).rejects.toBe(thrown);

    const spare = fallback(() => 'the spare');
    expect({
      isRepeated: body.mock.calls.length > 1,
      isCounted: circuitsOf(breaker)[0].state === 'open',
      isAnswered: (await outcomeOf(weave(fail, spare))) === 'the spare',
      isCommitted: notes().length > 0,
    }).toEqual({ isRepeated, isCounted, isAnswered, isCommitted });
  });
});

it.each([
  ['an error', new Error('the policy is down')],
  ['a redirect', ofNext('NEXT_REDIRECT;push;/login;307;')],
])('takes %s from a policy for a denial', async (_title, thrown) => {
  const { tx, insert, notes } = openNotes();
  const policy = vi.fn(() => Promise.reject(thrown));
  const guarded = weave(async () => {}, authorize(policy));
  const write = async () => guarded(insert(1));
  const woven = weave(write, [fallback(() => 'the spare'), retry({ delay: 0 }), transactional(tx)]);
  await expect(runAs({ id: 'ann' }, woven)).rejects.toBe(thrown);
  expect([policy.mock.calls.length, notes()]).toEqual([1, []]);
});

it('never repeats work that rollbackOn let commit, whatever retryOn says', async () => {
  const { tx, insert, notes } = openNotes();
  const error = new Error('declined');
  const write = async () => {
    insert(1);
    throw error;
  };
  const stack = [
    fallback(() => 'the spare'),
    retry({ delay: 0, retryOn: () => true }),
    transactional(tx, { rollbackOn: () => false }),
  ];
  await expect(weave(write, stack)()).rejects.toBe(error);
  expect(notes()).toEqual([1]);
  expect(Object.keys(error)).toEqual([]);
});

it('rolls back for an exit from a joined call', async () => {
  const { tx, insert, notes } = openNotes();
  const inner = weave(async () => Promise.reject(redirect()), transactional(tx));
  const outer = weave(async () => inner(insert(1)), transactional(tx));
  await expect(outer()).rejects.toThrow();
  expect(notes()).toEqual([]);
});

describe.skipIf(!HEDDLE_POSTGRES_URL)('on PostgreSQL (set HEDDLE_POSTGRES_URL)', () => {
  it('neither repeats nor answers a call whose COMMIT got no answer', async () => {
    const pool = new pg.Pool({ connectionString: HEDDLE_POSTGRES_URL });
    onTestFinished(() => pool.end());
    const tx = createTransactionManager(pgAdapter(pool));
    pool.on('connect', ({ connection: { stream } }) => {
      const { write } = stream;
      stream.write = (data, ...rest) => {
        if (data.includes('COMMIT')) process.nextTick(() => stream.destroy());
        return write.call(stream, data, ...rest);
      };
    });
    const body = vi.fn(() => tx.client.query('SELECT 1'));
    const stack = [fallback(() => 'the spare'), retry({ delay: 0 }), transactional(tx)];
    await expect(weave(async () => body(), stack)()).rejects.toMatchObject({
      code: 'HEDDLE_TRANSACTION_OUTCOME_UNKNOWN',
    });
    expect(body).toHaveBeenCalledOnce();
  });
});
