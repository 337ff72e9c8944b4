import { fork } from 'node:child_process';
import { once } from 'node:events';

const CONTESTANT = new URL('contestant.js', import.meta.url);
const TIME_LIMIT_MS = 120_000;

async function measureOnce({ file, id }, name, { pace, node }) {
  const child = fork(CONTESTANT, [file, id, name, pace], {
    execPath: node,
    execArgv: ['--expose-gc'],
    timeout: TIME_LIMIT_MS,
  });
  let figure;
  child.on('message', (message) => {
    figure = message;
  });
  await once(child, 'close');
  if (!Number.isFinite(figure)) throw new Error(`${id}: ${name} gave no figure.`);
  return figure;
}

/** Runs a case in rounds, each in another order, so that drift falls on all contestants alike. */
export async function race(benchmark, settings) {
  const names = Object.keys(benchmark.contestants);
  const figures = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < settings.rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length];
      figures.get(name).push(await measureOnce(benchmark, name, settings));
    }
  }
  const medians = Object.fromEntries([...figures].map(([name, all]) => [name, median(all)]));
  const { id, title, unit } = benchmark;
  return { id, title, unit, medians, targets: benchmark.targets.map((it) => judge(it, medians)) };
}

function median(figures) {
  return figures.toSorted((a, b) => a - b)[Math.floor(figures.length / 2)];
}

/** A target with no `against` bounds the figure itself. */
function judge({ of, against = [], atMost }, medians) {
  const [rival] = [against].flat().sort((a, b) => medians[a] - medians[b]);
  const ratio = medians[of] / (rival === undefined ? 1 : medians[rival]);
  if (Number.isNaN(ratio)) throw new Error(`The target for ${of} names an unknown contestant.`);
  return { of, against: rival, atMost, ratio, isMet: ratio <= atMost };
}
