// Usage: npm run bench -- [--quick] [--node path/to/node] [case id prefix…]
import { parseArgs } from 'node:util';
import { loadCases } from './harness/cases.js';
import { printResult } from './harness/print.js';
import { race } from './harness/race.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, node: { type: 'string', default: process.execPath } },
});
const settings = {
  node: values.node,
  ...(values.quick ? { rounds: 1, milliseconds: 5 } : { rounds: 5, milliseconds: 200 }),
};

const all = await loadCases();
const chosen = all.filter(
  ({ id }) => positionals.length === 0 || positionals.some((it) => id.startsWith(it)),
);
if (chosen.length === 0)
  throw new Error(`No such case. Known: ${all.map(({ id }) => id).join(', ')}`);

for (const benchmark of chosen) {
  if (benchmark.needs && !process.env[benchmark.needs]) {
    console.log(`\nSkipped: ${benchmark.id} (set ${benchmark.needs})`);
    if (process.env.HEDDLE_NO_SKIP) process.exitCode = 1;
  } else {
    printResult(await race(benchmark, settings));
  }
}
