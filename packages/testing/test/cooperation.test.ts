import { setTimeout as sleep } from 'node:timers/promises';
import { withSignal } from '@heddle/core';
import {
  bindContext,
  createSlot,
  Lifetime,
  verdictOf,
  withoutContext,
} from '@heddle/core/authoring';
import { checkAspect } from '@heddle/testing';
import { describe, expect, it } from 'vitest';

const RULES = ['context', 'signal', 'verdict', 'traits'];
const OTHERS = ['arguments', 'results', 'errors', 'this', 'calls', 'instances', 'rejections'];

const check = (rule, make) =>
  checkAspect(() => ({ name: 'tried', needsAsync: true, ...make() }), {
    except: [...OTHERS, ...RULES.filter((each) => each !== rule)],
  });

const tenant = createSlot('test.tenant', { identity: true });

/** Lets in one call at a time. Each is started by the end of the one before. */
const queue = (wrap) => () => {
  const waiting = [];
  return {
    around: (_call, proceed) =>
      new Promise((resolve) => {
        const next = () => void (waiting.shift() && waiting[0]?.());
        if (waiting.push(wrap(() => resolve(proceed().finally(next)))) === 1) waiting[0]();
      }),
  };
};

const memo = (traits) => () => {
  let kept;
  return { ...traits, around: (_call, proceed) => (kept ??= proceed()) };
};

const afterFailure = (isWanted, act, traits?) => () => ({
  ...traits,
  around: (_call, proceed) =>
    proceed().catch((error) => (isWanted(verdictOf(error)) ? act(proceed) : Promise.reject(error))),
});
const repeat = (proceed) => proceed();
const answer = () => 'a stand-in';
const isRepeatable = ({ kind, mayRepeat }) => kind === 'failed' && mayRepeat;
const outside = { transaction: 'outside' };

const asAcme = (traits) => () => ({ ...traits, around: (_, go) => tenant.run('acme', () => go()) });

const late = () => new Error('too late');
function limited(call, proceed) {
  const lifetime = new Lifetime(call);
  lifetime.abortAfter(1, late);
  return lifetime.race(lifetime.run(() => proceed()));
}
const raced = (_call, proceed) =>
  Promise.race([proceed(), sleep(1).then(() => Promise.reject(late()))]);

describe('the rules of cooperation', () => {
  it.each([
    [
      'context',
      'leaves the context',
      () => ({ around: (_, go) => withoutContext(go) }),
      /empty slot/,
    ],
    ['context', 'starts a call from another', queue((start) => start), /another caller's slot/],
    [
      'context',
      'drops the signal',
      () => ({ around: (_, go) => withSignal(undefined, go) }),
      /signal aborted/,
    ],
    ['signal', 'races the body with a timer', () => ({ around: raced }), /did not abort/],
    [
      'verdict',
      'repeats an exit',
      afterFailure(({ kind }) => kind === 'exit', repeat),
      /exit, and ran 2/,
    ],
    [
      'verdict',
      'repeats a denial',
      afterFailure(({ kind }) => kind === 'denied', repeat),
      /denial, and ran 2/,
    ],
    [
      'verdict',
      'repeats what may have happened',
      afterFailure(({ kind }) => kind === 'uncertain', repeat),
      /commit, and ran 2/,
    ],
    [
      'verdict',
      'ignores mayRepeat',
      afterFailure(({ kind }) => kind === 'failed', repeat),
      /retryable: false/,
    ],
    ['verdict', 'answers everything', afterFailure(() => true, answer), /exit, but the caller got/],
    [
      'verdict',
      'answers after a commit',
      afterFailure(({ kind }) => kind === 'uncertain', answer),
      /commit, but/,
    ],
    ['traits', 'answers, and does not say so', memo({}), /answers: true/],
    ['traits', 'answers, and denies it', memo({ answers: false }), /answers: true/],
    ['traits', 'repeats', afterFailure(isRepeatable, repeat), /ran 2 times.*'outside'/],
    [
      'traits',
      'recovers',
      afterFailure(() => true, answer, { transaction: 'anywhere' }),
      /got a result.*'outside'/,
    ],
    ['traits', 'sets the tenant', asAcme({}), /identifies: true/],
  ])('"%s" is broken by an aspect that %s', async (rule, _, make, problem) => {
    await expect(check(rule, make)).rejects.toMatchObject({
      violations: [{ rule, problem: expect.stringMatching(problem) }],
    });
  });

  it.each([
    ['context', 'binds what it queues', queue(bindContext)],
    ['signal', 'aborts a lifetime', () => ({ around: limited })],
    ['verdict', 'repeats only what it may', afterFailure(isRepeatable, repeat)],
    ['verdict', 'answers only what it may', afterFailure(({ mayAnswer }) => mayAnswer, answer)],
    ['traits', 'says that it answers', memo({ answers: true })],
    ['traits', 'says that it repeats', afterFailure(isRepeatable, repeat, outside)],
    ['traits', 'says that it identifies', asAcme({ identifies: true })],
  ])('"%s" is kept by an aspect that %s', async (rule, _, make) => {
    expect((await check(rule, make)).passed).toEqual([rule]);
  });
});
