import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

/** Runs a program on the built packages, in which `other` is the CommonJS build. */
function run(program: string): unknown {
  const source = `import { createRequire } from 'node:module';
    import { cached } from '@heddle/cache';
    import { weave } from '@heddle/core';
    import { circuitBreaker, exclusive } from '@heddle/retry';
    const require = createRequire(import.meta.url);
    const other = { ...require('@heddle/cache'), ...require('@heddle/retry') };
    console.log(JSON.stringify(await (async () => { ${program} })()));`;
  const args = ['--input-type=module', '--eval', source];
  return JSON.parse(String(execFileSync(process.execPath, args, { cwd: import.meta.dirname })));
}

it("evicts takes the other build's cache", () => {
  const program = `const cache = cached();
    let loads = 0;
    const find = weave(() => ++loads, cache);
    return [find(), find(), weave(() => 'saved', other.evicts(cache, { all: true }))(), find()];`;
  expect(run(program)).toEqual([1, 1, 'saved', 2]);
});

it("circuitsOf takes the other build's breaker", () => {
  const program = `const breaker = circuitBreaker();
    weave(() => {}, breaker)();
    return other.circuitsOf(breaker).map(({ state }) => state);`;
  expect(run(program)).toEqual(['closed']);
});

it('a lock is one lock in both', () => {
  const program = `const key = () => 'one';
    const inner = weave(async () => 'ran', other.exclusive({ key }));
    const outer = weave(async () => inner(), exclusive({ key }));
    return Promise.all([outer(), inner().catch(({ code }) => code)]);`;
  expect(run(program)).toEqual(['ran', 'HEDDLE_LOCK_BUSY']);
});
