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

/** One case, and the figures of its rounds so far. */
export class Race {
  #figures;
  #round = 0;

  constructor(benchmark) {
    this.benchmark = benchmark;
    this.#figures = new Map(Object.keys(benchmark.contestants).map((name) => [name, []]));
  }

  /** Measures each contestant once, in an order that differs from round to round. */
  async runRound(settings) {
    const names = [...this.#figures.keys()];
    for (const index of names.keys()) {
      const name = names[(index + this.#round) % names.length];
      this.#figures.get(name).push(await measureOnce(this.benchmark, name, settings));
    }
    this.#round++;
  }

  get result() {
    const { id, title, unit, targets } = this.benchmark;
    // Whatever else the host is doing only ever adds time. For a size, the worst round counts.
    const pick = unit === 'bytes' ? Math.max : Math.min;
    const figures = Object.fromEntries(
      [...this.#figures].map(([name, all]) => [name, pick(...all)]),
    );
    return { id, title, unit, figures, targets: targets.map((target) => judge(target, figures)) };
  }
}

/** A target with no `against` bounds the figure itself. */
function judge({ of, against = [], atMost }, figures) {
  const [rival] = [against].flat().sort((a, b) => figures[a] - figures[b]);
  const ratio = figures[of] / (rival === undefined ? 1 : figures[rival]);
  if (Number.isNaN(ratio)) throw new Error(`The target for ${of} names an unknown contestant.`);
  return { of, against: rival, atMost, ratio, isMet: ratio <= atMost };
}
