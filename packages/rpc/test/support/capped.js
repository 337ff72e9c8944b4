// Sends, in each direction, values that are small in memory and would fill the heap as text.
import { connect, expose } from '@heddle/rpc';

const nest = (levels, wrap, value) => (levels === 0 ? value : nest(levels - 1, wrap, wrap(value)));
const terms = 'x'.repeat(20_000);

const VALUES = {
  'a shared string': () => Array.from({ length: 20_000 }, (_, id) => ({ id, terms })),
  'a shared key': () => Array(20_000).fill({ [terms]: 1 }),
  'shared arrays': () => nest(60, (it) => [it, it], []),
  'shared objects': () => nest(60, (it) => ({ a: it, b: it }), {}),
  'negative zeros': () => nest(60, (it) => [it, it], -0),
  escapes: () => Array(20_000).fill('\u0001€'.repeat(10_000)),
  'a joined string': () => nest(28, (it) => it + it, 'x'),
  'a deep value': () => nest(5000, (it) => [it], 1),
};

const service = { give: (name) => VALUES[name](), take: () => 'taken' };
await expose(service, { name: 'values', methods: ['give', 'take'] });
const remote = connect({ name: 'values', timeoutMs: 600_000 });
const codeOf = (call) => call.catch((error) => error.code);

const codes = {};
for (const [name, make] of Object.entries(VALUES)) {
  codes[name] = [await codeOf(remote.give(name)), await codeOf(remote.take(make()))];
}
console.log(JSON.stringify({ codes, afterwards: await remote.take() }));
