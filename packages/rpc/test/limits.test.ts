import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { connect, expose } from '@heddle/rpc';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { expectFault } from './support/expect-fault.js';
import { openPorts } from './support/transports.js';

const nested = (levels) => `${'['.repeat(levels)}${']'.repeat(levels)}`;

async function start(echo, options?) {
  const { calling, serving } = openPorts(options);
  await expose({ echo }, { name: 'orders', methods: ['echo'], transport: serving });
  return calling;
}

it('refuses what is over a limit before it is written, under a heap of 128 MB', async () => {
  const args = ['--max-old-space-size=128', join(import.meta.dirname, 'support/capped.js')];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  const bothWays = (code) => [`HEDDLE_RPC_${code}`, `HEDDLE_RPC_${code}`];
  expect(JSON.parse(stdout)).toEqual({
    codes: {
      'a shared string': bothWays('TOO_LARGE'),
      'a shared key': bothWays('TOO_LARGE'),
      'shared arrays': bothWays('TOO_LARGE'),
      'shared objects': bothWays('TOO_LARGE'),
      'negative zeros': bothWays('TOO_LARGE'),
      escapes: bothWays('TOO_LARGE'),
      'a joined string': bothWays('TOO_LARGE'),
      'a deep value': bothWays('UNSENDABLE'),
    },
    afterwards: 'taken',
  });
});

it('sends a message of exactly the limit, and none of a byte more', async () => {
  const transport = await start(() => 'sent', { maxMessageBytes: 65_536 });
  const values = fc.array(fc.jsonValue({ stringUnit: 'binary', maxDepth: 3 }), { minLength: 20 });
  const property = fc.asyncProperty(values, async (given) => {
    const value = JSON.parse(JSON.stringify(given));
    const request = { jsonrpc: '2.0', id: 1, method: 'echo', params: [value, ''] };
    const room = 65_536 - Buffer.byteLength(JSON.stringify(request));
    const send = (bytes) => connect({ name: 'orders', transport }).echo(value, 'x'.repeat(bytes));
    expect(await send(room)).toBe('sent');
    await expectFault(send(room + 1), 'HEDDLE_RPC_TOO_LARGE', 'echo');
  });
  await fc.assert(property, { seed: 28, numRuns: 30 });
});

it('stops reading a value once it is over the limit', async () => {
  const remote = connect({ name: 'orders', transport: await start(() => {}) });
  const read = vi.fn();
  const last = Object.defineProperty({}, 'id', { get: read, enumerable: true });
  // Each takes six bytes.
  await expectFault(remote.echo('\0'.repeat(200_000), last), 'HEDDLE_RPC_TOO_LARGE', 'echo');
  expect(read).not.toHaveBeenCalled();
});

it('carries the deepest value that it writes, and takes no bracket in a string for a level', async () => {
  const remote = connect({ name: 'orders', transport: await start((value) => [value]) });
  for (const value of [JSON.parse(nested(99)), ['\\', `"${'['.repeat(300)}`]]) {
    expect(await remote.echo(value)).toEqual([value]);
  }
});

it('refuses a deeper request of another client', async () => {
  const echo = vi.fn();
  const message = `{"jsonrpc":"2.0","id":1,"method":"echo","params":${nested(101)}}`;
  const request = { service: 'orders', method: 'echo', message, metadata: {} };
  expect(await (await start(echo)).request(request, 10_000)).toContain('nested over 100 deep');
  expect(echo).not.toHaveBeenCalled();
});

it('refuses a deeper response of another provider', async () => {
  const { calling, serving } = openPorts();
  const handle = (_, respond) => respond(`{"jsonrpc":"2.0","id":1,"result":${nested(101)}}`);
  await serving.serve({ name: 'orders', methods: ['echo'], handle });
  const call = connect({ name: 'orders', transport: calling }).echo();
  expect((await expectFault(call, 'HEDDLE_RPC_MALFORMED', 'echo')).message).toContain('100 deep');
});
