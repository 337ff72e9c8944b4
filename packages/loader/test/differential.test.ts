import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NODES, Project, REGISTER } from './support/project.js';
import { modules } from './support/shapes.js';

/** Describes all that a module exports. An object that comes again is a number, so identity counts. */
const PROBE = `async function describe(value, seen, isMethod) {
    if (Object(value) !== value) return String(value);
    if (seen.has(value)) return seen.get(value);
    seen.set(value, seen.size);
    const facts = { frozen: Object.isFrozen(value), tag: Object.prototype.toString.call(value) };
    const isFunction = typeof value === 'function';
    const keys = isFunction ? Object.keys(value) : Object.getOwnPropertyNames(value);
    for (const key of keys) facts['.' + key] = await describe(value[key], seen, Object.hasOwn(value, 'constructor') || key === 'run');
    for (const key of ['run', 'make']) facts[key] = await describe(value[key], seen, true);
    if (!isFunction) return facts;
    const attempt = async (act) => {
      try {
        const result = await act();
        return await describe(result?.next ? (await result.next()).value : result, seen);
      } catch (error) {
        return error.name;
      }
    };
    // A generator's stand-in is an ordinary function, and so does not refuse \`new\`.
    const isGenerator = facts.tag.includes('Generator');
    return {
      ...facts,
      shape: [value.name, value.length, String(value), value.constructor.name],
      // The wrapper of a method may inherit from it, to show the properties that it gets later.
      isPlain: isMethod || Object.getPrototypeOf(value) === value.constructor.prototype,
      prototype: await describe(value.prototype, seen),
      called: await attempt(() => value(1)),
      made: isGenerator || (await attempt(() => { const it = new value(1); return [it, it instanceof value]; })),
    };
  }
  const results = [];
  for (const file of FILES) {
    const loaded = await import(file);
    const before = globalThis.calls?.length;
    const facts = await describe([{ ...(loaded.default ?? loaded) }, [...kept.values()]], new Map());
    results.push({ facts, isAdvised: globalThis.calls?.length > before });
  }
  console.log(JSON.stringify(results));`;

const samples = fc.sample(modules, { seed: 32, numRuns: 300 });

it.each(NODES)(
  'generated modules behave the same, plain and woven, on %s',
  { timeout: 120_000 },
  async (node) => {
    const files = samples.map(({ extension }, index) => `./src/${index}.${extension}`);
    const project = new Project({
      ...Object.fromEntries(samples.map(({ source }, index) => [files[index], source])),
      'heddle.config.mjs': `globalThis.calls = [];
      export default [{ modules: 'src/**', aspects: { name: 'pass', around: (_, proceed) => (calls.push(1), proceed()) } }];`,
      'main.js': `const FILES = ${JSON.stringify(files)};
      ${PROBE}`,
    });
    const plain = await project.json(['main.js'], { node });
    const woven = await project.json([...REGISTER, 'main.js'], { node });
    for (const [index, { source }] of samples.entries()) {
      expect(woven[index].facts, source).toEqual(plain[index].facts);
      // Nothing can advise a frozen prototype. Every other module has something that must be advised.
      if (!source.includes('prototype = Object.freeze'))
        expect(woven[index].isAdvised, source).toBe(true);
    }
  },
);
