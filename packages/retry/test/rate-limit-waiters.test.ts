import { rateLimit } from '@heddle/retry';
import { expect, it, vi } from 'vitest';
import { useFakeTimers } from './support/fake-timers.js';
import { finish, outcomeOf, scripted } from './support/scripted.js';

useFakeTimers();

it('lets waiting calls in by order of arrival, with one timer for them all', async () => {
  const order = [];
  const limited = rateLimit({ limit: 10, perMs: 50, waitMs: 60_000 });
  const { service, starts } = scripted(limited, (id) => order.push(id));
  const ids = [...Array(1000).keys()];
  const calls = Promise.all(ids.map((id) => service.load(id)));
  // The other one sweeps the windows.
  expect(vi.getTimerCount()).toBe(2);
  await finish(calls);
  expect([order, starts]).toEqual([ids, ids.map((id) => 50 * Math.floor(id / 10))]);
});

it('refuses a waiting call as soon as the next window is too late for it', async () => {
  const { service } = scripted(rateLimit({ limit: 1, perMs: 100, waitMs: 250 }), 'ran');
  const startedAt = performance.now();
  const end = (outcome) => `${outcome.code ?? outcome} at ${performance.now() - startedAt}`;
  const calls = Array.from({ length: 5 }, () => service.load().then(end, end));
  expect(await finish(Promise.all(calls))).toEqual([
    ...['ran at 0', 'ran at 100', 'ran at 200'],
    ...Array(2).fill('HEDDLE_RATE_LIMITED at 200'),
  ]);
});

it('gives the place of a call that aborts to the next', async () => {
  const { service, starts } = scripted(rateLimit({ limit: 1, perMs: 100, waitMs: 500 }), 'ran');
  const controller = new AbortController();
  const calls = [service.load(), service.load(controller.signal), service.load()].map(outcomeOf);
  controller.abort('left');
  expect([await finish(Promise.all(calls)), starts]).toEqual([
    ['ran', 'left', 'ran'],
    [0, 100],
  ]);
});
