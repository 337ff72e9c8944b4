import { AspectCheckError, checkAspect } from '@heddle/testing';
import { describe, expect, it } from 'vitest';

const around = (advice) => () => ({ name: 'broken', around: advice });
const aroundAsync = (advice) => () => ({ name: 'broken', needsAsync: true, around: advice });
const stateful =
  (create, needsAsync = true) =>
  () => ({ name: 'broken', needsAsync, around: create() });

const instanceIds = new WeakMap();
let lastId = 0;
const idOf = (target) => instanceIds.get(target) ?? instanceIds.set(target, ++lastId).get(target);
const wholeKey = (call) => JSON.stringify([idOf(call.target), call.method.name, call.args]);

const memoizeBy = (keyOf) =>
  stateful(() => {
    const kept = new Map();
    return (call, proceed) => {
      if (!kept.has(keyOf(call))) kept.set(keyOf(call), proceed());
      return kept.get(keyOf(call));
    };
  }, false);

const BROKEN = [
  ['arguments', 'never proceeds', around(() => 'a guess'), /the body did not run/],
  ['sync', 'has an async around', around(async (_call, proceed) => proceed()), /got a promise/],
  [
    'arguments',
    'drops one',
    around((call, go) => go(call.args.slice(0, 1))),
    /body got \[ 'id-0' \]/,
  ],
  ['arguments', 'copies them', around((call, go) => go(structuredClone(call.args))), /got copies/],
  [
    'arguments',
    'redacts them in place',
    () => ({ name: 'broken', after: ({ args }) => Object.assign(args[1], { page: '***' }) }),
    /were changed to .*\*\*\*/,
  ],
  [
    'results',
    'forgets to return',
    aroundAsync(async (_, go) => void (await go())),
    /got the result undefined/,
  ],
  [
    'results',
    'copies them',
    aroundAsync(async (_, go) => structuredClone(await go())),
    /got a copy/,
  ],
  ['results', 'loses falsy ones', around((_call, go) => go() || undefined), /gave the result null/],
  [
    'results',
    'changes them in place',
    () => ({ name: 'broken', afterReturning: (_call, result) => result?.items?.pop() }),
    /was changed to \{ items: \[\] \}/,
  ],
  [
    'results',
    'remembers a value but not its promise',
    stateful(() => {
      const kept = new Map();
      const keep = (call, value) => kept.set(wholeKey(call), value) && value;
      return (call, proceed) => {
        const result = kept.get(wholeKey(call)) ?? proceed();
        return result instanceof Promise ? result.then((value) => keep(call, value)) : result;
      };
    }, false),
    /second of two equal calls gave 'a result', no promise/,
  ],
  [
    'errors',
    'swallows them',
    aroundAsync((_, go) => go().catch(() => {})),
    /got the result undefined/,
  ],
  [
    'errors',
    'wraps them',
    aroundAsync((_, go) => go().catch((cause) => Promise.reject(new Error('Failed', { cause })))),
    /got the error Error: Failed/,
  ],
  [
    'errors',
    'writes to a frozen one',
    () => ({
      name: 'broken',
      afterThrowing: (_call, error) => Object.assign(error, { seen: true }),
    }),
    /got the error TypeError/,
  ],
  [
    'errors',
    'takes every one for an object',
    () => ({ name: 'broken', afterThrowing: (_call, error) => error.message }),
    /gave the error undefined/,
  ],
  [
    'this',
    'calls the original itself',
    around(({ method: { original }, args }) => original(...args)),
    /`this` in the body was undefined/,
  ],
  [
    'calls',
    'keeps the result in a shared variable',
    stateful(() => {
      let result: unknown;
      return async (_call, proceed) => {
        result = await proceed();
        await new Promise((resolve) => setTimeout(resolve, 1));
        return result;
      };
    }),
    /three calls at once.*call \d got the result 'the result of call \d'; alone it gets/,
  ],
  [
    'calls',
    'keeps the arguments in a shared variable',
    stateful(() => {
      let args: unknown;
      return async (call, proceed) => {
        ({ args } = call);
        await null;
        return proceed(args);
      };
    }),
    /call 0 got the result 'the result of call 2'/,
  ],
  [
    'calls',
    'keeps callers on a stack',
    stateful(() => {
      const callers = [];
      return (_call, proceed) =>
        new Promise((resolve, reject) => {
          callers.push({ resolve, reject });
          proceed().then(
            (value) => callers.pop().resolve(value),
            (error) => callers.pop().reject(error),
          );
        });
    }),
    /with three calls at once, call 0/,
  ],
  [
    'calls',
    'keeps callers in a queue',
    stateful(() => {
      const callers = [];
      return (_call, proceed) =>
        new Promise((resolve, reject) => {
          callers.push({ resolve, reject });
          proceed().then(
            (value) => callers.shift().resolve(value),
            (error) => callers.shift().reject(error),
          );
        });
    }),
    /end in reverse/,
  ],
  [
    'calls',
    'cannot be entered again',
    stateful(() => {
      const pending = { key: '', kept: new Map() };
      return (call, proceed) => {
        pending.key = wholeKey(call);
        const result = proceed();
        if (!pending.kept.has(pending.key)) pending.kept.set(pending.key, result);
        return pending.kept.get(pending.key);
      };
    }, false),
    /inside one another/,
  ],
  [
    'calls',
    'caches without the arguments',
    memoizeBy((c) => `${idOf(c.target)} ${c.method.name}`),
    /differ in their arguments/,
  ],
  [
    'calls',
    'caches without the method',
    memoizeBy((c) => `${idOf(c.target)} ${c.args[0]}`),
    /two methods/,
  ],
  [
    'instances',
    'caches without the instance',
    memoizeBy((c) => `${c.method.name} ${c.args[0]}`),
    /in turn to two instances/,
  ],
  [
    'instances',
    'shares a call under way among them',
    stateful(() => {
      const underWay = new Map();
      return ({ method, args }, proceed) => {
        const key = `${method.name} ${args[0]}`;
        if (!underWay.has(key))
          underWay.set(
            key,
            proceed().finally(() => underWay.delete(key)),
          );
        return underWay.get(key);
      };
    }),
    /at once to two instances/,
  ],
  [
    'rejections',
    'drops the promise of finally()',
    aroundAsync((_call, proceed) => {
      const result = proceed();
      result.finally(() => {});
      return result;
    }),
    /the body failed.*unhandled/,
  ],
  [
    'rejections',
    'starts work that fails',
    () => ({ name: 'broken', before: () => void Promise.reject(new Error('the sink is down')) }),
    /the sink is down/,
  ],
];

