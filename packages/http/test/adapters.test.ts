import { defineAspect, explain, isProxy } from '@heddle/core';
import { createClient, get, head } from '@heddle/http';
import { firstValueFrom, from, Observable } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { failureOf } from './support/failure.js';
import { reply, serve, silence } from './support/server.js';

const observable = (send) =>
  new Observable((subscriber) => {
    const controller = new AbortController();
    subscriber.add(() => controller.abort());
    return from(send(controller.signal)).subscribe(subscriber);
  });

describe('withResponse()', () => {
  it.each([
    [get, [1]],
    [head, undefined],
  ])('gives the status, headers and URL with the body (%#)', async (verb, body) => {
    const server = await serve(reply(201, [1], { etag: '"1"' }));
    const { headers, ...rest } = await server.method(verb('/a').returns().withResponse())();
    expect(rest).toEqual({ status: 201, url: `${server.baseUrl}/a`, body });
    expect(headers.get('etag')).toBe('"1"');
  });

  it('still throws for a bad status', async () => {
    const server = await serve(reply(404));
    expect((await failureOf(server.method(get('/a').withResponse()))).status).toBe(404);
  });
});

describe('an adapter', () => {
  it('can make a cold Observable, which sends once for each subscriber', async () => {
    const server = await serve((response, _, count) => reply(200, [count])(response));
    const albums = server.method(get('/a/{x}').adapt(observable))({ path: { x: 1 } });
    expect(albums).toBeInstanceOf(Observable);
    expect([await firstValueFrom(albums), await firstValueFrom(albums)]).toEqual([[1], [2]]);
    expect(server.requests.map(({ url }) => url)).toEqual(['/api/a/1', '/api/a/1']);
  });

  it('gets the whole response if that is declared, and any failure', async () => {
    const server = await serve(reply(201, [1]));
    const call = server.method(get('/a').withResponse().adapt(observable));
    expect(await firstValueFrom(call())).toMatchObject({ status: 201, body: [1] });
    await expect(firstValueFrom(call(17))).rejects.toThrow('but got a number');
    await expect(firstValueFrom(call({ signal: 1 }))).rejects.toThrow('must be an AbortSignal');
  });

  it.each([undefined, new AbortController().signal])(
    'stops the request by its own signal (%#)',
    async (signal) => {
      const server = await serve(silence);
      const subscription = server.method(get('/a').adapt(observable))({ signal }).subscribe();
      await vi.waitFor(() => expect(server.requests).toHaveLength(1), 20_000);
      subscription.unsubscribe();
      await server.requests[0].closed;
    },
  );

  it('leaves the signal of the call in force', async () => {
    const controller = new AbortController();
    const server = await serve(() => controller.abort('enough'));
    const albums = server.method(get('/a').adapt(observable))({ signal: controller.signal });
    await expect(firstValueFrom(albums)).rejects.toBe('enough');
  });

  it('is outside the aspects, which see an async method and its result', async () => {
    const { baseUrl } = await serve(reply(200, [1]));
    const seen = [];
    const watch = defineAspect({
      name: 'watch',
      needsAsync: true,
      afterReturning: ({ method }, result) => void seen.push([method.name, result]),
    });
    const client = createClient({ baseUrl, aspects: watch }, { list: get('/a').adapt(observable) });
    const albums = client.list();
    expect(seen).toEqual([]);
    await firstValueFrom(albums);
    expect(seen).toEqual([['list', [1]]]);
    expect(isProxy(client)).toBe(true);
    expect(explain(Object.getPrototypeOf(client))).toEqual([
      { method: 'list', aspects: ['watch'] },
    ]);
  });
});
