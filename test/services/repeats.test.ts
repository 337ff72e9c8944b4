import { weave } from '@heddle/core';
import { retry } from '@heddle/retry';
import { describe, expect, it, vi } from 'vitest';
import { closedUrl } from '../../packages/http/test/support/server.js';
import { POSTERS, refuse, serve } from './clients.js';

const hangUp = (response) => response.destroy();

async function attemptsOf(send, options = {}) {
  const body = vi.fn(send);
  const call = weave(async () => body(), retry({ attempts: 2, delay: 0, ...options }));
  await expect(call()).rejects.toThrow();
  return body.mock.calls.length;
}

describe.each(Object.entries(POSTERS))('a POST of %s under retry', (_, post) => {
  it.each([
    [400, 1],
    [429, 2],
    [500, 1],
    [502, 1],
    [503, 2],
    [504, 1],
  ])('that gets %i is sent %i times', async (status, count) => {
    const url = await serve(refuse(status));
    expect(await attemptsOf(() => post(url))).toBe(count);
  });

  it('is not sent again after a 500, whatever the filter says', async () => {
    const url = await serve(refuse(500));
    expect(await attemptsOf(() => post(url), { retryOn: () => true })).toBe(1);
  });

  it('is sent again if it could not connect', async () => {
    const url = await closedUrl();
    expect(await attemptsOf(() => post(url))).toBe(2);
  });

  it.each([refuse(500), hangUp])(
    'is sent again if it has an Idempotency-Key (%#)',
    async (answer) => {
      const url = await serve(answer);
      expect(await attemptsOf(() => post(url, { 'Idempotency-Key': 'a1' }))).toBe(2);
    },
  );

  it('is not sent again if the client gave up waiting', async () => {
    const url = await serve(() => {});
    expect(await attemptsOf(() => post(url, {}, 50))).toBe(1);
  });
});

// ky throws the error of fetch as it is, which does not show the request.
it.each(['axios', 'got'])(
  'a POST of %s is not sent again if the server hung up',
  async (client) => {
    const url = await serve(hangUp);
    expect(await attemptsOf(() => POSTERS[client](url))).toBe(1);
  },
);
