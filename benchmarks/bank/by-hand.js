// The soak's stack without Heddle, as an application would write it.
import { AsyncLocalStorage } from 'node:async_hooks';
import { SpanStatusCode, trace } from '@opentelemetry/api';
import * as cockatiel from 'cockatiel';
import { LRUCache } from 'lru-cache';
import { defineBank } from '../../test/soak/plain-bank.js';
import { inTransaction, once } from './once.js';

const { handleAll, handleType, handleWhen, wrap } = cockatiel;

export function openBankByHand({ pool, logger, whileLocked }) {
  const context = new AsyncLocalStorage();
  const callerId = () => context.getStore()?.principal.id;
  const client = { query: (sql, values) => context.getStore().connection.query(sql, values) };
  const using = (connection, work) => context.run({ ...context.getStore(), connection }, work);
  const bank = new (defineBank({ client, callerId, whileLocked }))();

  const accounts = new LRUCache({ max: 1000, ttl: 60_000 });
  const [protectTransfer, protectAccount] = [resilience(callerId), resilience(callerId)];
  const exclusive = locks();
  const isConflict = ({ code }) => code === '40001' || code === '40P01';
  const reruns = cockatiel.retry(handleWhen(isConflict), { maxAttempts: 3 });

  async function transfer(order) {
    if (callerId() !== order.from) throw new Error('denied');
    const key = `transfer ${order.from} ${order.key}`;
    const pay = (connection) =>
      once(connection, key, order, () => using(connection, () => bank.transfer(order)));
    try {
      return await protectTransfer(() =>
        exclusive(order.from, () => reruns.execute(() => inTransaction(pool, pay))),
      );
    } finally {
      accounts.clear();
    }
  }

  async function account() {
    if (callerId() === undefined) throw new Error('denied');
    const known = accounts.get(callerId());
    if (known) return { ...known };
    const read = (connection) => using(connection, () => bank.account());
    const found = await protectAccount(() => inTransaction(pool, read, 'BEGIN READ ONLY'));
    accounts.set(callerId(), { ...found });
    return found;
  }

  return {
    bank: {
      transfer: observed('transfer', logger, transfer),
      account: observed('account', logger, account),
    },
    runAs: (principal, work) => context.run({ principal }, work),
  };
}

/** A span and a log line for each call. */
function observed(method, logger, body) {
  const tracer = trace.getTracer('bank');
  return (...args) =>
    tracer.startActiveSpan(`Bank.${method}`, async (span) => {
      const startedAt = performance.now();
      const line = (outcome) => {
        return { class: 'Bank', method, outcome, durationMs: performance.now() - startedAt };
      };
      try {
        const result = await body(...args);
        logger.info(line('success'), `Bank.${method} succeeded`);
        return result;
      } catch (err) {
        logger.error({ ...line('error'), err }, `Bank.${method} failed`);
        span.setStatus({ code: SpanStatusCode.ERROR });
        throw err;
      } finally {
        span.end();
      }
    });
}

function resilience(callerId) {
  const outer = wrap(
    cockatiel.fallback(handleType(cockatiel.BrokenCircuitError), () => 'later'),
    cockatiel.retry(handleAll, { maxAttempts: 1, backoff: new cockatiel.ConstantBackoff(10) }),
  );
  const breaker = new cockatiel.ConsecutiveBreaker(40);
  const strategy = cockatiel.TimeoutStrategy.Aggressive;
  const inner = wrap(
    cockatiel.circuitBreaker(handleAll, { halfOpenAfter: 100, breaker }),
    cockatiel.timeout(2000, { strategy, abortOnReturn: false }),
    cockatiel.bulkhead(10, 100),
  );
  const counts = new LRUCache({ max: 10_000, ttl: 1000, noUpdateTTL: true });
  return (work) =>
    outer.execute(({ signal }) => {
      const count = (counts.get(callerId()) ?? 0) + 1;
      if (count > 500) throw new Error('too many calls');
      counts.set(callerId(), count);
      return inner.execute(work, signal);
    });
}

/** Calls with one key take turns. */
function locks() {
  const lasts = new Map();
  return async (key, work) => {
    const turn = lasts.has(key) ? lasts.get(key).then(work, work) : work();
    lasts.set(key, turn);
    try {
      return await turn;
    } finally {
      if (lasts.get(key) === turn) lasts.delete(key);
    }
  };
}
