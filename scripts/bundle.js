import { join } from 'node:path';
import { rolldown } from 'rolldown';

/** Loaded as a file of its own, it would take longer than all of core. */
const INLINED = ['reflect-metadata/lite'];

/**
 * Core keeps a copy of reflect-metadata 0.2 that the program has loaded. The inlined one need not
 * run then. If it did, it would register itself, and each look-up that finds nothing would ask both.
 */
const skipSecondPolyfill = {
  name: 'skip-second-polyfill',
  transform: {
    filter: { id: /ReflectLite\.js$/ },
    handler: (code) => ({
      code: `if (!(Symbol.for('@reflect-metadata:registry') in globalThis.Reflect)) {${code}\n}`,
      map: null,
    }),
  },
};

/** In CommonJS, `import()` becomes `require`, as Jest needs. These must load any kind of module. */
const KEEP_IMPORT = ['@heddle/loader', '@heddle/plugins'];

/** Files that a package loads by their paths, and does not export. They are ES modules for Node. */
const UNEXPORTED = { '@heddle/loader': ['hooks', 'runtime'] };

/**
 * Bundles a package to dist/esm and dist/cjs. Each entry point becomes one file. What several of
 * them use goes to a shared file, so that it exists once.
 */
export async function bundle(project) {
  const { exports, name } = project.manifest;
  const entriesFor = (condition) =>
    Object.values(exports)
      .filter((files) => files[condition])
      .map((files) => files[condition].slice('./dist/esm/'.length, -'.js'.length));
  await bundleAs('esm', [...entriesFor('import'), ...(UNEXPORTED[name] ?? [])], project);
  await bundleAs('cjs', entriesFor('require'), project);
}

async function bundleAs(format, entries, { dir, manifest }) {
  const build = await rolldown({
    cwd: dir,
    input: Object.fromEntries(entries.map((name) => [name, join(dir, 'src', `${name}.ts`)])),
    external: (id) => /^(?![./\0]|[A-Z]:\\)/.test(id) && !INLINED.includes(id),
    // Only for Node does the bundler give CommonJS an `import.meta.url`.
    platform: manifest.name in UNEXPORTED ? 'node' : 'neutral',
    plugins: [skipSecondPolyfill],
    transform: { target: 'es2022' },
    onwarn(warning) {
      throw new Error(`${manifest.name}: ${warning.message}`);
    },
  });
  await build.write({
    dir: join(dir, 'dist', format),
    format,
    sourcemap: true,
    chunkFileNames: 'shared-[name].js',
    comments: { legal: true, annotation: true, jsdoc: false },
    minifyInternalExports: false,
    dynamicImportInCjs: KEEP_IMPORT.includes(manifest.name),
    exports: 'named',
    esModule: true,
    strict: true,
  });
  await build.close();
}
