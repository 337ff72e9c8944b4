import { once } from 'node:events';
import { createServer } from 'node:http';
import { retry, TimeoutError, timeout } from '@heddle/retry';
import { describe, expect, it, onTestFinished } from 'vitest';

describe('against a flaky HTTP server', () => {
  it('gets through a reset, a 503 with Retry-After, and a stall', async () => {
    const arrivals = [];
    let stalled: Promise<unknown> | undefined;
    const script = [
      (response) => response.destroy(),
      (response) => response.writeHead(503, { 'retry-after': '1' }).end(),
      (response) => {
        stalled = once(response, 'close');
      },
      (response) => response.end('in stock'),
    ];
    const server = createServer((_, response) => {
      script[arrivals.push(performance.now()) - 1](response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => {
      server.close().closeAllConnections();
    });

    const errors = [];
    class Stock {
      @retry({ attempts: 4, onRetry: ({ error }) => errors.push(error) })
      @timeout(3000)
      async read({ signal }) {
        const response = await fetch(`http://127.0.0.1:${server.address().port}/`, { signal });
        if (response.ok) return response.text();
        const retryAfterMs = Number(response.headers.get('retry-after')) * 1000;
        throw Object.assign(new Error('refused'), { status: response.status, retryAfterMs });
      }
    }

    expect(await new Stock().read({ signal: new AbortController().signal })).toBe('in stock');
    expect(errors).toMatchObject([
      expect.any(TypeError),
      { status: 503 },
      expect.any(TimeoutError),
    ]);
    expect(arrivals[2] - arrivals[1]).toBeGreaterThan(900);
    // The client hung up on the request that stalled.
    await expect(stalled).resolves.toEqual([]);
  });
});
