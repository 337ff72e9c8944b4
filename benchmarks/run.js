// Usage: npm run bench -- [--quick] [--node path/to/node] [case id prefix…]
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { loadCases } from './harness/cases.js';
import { printResult } from './harness/print.js';
import { race } from './harness/race.js';
import { saveResult } from './harness/results.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, node: { type: 'string', default: process.execPath } },
});
const { quick, node } = values;
const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();

const all = await loadCases();
const isChosen = ({ id }) => positionals.some((prefix) => id.startsWith(prefix));
const chosen = positionals.length > 0 ? all.filter(isChosen) : all;
if (chosen.length === 0) {
  throw new Error(`No such case. Known: ${all.map(({ id }) => id).join(', ')}`);
}

console.log(`Node ${version}. Lower is better.`);
for (const benchmark of chosen) {
  if (benchmark.needs && !process.env[benchmark.needs]) {
    console.log(`Skipped: ${benchmark.id} (set ${benchmark.needs})`);
    if (process.env.HEDDLE_NO_SKIP) process.exitCode = 1;
    continue;
  }
  const full = { rounds: benchmark.targets.length > 0 ? 5 : 3, pace: 1 };
  const result = await race(benchmark, { node, ...(quick ? { rounds: 1, pace: 0.002 } : full) });
  if (quick) {
    // So short a run shows that every contestant does its work. Its figures mean nothing.
    console.log(`Works: ${benchmark.id}`);
  } else {
    printResult(result);
    saveResult(version, result);
  }
}
