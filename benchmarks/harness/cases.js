// A suite is a module in ../suites whose default export is a list of cases:
//
//   {
//     id: 'retry',                        // unique among all suites
//     title: 'A call that succeeds at once',
//     needs: 'HEDDLE_NATS_URL',           // optional: skipped unless this variable is set
//     warmUpMs: 2000,                     // optional: for code that V8 takes long to optimise
//     waitsForSocket: true,               // optional: the mean of many windows counts, not the best
//     starts: 4,                          // optional: processes in a round, for one cold run in each
//     isSlow: true,                       // optional: with no target, it gets one round
//     contestants: {
//       // Runs in a process of its own, so it imports what it needs by itself.
//       async Heddle() {
//         return {
//           calls: 1000,                  // how many calls one run() makes
//           run() {},                     // may be async; returns what it computed
//           verify(runs, result) {},      // throws unless the work, advice included, was done
//           close() {},                   // optional
//         };
//       },
//     },
//     // The time of `of` divided by that of `against`, or by the fastest of several.
//     // `atMost` may be a function of the version of Node that the contestants run on.
//     targets: [{ of: 'Heddle', against: 'cockatiel', atMost: 1 / 1.5 }],
//   }
//
// A case that measures something other than time has a `unit`, and its contestants return
// `{ value }` in place of `run`.
import { readdirSync } from 'node:fs';

const SUITES = new URL('../suites/', import.meta.url);

export async function loadSuite(file) {
  const { default: cases } = await import(new URL(file, SUITES));
  return cases.map((each) => ({
    unit: 'ns',
    targets: [],
    warmUpMs: 500,
    starts: 1,
    ...each,
    file,
  }));
}

export async function loadCases(version = process.version) {
  const files = readdirSync(SUITES).filter((file) => file.endsWith('.js'));
  const cases = (await Promise.all(files.sort().map(loadSuite))).flat();
  const settle = ({ atMost, ...target }) => ({
    ...target,
    atMost: typeof atMost === 'function' ? atMost(version) : atMost,
  });
  return cases.map((each) => ({ ...each, targets: each.targets.map(settle) }));
}
