import { setTimeout as sleep } from 'node:timers/promises';
import { authorize, authorizeResult, runAs } from '@heddle/auth';
import { cached } from '@heddle/cache';
import { createWeaver, weave } from '@heddle/core';
import {
  bulkhead,
  circuitBreaker,
  exclusive,
  fallback,
  rateLimit,
  retry,
  timeout,
} from '@heddle/retry';
import { traced } from '@heddle/telemetry';
import { createTransactionManager, transactional } from '@heddle/transaction';
import { pgAdapter } from '@heddle/transaction/pg';
import fc from 'fast-check';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { recordLog } from '../support/log.js';

const { HEDDLE_POSTGRES_URL } = process.env;
const TIMEOUT_MS = 40;

const ASPECTS = {
  authorize: ({ denies }) => authorize(() => denies !== 'call'),
  authorizeResult: ({ denies }) => authorizeResult(() => denies !== 'result'),
  bulkhead: () => bulkhead({ limit: 2 }),
  cached: () => cached({ pointcut: 'pay' }),
  circuitBreaker: () => circuitBreaker(),
  exclusive: () => exclusive(),
  fallback: () => fallback(() => 'the spare'),
  logged: () => recordLog().log,
  rateLimit: () => rateLimit({ limit: 100, perMs: 1000 }),
  retry: () => retry({ attempts: 3, delay: 0 }),
  timeout: () => timeout(TIMEOUT_MS),
  traced: () => traced(),
  transactional: ({ tx }) => transactional(tx),
};

/** The order that the manual states, as pairs of outer and inner. */
const DEMANDED = [
  ['authorize', 'cached'],
  ['authorizeResult', 'cached'],
  ['retry', 'transactional'],
  ['fallback', 'transactional'],
  ['exclusive', 'transactional'],
  ['transactional', 'authorizeResult'],
];

/** Whether one order exists that meets the demands, and keeps the order of each list. */
function canMerge(lists) {
  const left = lists.flat();
  const isFree = (name) =>
    !DEMANDED.some(([outer, inner]) => inner === name && left.includes(outer));
  const next = lists.find(([first]) => first && isFree(first));
  if (!next) return left.length === 0;
  return canMerge(lists.map((list) => (list === next ? list.slice(1) : list)));
}

const others = Object.keys(ASPECTS).filter((name) => name !== 'transactional');
const scenario = fc.shuffledSubarray(others, { minLength: 1, maxLength: 5 }).chain((names) =>
  fc.record({
    names: fc.nat(names.length).map((at) => names.toSpliced(at, 0, 'transactional')),
    places: fc.array(fc.nat(2), { minLength: 6, maxLength: 6 }),
    attempts: fc.array(fc.constantFrom('works', 'fails', 'hangs'), { minLength: 3 }),
    denies: fc.constantFrom('nothing', 'nothing', 'call', 'result'),
  }),
);

const INSTALLS = {
  'in one list': {
    split: ({ names }) => [names],
    install: (Payments, [list]) => weave(new Payments(), list),
  },
  'across a weaver, a class and a method': {
    split: ({ names, places }) => [0, 1, 2].map((at) => names.filter((_, i) => places[i] === at)),
    install(Payments, [ofWeaver, ofClass, ofMethod]) {
      const { prototype } = Payments;
      const descriptor = Object.getOwnPropertyDescriptor(prototype, 'pay');
      for (const aspect of ofMethod.toReversed()) {
        Object.defineProperty(prototype, 'pay', aspect(prototype, 'pay', descriptor));
      }
      const Decorated = ofClass.reduceRight((type, aspect) => aspect(type) ?? type, Payments);
      return new (createWeaver(ofWeaver).weaveClass(Decorated))();
    },
  },
};

describe.skipIf(!HEDDLE_POSTGRES_URL)('a random stack (set HEDDLE_POSTGRES_URL)', () => {
  const table = `payment_${process.pid}`;
  const pool = new pg.Pool({ connectionString: HEDDLE_POSTGRES_URL });
  let calls = 0;
  beforeAll(() => pool.query(`CREATE TABLE ${table} (call INT, part INT)`));
  afterAll(async () => {
    await pool.query(`DROP TABLE ${table}`);
    await pool.end();
  });

  /** Each attempt writes twice. One that hangs comes back after its timeout, and goes on. */
  function paymentsOf(tx, attempts, bodies) {
    const write = (id, part) => tx.client.query(`INSERT INTO ${table} VALUES ($1, $2)`, [id, part]);
    async function attempt(id, behaviour) {
      await write(id, 1);
      if (behaviour === 'fails') throw new Error('planned');
      if (behaviour === 'hangs') await sleep(TIMEOUT_MS * 1.5);
      await write(id, 2);
      return 'paid';
    }
    return class Payments {
      async pay(id) {
        bodies.push(attempt(id, attempts[bodies.length]));
        return bodies.at(-1);
      }
    };
  }

  it.each(Object.entries(INSTALLS))(
    '%s commits once if the call gives its result, and else nothing',
    async (_title, { split, install }) => {
      const seen = new Set();
      const property = fc.asyncProperty(scenario, async (sample) => {
        const tx = createTransactionManager(pgAdapter(pool));
        const bodies = [];
        const lists = split(sample);
        const aspects = lists.map((list) => list.map((name) => ASPECTS[name]({ tx, ...sample })));
        const build = () => install(paymentsOf(tx, sample.attempts, bodies), aspects);
        if (!canMerge(lists)) {
          expect(build).toThrow(expect.objectContaining({ code: 'HEDDLE_UNSAFE_ORDER' }));
          return void seen.add('refused');
        }
        const [payments, id] = [build(), ++calls];
        const outcome = await runAs({ id: 'ann' }, () => payments.pay(id)).catch(
          ({ name }) => name,
        );
        await Promise.allSettled(bodies);
        await expect
          .poll(() => pool.totalCount - pool.idleCount, { interval: 2, timeout: 10_000 })
          .toBe(0);
        const { rows } = await pool.query(`SELECT part FROM ${table} WHERE call = $1`, [id]);
        expect(rows.map(({ part }) => part).sort()).toEqual(outcome === 'paid' ? [1, 2] : []);
        seen.add(outcome);
      });
      await fc.assert(property, { seed: 27, numRuns: 300 });
      expect([...seen]).toEqual(
        expect.arrayContaining([
          'refused',
          'paid',
          'the spare',
          'Error',
          'TimeoutError',
          'ForbiddenError',
        ]),
      );
    },
    120_000,
  );
});
