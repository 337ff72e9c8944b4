import assert from 'node:assert/strict';

const CALLS = 1000;

/** `protect` takes a service, and returns it with a policy around its `price`. */
function contestant(protect) {
  class Catalog {
    runs = 0;
    failures = 0;

    async price(id) {
      this.runs++;
      if (this.failures-- > 0) throw new Error('down');
      return id + 1;
    }
  }
  const catalog = new Catalog();
  const service = protect(catalog, Catalog);
  return {
    calls: CALLS,
    async run() {
      let sum = 0;
      for (let id = 0; id < CALLS; id++) sum += await service.price(id);
      return sum;
    },
    async verify(runs, sum) {
      assert.equal(sum, (CALLS * (CALLS + 1)) / 2);
      assert.equal(catalog.runs, runs * CALLS);
      catalog.failures = 2;
      assert.equal(await service.price(1), 2, 'two failures are retried');
    },
    service,
    catalog,
  };
}

/** Also proves that the breaker is there: five failures later, the method no longer runs. */
function withBreakerCheck({ verify, service, catalog, ...rest }) {
  return {
    ...rest,
    async verify(runs, sum) {
      await verify(runs, sum);
      Object.assign(catalog, { failures: Infinity, runs: 0 });
      for (let call = 0; call < 3; call++) await assert.rejects(service.price(1));
      assert.equal(catalog.runs, 5);
    },
  };
}

function contestants({ aspects, policy, finish = (each) => each }) {
  return {
    async Heddle() {
      const { weaveInPlace } = await import('@heddle/core');
      const list = aspects(await import('@heddle/retry'));
      return finish(
        contestant((catalog, Catalog) => {
          weaveInPlace(Catalog, list);
          return catalog;
        }),
      );
    },
    async 'Heddle, proxy'() {
      const { weave } = await import('@heddle/core');
      const list = aspects(await import('@heddle/retry'));
      return finish(contestant((catalog) => weave(catalog, list)));
    },
    async cockatiel() {
      const guard = policy(await import('cockatiel'));
      return finish(
        contestant((catalog) => ({ price: (id) => guard.execute(() => catalog.price(id)) })),
      );
    },
  };
}

// cockatiel's `maxAttempts` counts the retries alone.
const cockatielRetry = ({ retry, handleAll, ExponentialBackoff }) =>
  retry(handleAll, { maxAttempts: 2, backoff: new ExponentialBackoff() });

const cockatielBreaker = ({ circuitBreaker, handleAll, ConsecutiveBreaker }) =>
  circuitBreaker(handleAll, { halfOpenAfter: 30_000, breaker: new ConsecutiveBreaker(5) });

// Like Heddle's, it rejects without waiting for the method, and aborts no call that ends in time.
const cockatielTimeout = ({ timeout, TimeoutStrategy }) =>
  timeout(10_000, { strategy: TimeoutStrategy.Aggressive, abortOnReturn: false });

const QUEUED = 200_000;

/** Queues the same number of calls behind one slot, all at once or in several rounds. */
const draining = (rounds) => async () => {
  const { weave } = await import('@heddle/core');
  const { bulkhead } = await import('@heddle/retry');
  let runs = 0;
  const work = weave(async () => void runs++, bulkhead({ limit: 1, queue: QUEUED }));
  // One drain takes a second or two, so it is timed once and not sampled.
  const startedAt = performance.now();
  for (let round = 0; round < rounds; round++) {
    await Array.from({ length: QUEUED / rounds }, () => work()).at(-1);
  }
  const value = ((performance.now() - startedAt) * 1e6) / QUEUED;
  assert.equal(runs, QUEUED);
  return { value };
};

const targets = [
  { of: 'Heddle', against: 'cockatiel', atMost: 1 / 1.5 },
  { of: 'Heddle, proxy', against: 'cockatiel', atMost: 1 / 1.5 },
];

export default [
  {
    id: 'retry',
    title: 'An async call that succeeds at once, under retry',
    contestants: contestants({ aspects: ({ retry }) => [retry()], policy: cockatielRetry }),
    targets: [targets[0], { ...targets[1], atMost: 0.7 }],
  },
  {
    id: 'retry-breaker',
    title: 'An async call that succeeds at once, under retry and a circuit breaker',
    contestants: contestants({
      aspects: ({ retry, circuitBreaker }) => [retry(), circuitBreaker()],
      policy: (cockatiel) => cockatiel.wrap(cockatielRetry(cockatiel), cockatielBreaker(cockatiel)),
      finish: withBreakerCheck,
    }),
    targets,
  },
  {
    id: 'retry-breaker-timeout',
    title: 'An async call that succeeds at once, under retry, a circuit breaker and a timeout',
    contestants: contestants({
      aspects: ({ retry, circuitBreaker, timeout }) => [retry(), circuitBreaker(), timeout(10_000)],
      policy: (cockatiel) =>
        cockatiel.wrap(
          cockatielRetry(cockatiel),
          cockatielBreaker(cockatiel),
          cockatielTimeout(cockatiel),
        ),
      finish: withBreakerCheck,
    }),
    targets: targets.map((target) => ({ ...target, atMost: 1 / 3 })),
  },
  {
    id: 'bulkhead-linear',
    title: 'Draining 200,000 calls from a bulkhead',
    contestants: { 'as one queue': draining(1), 'as ten queues': draining(10) },
  },
];
