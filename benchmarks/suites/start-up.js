// An application as it starts: many classes are advised, and each method is called once.
import assert from 'node:assert/strict';
import { heapUsed } from '../harness/heap.js';
import { aspectsFor } from '../weavers/heddle.js';
import { decorate } from '../weavers/peers.js';
import { compile, tally, Workload } from '../weavers/workload.js';

const METHODS = Array.from({ length: 10 }, (_, index) => `method${index}`);
const load = new Workload({ count: 3 });

/** Each gives a function that advises a class, and returns an instance. */
const WEAVERS = {
  async 'Heddle in place'() {
    const [{ weaveInPlace }, aspects] = [await import('@heddle/core'), await aspectsFor(load)];
    return (Service) => new (weaveInPlace(Service, aspects))();
  },
  async 'Heddle weave'() {
    const [{ weave }, aspects] = [await import('@heddle/core'), await aspectsFor(load)];
    return (Service) => weave(new Service(), aspects);
  },
  async 'Heddle class decorators'() {
    const aspects = await aspectsFor(load);
    return (Service) => {
      for (const aspect of aspects) aspect(Service);
      return new Service();
    };
  },
  async 'Heddle method decorators'() {
    const aspects = await aspectsFor(load);
    return (Service) => {
      for (const name of METHODS) for (const aspect of aspects) decorate(aspect, Service, name);
      return new Service();
    };
  },
  async meld() {
    const { default: meld } = await import('meld');
    const aspects = load.each(`{ around(point) { ${load.work()} return point.proceed(); } }`);
    return (Service) => {
      for (const aspect of aspects) meld(Service.prototype, METHODS, aspect);
      return new Service();
    };
  },
};

async function oneWeaver() {
  const [{ createWeaver }, aspects] = [await import('@heddle/core'), await aspectsFor(load)];
  const weaver = createWeaver(aspects);
  return (Service) => new (weaver.subclass(Service))();
}

async function start(prepare, count) {
  const advise = await prepare();
  const members = METHODS.map((name) => `${name}(a, b) { return a + b; }`).join('\n');
  const classes = Array.from({ length: count }, (_, index) =>
    compile(`return class Service${index} { ${members} };`),
  );
  const before = await heapUsed();
  const startedAt = performance.now();
  const instances = classes.map(advise);
  let sum = 0;
  for (const instance of instances) for (const name of METHODS) sum += instance[name](0, 1);
  const ms = performance.now() - startedAt;
  const bytes = (await heapUsed()) - before;
  const calls = instances.length * METHODS.length;
  assert.deepEqual([sum, tally.count], [calls, calls * load.count]);
  return { ms, bytes: bytes / calls };
}

function againstMeld(id, title, unit) {
  const names = Object.keys(WEAVERS).filter((name) => name !== 'meld');
  const enter = (name) => [name, async () => ({ value: (await start(WEAVERS[name], 300))[unit] })];
  return {
    id,
    title,
    unit,
    starts: unit === 'ms' ? 4 : 1,
    contestants: Object.fromEntries([...names, 'meld'].map(enter)),
    targets: names.map((of) => ({ of, against: 'meld', atMost: 2 })),
  };
}

const perClass = (count) => async () => ({
  value: ((await start(oneWeaver, count)).ms * 1000) / count,
});

export default [
  againstMeld(
    'start-up-time',
    'Advise 300 classes of 10 methods with 3 aspects, and call each method once',
    'ms',
  ),
  againstMeld('start-up-heap', 'Heap for each of those methods', 'bytes'),
  {
    id: 'start-up-weaver',
    title: 'One weaver over many such classes, for each class',
    unit: 'µs',
    contestants: { '300 classes': perClass(300), '3,000 classes': perClass(3000) },
    targets: [{ of: '3,000 classes', against: '300 classes', atMost: 1.15 }],
  },
];
