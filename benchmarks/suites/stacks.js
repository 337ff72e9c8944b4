// Aspects as an application stacks them.
import assert from 'node:assert/strict';
import { aspectsFor } from '../weavers/heddle.js';
import { CLASS_COUNT, compile, tally, Workload } from '../weavers/workload.js';

const CALLS = 1000;
const ANN = { id: 'ann', roles: ['clerk'] };

/** `protect(Orders, logger)` returns `runAs`. */
function guardedService(protect) {
  return async () => {
    const { pino } = await import('pino');
    const lines = [];
    const logger = pino({ level: 'warn' }, { write: (line) => lines.push(line) });
    class Orders {
      failures = 0;
      async total(id) {
        if (this.failures-- > 0) throw new Error('down');
        return id + 1;
      }
    }
    const runAs = await protect(Orders, logger);
    const orders = new Orders();
    async function callAll() {
      let sum = 0;
      for (let id = 0; id < CALLS; id++) sum += await orders.total(id);
      return sum;
    }
    return {
      calls: CALLS,
      run: () => runAs(ANN, callAll),
      async verify(_runs, sum) {
        assert.deepEqual([sum, lines], [(CALLS * (CALLS + 1)) / 2, []]);
        orders.failures = 2;
        assert.equal(await runAs(ANN, () => orders.total(1)), 2);
        await assert.rejects(runAs({ id: 'bob', roles: [] }, () => orders.total(1)));
        assert.equal(lines.length, 1);
      },
    };
  };
}

async function guardWithAspects(Orders, logger) {
  const [{ weaveInPlace }, { authorize, hasRole, runAs }, { logged }, { retry }] =
    await Promise.all(
      ['core', 'auth', 'logging', 'retry'].map((name) => import(`@heddle/${name}`)),
    );
  const aspects = [logged({ logger }), authorize(hasRole('clerk')), retry({ delay: 0 })];
  weaveInPlace(Orders, aspects);
  return runAs;
}

async function guardByHand({ prototype }, logger) {
  const { AsyncLocalStorage } = await import('node:async_hooks');
  const [principals, { total }] = [new AsyncLocalStorage(), prototype];
  prototype.total = async function (id) {
    const startedAt = performance.now();
    try {
      if (!principals.getStore()?.roles.includes('clerk')) throw new Error('denied');
      for (let attempt = 1; ; attempt++) {
        try {
          return await total.call(this, id);
        } catch (error) {
          if (attempt === 3) throw error;
        }
      }
    } catch (err) {
      logger.error({ err, durationMs: performance.now() - startedAt }, 'Orders.total failed');
      throw err;
    }
  };
  return (principal, work) => principals.run(principal, work);
}

const settling = new Workload({ count: 3, mode: 'async' });
const WORK = settling.work();

async function afterAdvice() {
  const { weaveInPlace } = await import('@heddle/core');
  const advice = ['afterReturning', 'afterThrowing', 'after'].map((it) => `${it}() { ${WORK} }`);
  const aspects = settling.each(`{ name: 'count', ${advice} }`);
  const instances = settling.instances((Service) => new (weaveInPlace(Service, aspects))());
  return settling.contestant(instances, 6);
}

function afterWrappers() {
  const source = `return async function (a, b) {
    try { const result = await inner.call(this, a, b); ${WORK} return result; }
    catch (error) { ${WORK} throw error; }
    finally { ${WORK} }
  };`;
  const wrap = (Service) => {
    for (let layer = 0; layer < settling.count; layer++) {
      Service.prototype.run = compile(source, { inner: Service.prototype.run });
    }
    return new Service();
  };
  return settling.contestant(settling.instances(wrap), 6);
}

const NAMES = ['a', 'b', 'c', 'd'];
const arounds = new Workload({});

function inTurn(advise, advicePerCall) {
  const members = NAMES.map((name) => `${name}(x, y) { return this.base + x + y; }`).join('\n');
  const create = () => advise(new (compile(`return class { base = 0; ${members} };`))());
  const run = compile(
    `return () => {
      let sum = (tally.count = 0);
      for (let i = 0; i < 50; i++) for (const one of all) {
        ${NAMES.map((name) => `sum += one.${name}(0, 1);`).join(' ')}
      }
      return sum;
    };`,
    { all: Array.from({ length: CLASS_COUNT }, create) },
  );
  const calls = 50 * CLASS_COUNT * NAMES.length;
  const verify = (_runs, sum) =>
    assert.deepEqual([sum, tally.count], [calls, calls * advicePerCall]);
  return { calls, run, verify };
}

async function wovenInTurn() {
  const [{ weave }, aspects] = [await import('@heddle/core'), await aspectsFor(arounds)];
  return inTurn((target) => weave(target, aspects), arounds.count);
}

/** As in the other cases, the methods are bound, so that a call goes through one trap. */
function proxiedInTurn() {
  const handler = { get: (target, key) => target[key] };
  return inTurn((target) => {
    for (const name of NAMES) target[name] = target[name].bind(target);
    return new Proxy(target, handler);
  }, 0);
}

export default [
  {
    id: 'stacks-service',
    title: 'logged (level off), authorize and retry on an async method',
    contestants: {
      Heddle: guardedService(guardWithAspects),
      'one wrapper by hand': guardedService(guardByHand),
    },
    targets: [{ of: 'Heddle', against: 'one wrapper by hand', atMost: 1.2 }],
  },
  {
    id: 'stacks-after',
    title: 'Three aspects with all after-advice on an async method',
    contestants: { Heddle: afterAdvice, 'three wrappers by hand': afterWrappers },
    targets: [{ of: 'Heddle', against: 'three wrappers by hand', atMost: 0.8 }],
  },
  {
    id: 'stacks-in-turn',
    title: '5 around behind weave, calling four methods in turn',
    // Node 24 takes about a second to optimise the 80 methods.
    warmUpMs: 2000,
    contestants: { 'Heddle weave': wovenInTurn, 'bare Proxy': proxiedInTurn },
    targets: [{ of: 'Heddle weave', against: 'bare Proxy', atMost: 1.5 }],
  },
];
