// Measures one contestant of one case in this process, and sends the figure to the parent.
import { on } from 'node:events';
import { measure, do_not_optimize as use } from 'mitata';
import { loadSuite } from './cases.js';

const WINDOW_MS = 60;
/** With no parent, as under a profiler. */
const WINDOWS_ALONE = 6;

const [file, id, name, pace = 1] = process.argv.slice(2);
const { contestants, warmUpMs } = (await loadSuite(file)).find((it) => it.id === id);
const { value, calls = 1, run, verify, close } = await contestants[name]();

async function time() {
  let runs = 0;
  let result;
  const keep = (computed) => {
    runs++;
    result = computed;
    use(computed);
  };
  const first = run();
  const sample = first instanceof Promise ? async () => keep(await run()) : () => keep(run());
  keep(await first);

  const medianOver = async (ms) => {
    const options = { min_cpu_time: ms * 1e6 * pace, min_samples: 2, warmup_samples: 0, gc: false };
    return (await measure(sample, options)).p50 / calls;
  };
  await medianOver(warmUpMs);
  const medians = [];
  for await (const _ of process.send ? turns(medians) : Array(WINDOWS_ALONE)) {
    medians.push(await medianOver(WINDOW_MS));
  }
  await verify(runs, result);
  return Math.min(...medians);
}

/** Waits for the parent before each window, and sends it the figure of each. */
async function* turns(medians) {
  const messages = on(process, 'message');
  process.send('ready');
  for await (const [message] of messages) {
    if (message === 'stop') return;
    yield;
    process.send(medians.at(-1));
  }
}

const figure = value ?? (await time());
await close?.();
if (process.send) process.send(figure, () => process.exit(0));
else console.log(figure);
