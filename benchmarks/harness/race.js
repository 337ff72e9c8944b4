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
  const rounds = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < settings.rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length];
      rounds.get(name).push(await measureOnce(benchmark, name, settings));
    }
  }
  const { id, title, unit, targets } = benchmark;
  // Whatever else the host is doing only ever adds time. For a size, the worst round counts.
  const pick = unit === 'bytes' ? Math.max : Math.min;
  const figures = Object.fromEntries([...rounds].map(([name, all]) => [name, pick(...all)]));
  return { id, title, unit, figures, targets: targets.map((target) => judge(target, figures)) };
}

/** A target with no `against` bounds the figure itself. */
function judge({ of, against = [], atMost }, figures) {
  const [rival] = [against].flat().sort((a, b) => figures[a] - figures[b]);
  const ratio = figures[of] / (rival === undefined ? 1 : figures[rival]);
  if (Number.isNaN(ratio)) throw new Error(`The target for ${of} names an unknown contestant.`);
  return { of, against: rival, atMost, ratio, isMet: ratio <= atMost };
}
