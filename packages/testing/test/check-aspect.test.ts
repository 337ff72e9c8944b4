import { setTimeout as sleep } from 'node:timers/promises';
import { createAnnotation, defineAspect, HeddleError } from '@heddle/core';
import { verdictOf } from '@heddle/core/authoring';
import { checkAspect } from '@heddle/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';

const RULES = [
  'sync',
  'arguments',
  'results',
  'errors',
  'this',
  'calls',
  'instances',
  'rejections',
  'context',
  'signal',
  'verdict',
  'traits',
];
const passing = () => defineAspect({ name: 'passing', around: (_call, proceed) => proceed() });

afterEach(() => vi.useRealTimers());

describe('an aspect that keeps the rules', () => {
  it('gets a report of what was checked', async () => {
    expect(await checkAspect(passing)).toEqual({ aspect: 'passing', passed: RULES, skipped: [] });
  });

  class Counter {
    name = 'counter';
    #calls = 0;
    before() {
      this.#calls += 1;
      return this.#calls;
    }
  }
  const mutex = () => {
    let last = Promise.resolve();
    return {
      name: 'mutex',
      needsAsync: true,
      around(_call, proceed) {
        const result = last.then(() => proceed());
        last = result.catch(() => {});
        return result;
      },
    };
  };
  const twice = (_call, proceed) =>
    proceed().catch((error) => {
      const { kind, mayRepeat } = verdictOf(error);
      return kind === 'failed' && mayRepeat ? proceed() : Promise.reject(error);
    });

  it.each([
    ['only watches', () => ({ name: 'a', afterReturning() {}, afterThrowing() {}, after() {} })],
    ['is an instance of a class', () => new Counter()],
    ['lets in one call at a time', mutex],
    [
      'runs the body again',
      () => ({ name: 'a', needsAsync: true, transaction: 'outside', around: twice }),
    ],
    [
      'waits first',
      () => ({ name: 'a', needsAsync: true, around: (_, go) => sleep(1).then(() => go()) }),
    ],
    ['names a method that the kit lacks', () => ({ ...passing(), pointcut: 'save' })],
    ['is a list', () => [passing(), [new Counter()]]],
  ])('passes if it %s', async (_title, make) => {
    expect((await checkAspect(make)).passed).toEqual(expect.arrayContaining(RULES.slice(1)));
  });

  it.each([
    ['needs async methods', { name: 'a', needsAsync: true, before() {} }],
    [
      'leaves the others alone',
      { name: 'a', perMethod: (m) => (m.isAsync ? { before() {} } : undefined) },
    ],
  ])('is not credited with "sync" if it %s', async (_title, aspect) => {
    expect((await checkAspect(() => aspect)).skipped).toEqual(['sync']);
  });

  it('passes while the test runner fakes the timers', async () => {
    vi.useFakeTimers();
    expect((await checkAspect(passing)).passed).toEqual(RULES);
  });
});

describe('an aspect that breaks a rule by design', () => {
  const promising = (around, traits?) => () => ({ name: 'a', needsAsync: true, around, ...traits });
  const standIn = (error) => (verdictOf(error).mayAnswer ? 'a fallback' : Promise.reject(error));

  it.each([
    ['errors', promising((_call, proceed) => proceed().catch(standIn), { transaction: 'outside' })],
    ['results', promising(async (_call, proceed) => ({ data: await proceed() }))],
    ['arguments', promising((call, proceed) => proceed([...call.args, 'a tenant']))],
  ])('passes the others once "%s" is excepted', async (rule, make) => {
    await expect(checkAspect(make)).rejects.toMatchObject({ violations: [{ rule }] });
    expect((await checkAspect(make, { except: [rule] })).skipped).toEqual(['sync', rule]);
  });
});

describe('an aspect with needs of its own', () => {
  it('gets the annotations that it looks for, and is not passed unchecked without', async () => {
    const Audited = createAnnotation('Audited');
    const make = () => ({
      name: 'audit',
      perMethod: (method) => (method.hasAnnotation(Audited) ? { before() {} } : undefined),
    });
    await expect(checkAspect(make)).rejects.toMatchObject({ code: 'HEDDLE_NOTHING_CHECKED' });
    expect((await checkAspect(make, { annotations: [Audited()] })).passed).toEqual(RULES);
  });

  it('gets the arguments that it insists on', async () => {
    const refusal = new TypeError('not a number');
    const make = () => ({
      name: 'numbers',
      before({ args }) {
        if (typeof args[0] !== 'number') throw refusal;
      },
    });
    await expect(checkAspect(make)).rejects.toMatchObject({ cause: refusal });
    expect((await checkAspect(make, { args: (n) => [n] })).passed).toEqual(RULES);
  });
});

describe('bad input', () => {
  it.each([
    ['the aspect itself', passing(), {}, 'HEDDLE_INVALID_ARGUMENT', /\(\) => aspect/],
    ['a factory of nothing', () => {}, {}, 'HEDDLE_INVALID_ASPECT', /got undefined/],
    ['a factory of an empty list', () => [], {}, 'HEDDLE_NOTHING_CHECKED', /advises none/],
    ['an unknown rule', passing, { except: ['error'] }, 'HEDDLE_INVALID_OPTION', /errors, this/],
    ['every rule excepted', passing, { except: RULES }, 'HEDDLE_INVALID_OPTION', /not all/],
    [
      'arguments that never differ',
      passing,
      { args: () => [1] },
      'HEDDLE_INVALID_OPTION',
      /"args"/,
    ],
    ['a timeout of 0', passing, { timeoutMs: 0 }, 'HEDDLE_INVALID_OPTION', /from 1 to/],
  ])('is refused: %s', async (_title, make, options, code, message) => {
    const error = await checkAspect(make, options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(HeddleError);
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
  });
});
