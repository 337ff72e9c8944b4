import { onSettled, weave } from '@heddle/core';
import { describe, expect, it } from 'vitest';

/** More than it takes for a chain to be compiled. */
const CALLS = 1100;
const outcomesOf = (call) => new Set(Array.from({ length: CALLS }, call));

describe('a method behaves the same before and after its chain is compiled', () => {
  it('with a result that throws for a property it lacks', () => {
    const settings = new Proxy({}, { get: (_target, key) => expect.unreachable(String(key)) });
    let finished = 0;
    const load = weave(() => settings, { name: 'count', after: () => void finished++ });
    expect(outcomesOf(() => load() === settings)).toEqual(new Set([true]));
    expect(finished).toBe(CALLS);
  });

  it.each([null, undefined, false])('with an onSettled function that returns %s', (skip) => {
    function* titles() {
      yield 'Emma';
    }
    const woven = weave(titles, { name: 'sampled', around: onSettled(() => skip) });
    expect(outcomesOf(() => [...woven()].join())).toEqual(new Set(['Emma']));
  });
});
