// Usage: npm run bench -- [--quick] [--rounds 3] [--node path/to/node]… [case id prefix…]
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { loadCases } from './harness/cases.js';
import { printResult } from './harness/print.js';
import { Race } from './harness/race.js';
import { saveRun } from './harness/results.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean' },
    rounds: { type: 'string', default: '3' },
    node: { type: 'string', multiple: true, default: [process.execPath] },
  },
});
const { quick } = values;
const rounds = quick ? 1 : Number(values.rounds);

const runs = [];
for (const node of values.node) runs.push(await runOn(node));
if (!quick && runs.every(({ isWhole }) => isWhole)) saveRun(runs);

async function runOn(node) {
  const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();
  const all = await loadCases(version);
  const races = racesOf(all);

  // A round takes in all cases, so that a slow minute on the host spoils only one round of each.
  for (let round = 1; round <= rounds; round++) {
    console.log(`Node ${version}: round ${round} of ${rounds}`);
    for (const race of races.filter(({ benchmark }) => takesPart(benchmark, round))) {
      await race.runRound({ node, pace: quick ? 0.002 : 1 });
    }
  }

  const results = races.map(({ result }) => result);
  for (const result of results) {
    // So short a run shows that every contestant does its work. Its figures mean nothing.
    if (quick) console.log(`Works: ${result.id}`);
    else printResult(result);
  }
  return { version, results, isWhole: results.length === all.length };
}

function racesOf(all) {
  const isChosen = ({ id }) => positionals.some((prefix) => id.startsWith(prefix));
  const chosen = positionals.length > 0 ? all.filter(isChosen) : all;
  if (chosen.length === 0) {
    throw new Error(`No such case. Known: ${all.map(({ id }) => id).join(', ')}`);
  }
  const skipped = chosen.filter(({ needs }) => needs && !process.env[needs]);
  for (const { id, needs } of skipped) console.log(`Skipped: ${id} (set ${needs})`);
  if (skipped.length > 0 && process.env.HEDDLE_NO_SKIP) process.exitCode = 1;
  return chosen.filter((each) => !skipped.includes(each)).map((each) => new Race(each));
}

/** A case with no target sits out every second round. If it is slow too, it has only the first. */
function takesPart({ targets, isSlow }, round) {
  return targets.length > 0 || (isSlow ? round === 1 : round % 2 === 1);
}
