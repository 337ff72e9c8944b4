import { weave } from '@heddle/core';
import { bulkhead, circuitBreaker } from '@heddle/retry';
import { describe, expect, it } from 'vitest';
import { failure, hang, outcomeOf } from './support/scripted.js';

describe.each([
  [
    'a circuit',
    (scope) => circuitBreaker({ failures: 1, scope }),
    (read) => outcomeOf(read(() => Promise.reject(failure()))),
  ],
  ['a bulkhead', (scope) => bulkhead({ limit: 1, scope }), (read) => void read(hang)],
])('the state of %s', (_, create, exhaust) => {
  const isRefused = async (method) => (await outcomeOf(method(() => 'ok'))) !== 'ok';

  describe.each(['weave', 'decorators'])('under %s', (way) => {
    it.each([
      [undefined, [true, false, true, false]],
      ['method', [true, false, true, false]],
      ['instance', [true, true, false, false]],
      ['shared', [true, true, true, true]],
    ])('with scope %s', async (scope, refused) => {
      const aspect = create(scope);
      const decorate = way === 'decorators' ? aspect : () => {};
      @decorate
      class Store {
        async read(body) {
          return body();
        }
        async write(body) {
          return body();
        }
      }
      @decorate
      class Other {
        async read(body) {
          return body();
        }
      }
      const [one, two, other] = [new Store(), new Store(), new Other()].map((target) =>
        way === 'weave' ? weave(target, aspect) : target,
      );
      await exhaust((body) => one.read(body));
      const methods = [one.read.bind(one), one.write.bind(one), two.read.bind(two)];
      expect(await Promise.all([...methods, other.read.bind(other)].map(isRefused))).toEqual(
        refused,
      );
    });
  });

  it('is kept for a lone function, which has no instance', async () => {
    const read = weave(async (body) => body(), create('instance'));
    await exhaust(read);
    expect(await isRefused(read)).toBe(true);
  });
});
