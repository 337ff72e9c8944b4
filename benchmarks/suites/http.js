// The cost of one call, over a fetch that does no I/O. Heddle runs with its defaults, so its figures
// include the timeout, the size limit and the checks of every value.
import assert from 'node:assert/strict';

const CALLS = 50;
const baseUrl = 'http://albums.test/api';
const headers = { authorization: 'Bearer token' };
const album = { id: 17, userId: 2, title: 'Kind of Blue' };
const reply = JSON.stringify(album);
const replyInit = {
  headers: { 'content-type': 'application/json', 'content-length': String(reply.length) },
};

/** Each of these takes the fetch, and returns the read and the create of one client. */
const clients = {
  async Heddle(fetch) {
    const { createClient, get, post } = await import('@heddle/http');
    const client = createClient(
      { baseUrl, headers, fetch },
      { read: get('/albums/{id}').query().returns(), create: post('/albums').body().returns() },
    );
    return {
      read: () => client.read({ path: { id: 17 }, query: { expand: 'all tracks' } }),
      create: () => client.create({ body: album }),
    };
  },
  async 'openapi-fetch'(fetch) {
    const { default: createClient } = await import('openapi-fetch');
    const client = createClient({ baseUrl, headers, fetch });
    return {
      read: () =>
        client.GET('/albums/{id}', {
          params: { path: { id: 17 }, query: { expand: 'all tracks' } },
        }),
      create: () => client.POST('/albums', { body: album }),
      bodyOf: (result) => result.data,
    };
  },
  async 'by hand'(fetch) {
    const read = async (id, expand) => {
      const url = `${baseUrl}/albums/${id}?expand=${encodeURIComponent(expand)}`;
      return (await fetch(url, { headers })).json();
    };
    const create = async (body) => {
      const response = await fetch(`${baseUrl}/albums`, {
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json' },
        body: JSON.stringify(body),
      });
      return response.json();
    };
    return { read: () => read(17, 'all tracks'), create: () => create(album) };
  },
};

/** openapi-fetch has no timeout of its own. This is the one that its users write. */
async function openapiFetchWithTimeout(fetch) {
  const { default: createClient } = await import('openapi-fetch');
  const client = createClient({ baseUrl, headers, fetch });
  return {
    async read() {
      const controller = new AbortController();
      const timer = setTimeout(() => controller.abort(), 30_000);
      try {
        return await client.GET('/albums/{id}', {
          params: { path: { id: 17 }, query: { expand: 'all tracks' } },
          signal: controller.signal,
        });
      } finally {
        clearTimeout(timer);
      }
    },
    bodyOf: (result) => result.data,
  };
}

const requests = {
  read: { method: 'GET', url: `${baseUrl}/albums/17?expand=all%20tracks`, body: '' },
  create: { method: 'POST', url: `${baseUrl}/albums`, body: reply },
};

function contestant(makeClient, operation, buildsRequest) {
  return async () => {
    let fetched = 0;
    let last;
    const client = await makeClient(async (input, init) => {
      fetched++;
      last = buildsRequest ? [new Request(input, init)] : [input, init];
      return new Response(reply, replyInit);
    });
    const { [operation]: call, bodyOf = (result) => result } = client;
    return {
      calls: CALLS,
      async run() {
        let result;
        for (let index = 0; index < CALLS; index++) result = await call();
        return result;
      },
      async verify(runs, result) {
        assert.equal(fetched, runs * CALLS);
        assert.deepEqual(bodyOf(result), album);
        const sent = new Request(...last);
        const { method, url } = sent;
        assert.deepEqual({ method, url, body: await sent.text() }, requests[operation]);
        assert.equal(sent.headers.get('authorization'), headers.authorization);
      },
    };
  };
}

function race(id, title, operation, { buildsRequest = false, rivals = {} } = {}) {
  const entries = Object.entries({ ...clients, ...rivals });
  return {
    id,
    title,
    contestants: Object.fromEntries(
      entries.map(([name, make]) => [name, contestant(make, operation, buildsRequest)]),
    ),
    targets: ['openapi-fetch', ...Object.keys(rivals)].map((against) => ({
      of: 'Heddle',
      against,
      atMost: 1,
    })),
  };
}

export default [
  race('http-get', 'A GET with a path value, a query and a JSON response', 'read'),
  race('http-post', 'A POST with a JSON body and a JSON response', 'create'),
  // A real fetch begins by making a Request, and that is where a signal costs the most.
  race('http-request', 'The same GET, over a fetch that makes a Request first', 'read', {
    buildsRequest: true,
    rivals: { 'openapi-fetch with a timeout': openapiFetchWithTimeout },
  }),
];
