// The service under test. Nothing in it but `idempotent` keeps a transfer from happening twice.
import { authenticated, authorize, currentPrincipal } from '@heddle/auth';
import { cached, evicts } from '@heddle/cache';
import { defineAspect, weaveInPlace } from '@heddle/core';
import { logged } from '@heddle/logging';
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
import { idempotent, transactional } from '@heddle/transaction';
import { defineBank } from './plain-bank.js';

export const LEASE_MS = 500;
/** What `fallback` answers. The server turns it into a 503. */
export const LATER = Symbol('later');

const callerId = () => currentPrincipal().id;

export function openBank({ tx, store, keyv, logger, isIdempotent, whileLocked }) {
  const Bank = defineBank({ client: tx.client, callerId, whileLocked });
  const accounts = cached({ store: keyv, name: 'accounts', scope: 'shared' });
  const resilience = () => [
    fallback(() => LATER, { fallbackOn: ({ code }) => code === 'HEDDLE_CIRCUIT_OPEN' }),
    retry({ attempts: 2, delay: 10, maxElapsedMs: 500 }),
    rateLimit({ store, limit: 500, perMs: 1000, key: callerId }),
    circuitBreaker({ failures: 40, resetMs: 100 }),
    timeout(2000),
    bulkhead({ limit: 10, queue: 100 }),
  ];
  const stacks = {
    transfer: [
      authorize(({ id }, { args: [{ from }] }) => id === from),
      evicts(accounts),
      ...resilience(),
      exclusive({ store, key: ({ args: [{ from }] }) => from, waitMs: 200, leaseMs: LEASE_MS }),
      isIdempotent
        ? idempotent(tx, { name: 'transfer', key: ({ args: [{ key }] }) => key, retries: 3 })
        : transactional(tx, { retries: 3 }),
    ],
    account: [
      authorize(authenticated),
      accounts,
      ...resilience(),
      transactional(tx, { readOnly: true }),
    ],
  };
  for (const [pointcut, stack] of Object.entries(stacks)) {
    const aspects = [traced(), logged({ logger }), ...stack];
    weaveInPlace(
      Bank,
      aspects.map((aspect) => defineAspect({ ...aspect, pointcut })),
    );
  }
  return new Bank();
}
