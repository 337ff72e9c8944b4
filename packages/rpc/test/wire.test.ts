import { connect } from '@heddle/rpc';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeTransports, errorOf } from './support/transports.js';

const failure = (fields) => Object.assign(new Error('no'), fields);
const timeout = new DOMException('late', 'TimeoutError');

describeTransports('the wire', (start) => {
  const crossed = async (error) =>
    errorOf((await start({ fail: () => Promise.reject(error) })).remote.fail());
  const send = (transport, message) =>
    transport.request({ service: 'orders', method: 'echo', message, metadata: {} }, 10_000);

  it.each([
    [{ statusCode: 404 }, { status: 404 }],
    [
      { $metadata: { httpStatusCode: 403 } },
      { name: 'ForbiddenError', code: 'HEDDLE_FORBIDDEN', status: 403 },
    ],
    [{ $metadata: { httpStatusCode: 409 } }, { status: 409 }],
    [
      { code: 5, metadata: new Map() },
      { code: 5, status: 404 },
    ],
    [
      { status: 429, retryAfterMs: 5000 },
      { status: 429, retryAfterMs: 5000 },
    ],
    [
      { response: new Response(null, { status: 503, headers: { 'retry-after': '1.5' } }) },
      { status: 503, retryAfterMs: 1500 },
    ],
    [{ cause: { retryAfterMs: Infinity } }, { retryAfterMs: Number.MAX_SAFE_INTEGER }],
    [
      { name: 'AbortError', cause: timeout },
      { name: 'AbortError', timedOut: true },
    ],
  ])('carries what retry and the breaker judge by, over two hops (%#)', async (fields, arrives) => {
    const error = await crossed(await crossed(failure(fields)));
    expect({ ...error }).toEqual({ name: 'Error', ...arrives, service: 'orders', method: 'fail' });
  });

  it("carries the JSON-RPC code, and an unnamed error's class", async () => {
    class OutOfStock extends Error {}
    const error = await crossed(await crossed(new OutOfStock()));
    expect([error.rpcCode, error.name, error.className]).toEqual([-32000, 'Error', 'OutOfStock']);
  });

  it('cuts a message between characters', async () => {
    const { message } = await crossed(new Error(`${'a'.repeat(8191)}😀`));
    expect(message).toBe('a'.repeat(8191));
  });

  it("repeats a request's id digit for digit", async () => {
    const { calling } = await start({ echo: (value) => value ?? Promise.reject(failure()) });
    const ids = fc.oneof(
      fc.bigInt().map(String),
      fc.constantFrom('0.10000000000000000001', '1.5E+300'),
    );
    const property = fc.asyncProperty(ids, fc.json(), async (id, value) => {
      const head = `"jsonrpc":"2.0","method":"echo","note":"\\",\\"id\\":7\\\\","more":{"id":8}`;
      const response = await send(calling, `{${head},"id": ${id},"params":[${value}]}`);
      expect(response).toContain(`"id":${id},`);
    });
    await fc.assert(property, { seed: 19, examples: [['1790000000000000001', 'null']] });
  });

  // Version 0.1.0 wrote these very bytes, and read them.
  const call = '{"jsonrpc":"2.0","id":1,"method":"echo","params":[null],"undefined":[0]}';
  const thrown = { code: 'E_STOCK', status: 409, retryable: false };
  const answers = [
    [() => {}, '{"jsonrpc":"2.0","id":1,"result":null,"undefined":true}', undefined],
    [
      () => Promise.reject(failure(thrown)),
      '{"jsonrpc":"2.0","id":1,"error":{"code":-32000,"message":"no","data":' +
        '{"name":"Error","code":"E_STOCK","status":409,"retryable":false}}}',
      expect.objectContaining({ message: 'no', ...thrown }),
    ],
  ];

  it.each(answers)(
    'is that of version 0.1.0, on both sides (%#)',
    async (echo, answer, outcome) => {
      const { calling, serving, provider } = await start({ echo });
      expect(await send(calling, call)).toBe(answer);

      await provider.close();
      const handle = ({ message }, respond) => respond(message === call ? answer : '');
      await serving.serve({ name: 'orders', methods: ['echo'], handle });
      const remote = connect({ name: 'orders', transport: calling });
      expect(await remote.echo(undefined).catch((error) => error)).toEqual(outcome);
    },
  );
});