const failureOf = (make, options) => checkAspect(make, options).then(expect.unreachable, (e) => e);

describe('a broken aspect', () => {
  it.each(BROKEN)('breaks "%s" if it %s', async (rule, _title, make, problem) => {
    const error = await failureOf(make);
    expect(error).toBeInstanceOf(AspectCheckError);
    expect(error.violations).toContainEqual(
      expect.objectContaining({ rule, problem: expect.stringMatching(problem) }),
    );
  });

  it('is told of every rule that it breaks, and of no other', async () => {
    const error = await failureOf(
      around(async (_call, proceed) => structuredClone(await proceed())),
    );
    expect(error.code).toBe('HEDDLE_ASPECT_BREAKS_RULES');
    expect(error.message).toBe(
      [
        'Aspect "broken" breaks 2 rules:',
        '  sync: on a synchronous method, the caller got a promise. Keep `around` from being async, or set `needsAsync: true`.',
        '  results: on a synchronous method, the body gave the result { items: [ 1 ] }, but the caller got a copy.',
        'If it does so by design, name the rule in the option `except`.',
      ].join('\n'),
    );
  });

  it('ends the check if a call never settles', async () => {
    const error = await failureOf(
      aroundAsync(() => new Promise(() => {})),
      { timeoutMs: 20 },
    );
    expect(error.violations).toEqual([
      { rule: 'arguments', problem: expect.stringContaining('did not settle within 20 ms') },
    ]);
  });

  it('does not taint a sound one that is checked at the same time', async () => {
    const { emit } = process;
    const outcomes = await Promise.allSettled([
      checkAspect(BROKEN.at(-1)[2]),
      checkAspect(around((_call, proceed) => proceed())),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
    expect(process.emit).toBe(emit);
  });
});
