import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { authorize, currentPrincipal, hasRole, runAs } from '@heddle/auth';
import { bearerContext, bearerMiddleware, currentToken } from '@heddle/auth/jwt';
import { weave } from '@heddle/core';
import express from 'express';
import Fastify from 'fastify';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { listen } from './support/listen.js';
import { bearer, now, sign, verify } from './support/tokens.js';

const place = weave(
  async ({ waitMs }) => {
    await setTimeout(waitMs);
    return { by: currentPrincipal().id };
  },
  authorize(hasRole('clerk')),
);

/** Sends the body a little after the headers, so that it arrives in an event of its own. */
function post(url, headers = {}, waitMs = 0) {
  return new Promise((resolve, reject) => {
    const options = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
    const sent = request(url, options, (response) => {
      const { statusCode: status, headers } = response;
      json(response)
        .catch(() => undefined)
        .then((body) => resolve({ status, headers, body }));
    });
    sent.on('error', reject).flushHeaders();
    setTimeout(15).then(() => sent.end(JSON.stringify({ waitMs })));
  });
}

const servers = {
  "Node's http"() {
    const authenticate = bearerMiddleware(verify);
    return listen((request, response) =>
      authenticate(request, response, () => {
        const chunks = [];
        request.on('data', (chunk) => chunks.push(chunk));
        request.on('end', () =>
          place(JSON.parse(Buffer.concat(chunks))).then(
            (result) => response.end(JSON.stringify(result)),
            (error) => response.writeHead(error.status).end(),
          ),
        );
      }),
    );
  },
  Express() {
    const app = express().use(bearerMiddleware(verify), express.json());
    return listen(app.post('/', async ({ body }, response) => response.json(await place(body))));
  },
  Fastify() {
    const app = Fastify({ forceCloseConnections: true });
    const withBearer = bearerContext(verify);
    app.addHook('onRequest', (request, _reply, done) => {
      withBearer(request.headers, done).catch(done);
    });
    onTestFinished(() => app.close());
    return app.post('/', ({ body }) => place(body)).listen({ port: 0, host: '127.0.0.1' });
  },
};

describe.each(Object.entries(servers))('on %s', (_, start) => {
  it('answers 200, 401 and 403 as the token deserves', async () => {
    const url = await start();
    const clerk = { roles: ['clerk'] };
    const cases = [
      [await bearer(clerk), 200],
      [{}, 401],
      [{ authorization: `bEARER  ${await sign(clerk)}` }, 200],
      [{ authorization: 'Basic YW5uOg==' }, 401],
      [{ authorization: 'Bearer' }, 401],
      [await bearer({ ...clerk, exp: now() - 1 }), 401],
      [await bearer(), 403],
    ];
    for (const [headers, status] of cases)
      expect(await post(url, headers)).toMatchObject({ status });
  });

  it('keeps the principals of concurrent requests apart, on reused connections too', async () => {
    const url = await start();
    for (const round of ['first', 'second']) {
      const ids = Array.from({ length: 30 }, (_, index) => `${round}-${index}`);
      const answers = ids.map(async (sub, index) =>
        post(url, await bearer({ sub, roles: ['clerk'] }), index % 7),
      );
      expect((await Promise.all(answers)).map(({ body }) => body.by)).toEqual(ids);
    }
  });

  it('does not lend a request the principal that started the server', async () => {
    const url = await runAs({ id: 'root', roles: ['clerk'] }, start);
    expect(await post(url)).toMatchObject({ status: 401 });
  });
});

describe('bearerMiddleware', () => {
  async function serve(...options) {
    const authenticate = bearerMiddleware(...options);
    const reached = vi.fn((response) => response.end());
    const url = await listen((request, response) =>
      authenticate(request, response, () => reached(response)),
    );
    return { url, reached };
  }

  it('gives listeners the principal of the last middleware, as it does the handler', async () => {
    const [outer, inner] = ['outer', 'inner'].map((id) => bearerMiddleware(() => ({ id })));
    const url = await listen((request, response) =>
      outer(request, response, () =>
        inner(request, response, () =>
          request.resume().on('end', () => response.end(JSON.stringify(currentPrincipal()))),
        ),
      ),
    );
    expect((await post(url, await bearer())).body).toEqual({ id: 'inner' });
  });

  it('lets a request with no token reach an open route', async () => {
    expect(await post((await serve(verify)).url)).toMatchObject({ status: 200 });
  });

  it.each([
    [{}, 'Bearer', 'HEDDLE_UNAUTHENTICATED'],
    [{ authorization: 'Bearer junk' }, 'Bearer error="invalid_token"', 'HEDDLE_INVALID_TOKEN'],
  ])(
    'turns %j away with a challenge when a token is required',
    async (headers, challenge, code) => {
      const onError = vi.fn();
      const { url, reached } = await serve(verify, { required: true, onError });
      expect(await post(url, headers)).toMatchObject({
        status: 401,
        headers: { 'www-authenticate': challenge },
        body: { code },
      });
      expect(onError.mock.calls).toMatchObject([[{ code }, { method: 'POST' }]]);
      expect(reached).not.toHaveBeenCalled();
    },
  );

  it.each([
    ['fails', () => Promise.reject(new Error('hidden-host is down')), 'hidden-host'],
    ['gives no principal', () => true, 'its result is no principal'],
  ])('answers 503 and warns if the verifier %s', async (_, broken, warning) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const { url, reached } = await serve(broken);
    const { status, body } = await post(url, await bearer());
    expect([status, body.message]).toEqual([503, 'The token cannot be verified.']);
    expect(warn.mock.calls[0][0].message).toContain(warning);
    expect(reached).not.toHaveBeenCalled();
  });
});

it('keeps the token for handing on, but not under another principal', async () => {
  const token = await sign();
  const seen = await bearerContext(verify)({ authorization: `Bearer ${token}` }, () => [
    currentToken(),
    runAs({ id: 'bob' }, currentToken),
    JSON.stringify(currentPrincipal()).includes(token),
  ]);
  expect(seen).toEqual([token, undefined, false]);
});
