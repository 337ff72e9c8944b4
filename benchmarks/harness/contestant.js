// Measures one contestant of one case in this process, and sends the figure to the parent.
import { on } from 'node:events';
import { measure, do_not_optimize as use } from 'mitata';
import { loadSuite } from './cases.js';
import { windowsOf } from './windows.js';

const [file, id, name, pace = 1] = process.argv.slice(2);
const benchmark = (await loadSuite(file)).find((it) => it.id === id);
const { value, calls = 1, run, verify, close } = await benchmark.contestants[name]();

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

  const medians = [];
  // Under a profiler there is no parent to wait for.
  for await (const { ms } of process.send ? turns(medians) : windowsOf(benchmark, pace)) {
    const options = { min_cpu_time: ms * 1e6, min_samples: 2, warmup_samples: 0, gc: false };
    medians.push((await measure(sample, options)).p50 / calls);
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
    yield message;
    process.send(medians.at(-1));
  }
}

const figure = value ?? (await time());
await close?.();
if (process.send) process.send(figure, () => process.exit(0));
else console.log(figure);
