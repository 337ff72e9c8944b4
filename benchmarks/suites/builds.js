// What weaving adds to the time of a build.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { createProject, isQuick, moduleOf } from '../weavers/project.js';

/** Each makes out/main.mjs from main.ts, as for production: compiled from TypeScript, and minified. */
const HOSTS = {
  async webpack(root, heddle) {
    const { default: webpack } = await import('webpack');
    const loader = fileURLToPath(import.meta.resolve('swc-loader'));
    const jsc = { target: 'es2022', parser: { syntax: 'typescript' } };
    const stats = await promisify(webpack)({
      mode: 'production',
      target: 'node20',
      context: root,
      entry: './main.ts',
      output: { path: join(root, 'out'), filename: 'main.mjs', module: true },
      experiments: { outputModule: true },
      module: { rules: [{ test: /\.ts$/, loader, options: { jsc } }] },
      plugins: heddle ? [heddle()] : [],
    });
    assert.ok(!stats.hasErrors(), stats.toString('errors-only'));
  },
  async esbuild(root, heddle) {
    const { build } = await import('esbuild');
    await build({
      absWorkingDir: root,
      entryPoints: ['main.ts'],
      outfile: 'out/main.mjs',
      ...{ bundle: true, minify: true, platform: 'node', format: 'esm' },
      plugins: heddle ? [heddle()] : [],
    });
  },
  async rollup(root, heddle) {
    const { rollup } = await import('rollup');
    const plugins = await Promise.all(
      ['node-resolve', 'commonjs', 'swc', 'terser'].map((it) => import(`@rollup/plugin-${it}`)),
    );
    const [resolve, commonjs, swc, terser] = plugins.map((each) => each.default);
    const bundle = await rollup({
      input: join(root, 'main.ts'),
      logLevel: 'silent',
      plugins: [
        swc({ include: /\.ts$/, swc: { env: undefined, jsc: { target: 'es2022' } } }),
        ...[resolve(), commonjs(), terser(), heddle?.({ config: join(root, 'heddle.config.js') })],
      ],
    });
    await bundle.write({ file: join(root, 'out/main.mjs') });
  },
  async vite(root, heddle) {
    const { build } = await import('vite');
    const rollupOptions = { output: { entryFileNames: 'main.mjs' } };
    await build({
      ...{ root, configFile: false, logLevel: 'silent', ssr: { noExternal: true } },
      build: { ssr: 'main.ts', outDir: 'out', minify: true, rollupOptions },
      plugins: heddle ? [heddle()] : [],
    });
  },
};

/** Milliseconds from loading the bundler until it has written its output, with no cache. */
async function build(host, isWoven) {
  const indexes = [...Array(isQuick ? 10 : 1000).keys()];
  const root = createProject({
    ...Object.fromEntries(indexes.map((index) => [`src/${index}.ts`, moduleOf(index)])),
    // It keeps every export, so that both bundles hold the same program.
    'main.ts': `${indexes.map((it) => `import * as m${it} from './src/${it}.ts';`).join('\n')}
      const modules = (globalThis.modules = [${indexes.map((it) => `m${it}`)}]);
      const sum = modules.reduce((total, { find }) => total + find(1), 0);
      console.log(JSON.stringify([sum, globalThis.tally?.count ?? 0]));`,
  });
  const started = performance.now();
  const heddle = isWoven ? (await import(`@heddle/loader/${host}`)).default : undefined;
  await HOSTS[host](root, heddle);
  const value = performance.now() - started;
  const work = JSON.parse(execFileSync(process.execPath, [join(root, 'out/main.mjs')]));
  assert.deepEqual(work, [indexes.length, isWoven ? indexes.length * 3 : 0]);
  return { value };
}

export default Object.entries({
  webpack: 'webpack',
  esbuild: 'esbuild',
  rollup: 'Rollup',
  vite: 'Vite 8',
}).map(([host, name]) => ({
  id: `build-${host}`,
  title: `A minified build of 1,000 selected modules by ${name}`,
  unit: 'ms',
  isSlow: true,
  contestants: { Heddle: () => build(host, true), plain: () => build(host, false) },
  targets: host === 'webpack' ? [{ of: 'Heddle', against: 'plain', atMost: 1.5 }] : [],
}));
