import { exponential } from '@heddle/retry';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

describe('exponential', () => {
  it.each([
    [{}, [100, 200, 400, 800]],
    [{ initialMs: 10, factor: 3, maxMs: 100 }, [10, 30, 90, 100]],
    [{ maxMs: 20 }, [20, 20, 20, 20]],
    [{ initialMs: 60_000 }, [60_000, 60_000, 60_000, 60_000]],
  ])('without jitter, turns %j into %j', (options, waits) => {
    const delay = exponential({ ...options, jitter: false });
    expect([1, 2, 3, 4].map((attempt) => delay(attempt))).toEqual(waits);
  });

  it.each([
    [5000, 5000],
    [5, 100],
    [3_600_000, 30_000],
    [Infinity, 30_000],
    [Number.NaN, 100],
    ['5000', 100],
    [undefined, 100],
  ])('for a retryAfterMs of %s, waits %i ms', (retryAfterMs, wait) => {
    expect(exponential({ jitter: 0 })(1, { retryAfterMs })).toBe(wait);
  });

  it('still spreads callers out at the cap', () => {
    const delay = exponential();
    expect(new Set(Array.from({ length: 50 }, () => delay(40))).size).toBeGreaterThan(10);
  });

  it('stays between the jittered floor and the cap, for any attempt', () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 1_000_000 }),
      fc.integer({ min: 1, max: 1000 }),
      fc.double({ min: 1, max: 50, noNaN: true }),
      fc.double({ min: 0, max: 1, noNaN: true }),
      fc.nat(10_000),
      (attempt, initialMs, factor, jitter, retryAfterMs) => {
        const wait = exponential({ initialMs, factor, jitter, maxMs: 5000 })(attempt, {
          retryAfterMs,
        });
        expect(wait).toBeLessThanOrEqual(5000);
        expect(wait).toBeGreaterThanOrEqual(initialMs * (1 - jitter));
        expect(wait).toBeGreaterThanOrEqual(Math.min(retryAfterMs, 5000));
      },
    );
    fc.assert(property, { seed: 1 });
  });
});
