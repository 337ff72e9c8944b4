import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';

async function timeToLoad(load) {
  const start = performance.now();
  const { weave } = await load('@heddle/core');
  const value = performance.now() - start;
  assert.equal(typeof weave, 'function');
  return { value };
}

async function gzippedSize(external) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents: "export * from '@heddle/core';", resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    external,
    write: false,
  });
  return { value: gzipSync(outputFiles[0].contents).length / 1000 };
}

export default [
  {
    id: 'loading-time',
    title: 'Load @heddle/core in a new process',
    unit: 'ms',
    contestants: {
      import: () => timeToLoad((name) => import(name)),
      require: () => timeToLoad(createRequire(import.meta.url)),
    },
  },
  {
    id: 'loading-size',
    title: 'All of @heddle/core, minified and gzipped',
    unit: 'kB',
    contestants: {
      alone: () => gzippedSize(['reflect-metadata/lite']),
      'with reflect-metadata': () => gzippedSize([]),
    },
  },
];
