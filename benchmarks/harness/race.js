import { fork } from 'node:child_process';
import { on, once } from 'node:events';
import { windowsOf } from './windows.js';

const CONTESTANT = new URL('contestant.js', import.meta.url);
const TIME_LIMIT_MS = 300_000;

/** Starts a contestant. `next` gives its next message, and throws if it has ended without one. */
function enter({ file, id }, name, { pace, node }) {
  const child = fork(CONTESTANT, [file, id, name, pace], {
    execPath: node,
    execArgv: ['--expose-gc'],
    timeout: TIME_LIMIT_MS,
  });
  const messages = on(child, 'message', { close: ['close'] });
  const closed = once(child, 'close');
  async function next() {
    const [message] = (await messages.next()).value ?? [];
    if (message === 'ready' || Number.isFinite(message)) return message;
    throw new Error(`${id}: ${name} gave no figure.`);
  }
  return { name, child, next, closed };
}

/** Gives each contestant's figures. Their windows alternate, so all meet the same load on the host. */
async function measure(benchmark, names, settings) {
  const figures = new Map(names.map((name) => [name, []]));
  const waiting = new Set();
  try {
    for (const name of names) {
      const contestant = enter(benchmark, name, settings);
      waiting.add(contestant);
      const first = await contestant.next();
      if (first === 'ready') continue;
      // This one has measured itself, and takes no turns.
      figures.get(name).push(first);
      await contestant.closed;
      waiting.delete(contestant);
    }
    for (const window of windowsOf(benchmark, settings.pace)) {
      for (const { name, child, next } of waiting) {
        child.send(window);
        const figure = await next();
        if (window.counts) figures.get(name).push(figure);
      }
    }
    for (const { child, next, closed } of waiting) {
      child.send('stop');
      // It answers only once it has shown that its work was done.
      await next();
      await closed;
    }
  } finally {
    for (const { child } of waiting) child.kill();
  }
  return figures;
}

function geometricMean(...figures) {
  return Math.exp(figures.reduce((sum, each) => sum + Math.log(each), 0) / figures.length);
}

/** One case, and the figures of its rounds so far. */
export class Race {
  #figures;
  #started = 0;

  constructor(benchmark) {
    this.benchmark = benchmark;
    this.#figures = new Map(Object.keys(benchmark.contestants).map((name) => [name, []]));
  }

  /** Measures each contestant, in an order that differs from start to start. */
  async runRound(settings) {
    for (let start = 0; start < this.benchmark.starts * settings.pace; start++) {
      const names = [...this.#figures.keys()];
      names.push(...names.splice(0, this.#started++ % names.length));
      for (const [name, figures] of await measure(this.benchmark, names, settings)) {
        this.#figures.get(name).push(...figures);
      }
    }
  }

  get result() {
    const { id, title, unit, targets, waitsForSocket } = this.benchmark;
    // Whatever else the host is doing only ever adds time. For a size, the worst round counts.
    const alone = unit === 'bytes' ? Math.max : Math.min;
    const pick = waitsForSocket ? geometricMean : alone;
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
  return { of, against: rival, atMost, ratio };
}
