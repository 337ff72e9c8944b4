import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';

async function timeToLoad(load, name, exported) {
  const start = performance.now();
  const loaded = await load(name);
  const value = performance.now() - start;
  assert.equal(typeof loaded[exported], 'function');
  return { value };
}

const [byImport, byRequire] = [(name) => import(name), createRequire(import.meta.url)];

async function gzippedSize() {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents: "export * from '@heddle/core';", resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return { value: gzipSync(outputFiles[0].contents).length / 1000 };
}

export default [
  {
    id: 'loading-time',
    title: 'Load @heddle/core in a new process',
    unit: 'ms',
    starts: 4,
    contestants: {
      import: () => timeToLoad(byImport, '@heddle/core', 'weave'),
      require: () => timeToLoad(byRequire, '@heddle/core', 'weave'),
      'import meld': () => timeToLoad(byImport, 'meld', 'default'),
      'require meld': () => timeToLoad(byRequire, 'meld', 'around'),
    },
  },
  {
    id: 'loading-size',
    title: 'All of @heddle/core, minified and gzipped',
    unit: 'kB',
    contestants: {
      'with reflect-metadata': gzippedSize,
    },
  },
];
