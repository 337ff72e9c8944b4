// Measures one contestant of one case in this process, and sends the figure to the parent.
import { measure, do_not_optimize as use } from 'mitata';
import { loadSuite } from './cases.js';

const WINDOWS = 2;
const WINDOW_MS = 60;

const [file, id, name, pace = 1] = process.argv.slice(2);
const { contestants, warmUpMs } = (await loadSuite(file)).find((each) => each.id === id);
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

  const lasting = (ms) => ({
    min_cpu_time: ms * 1e6 * pace,
    min_samples: 2,
    warmup_samples: 0,
    gc: false,
  });
  await measure(sample, lasting(warmUpMs));
  const medians = [];
  while (medians.length < WINDOWS) medians.push((await measure(sample, lasting(WINDOW_MS))).p50);
  await verify(runs, result);
  return Math.min(...medians) / calls;
}

const figure = value ?? (await time());
await close?.();
if (process.send) process.send(figure, () => process.exit(0));
else console.log(figure);
