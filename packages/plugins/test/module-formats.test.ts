// Runs both builds in Node itself, since the test runner has a module loader of its own.
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { build, node, packageDir } from './support/built.js';
import { dependingOn, link, pluginSource, scratch } from './support/scratch-project.js';

const esm = (name) => `export default ${pluginSource(name)};`;
const cjs = (name) => `module.exports = ${pluginSource(name)};`;
const compiled = (name) =>
  `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = ${pluginSource(name)};`;
const awaiting = (name) => `await new Promise((go) => setTimeout(go)); ${esm(name)}`;

/** By name: the fields of package.json, the main file, and its source. */
const FORMATS = {
  'cjs-index': [{}, 'index.js', cjs],
  'cjs-main-without-extension': [{ main: 'lib/main' }, 'lib/main.js', cjs],
  'cjs-compiled': [{ exports: './a.js' }, 'a.js', compiled],
  'cjs-require-only': [{ exports: { require: './a.cjs' } }, 'a.cjs', cjs],
  'esm-main': [{ type: 'module', main: 'a.js' }, 'a.js', esm],
  'esm-import-only': [{ exports: { '.': { types: './a.d.ts', import: './a.mjs' } } }, 'a.mjs', esm],
  'esm-nested': [{ exports: { browser: './no.js', node: { import: ['./a.mjs'] } } }, 'a.mjs', esm],
  'esm-module-sync': [{ exports: { 'module-sync': './a.mjs', default: './no.js' } }, 'a.mjs', esm],
  'esm-await': [{ type: 'module', exports: './a.js' }, 'a.js', awaiting],
  'esm-await-import-only': [{ exports: { import: './a.mjs' } }, 'a.mjs', awaiting],
};

const APPLICATIONS = {
  'main.mjs': `
    import { discoverPlugins } from '@heddle/plugins';
    const load = async (name) => (await import(name)).default;`,
  'main.cjs': `
    const { discoverPlugins } = require('@heddle/plugins');
    const load = require;`,
};

function install(name, fields, files) {
  const manifest = { name, heddle: { plugin: true }, ...fields };
  return Object.entries({ 'package.json': manifest, ...files }).map(([path, content]) => [
    `node_modules/${name}/${path}`,
    content,
  ]);
}

beforeAll(() => build('plugins'));

describe.each(Object.keys(APPLICATIONS))('discovery from %s', (main) => {
  function run(packages, expression) {
    const root = scratch({
      'package.json': { dependencies: dependingOn(...Object.keys(packages)) },
      [main]: `${APPLICATIONS[main]}
        discoverPlugins({ from: '.' })
          .then(async (registry) => ${expression}, (error) => [error.code, error.cause.message])
          .then((result) => console.log(JSON.stringify(result)));`,
      ...Object.fromEntries(
        Object.entries(packages).flatMap(([name, parts]) => install(name, ...parts)),
      ),
    });
    link(packageDir, join(root, 'node_modules/@heddle/plugins'));
    const { stdout, stderr, status } = node(root, '--disallow-code-generation-from-strings', main);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return JSON.parse(stdout);
  }

  it('loads a plugin of every format', () => {
    const packages = Object.entries(FORMATS).map(([name, [fields, file, source]]) => [
      name,
      [fields, { [file]: source(name) }],
    ]);
    expect(run(Object.fromEntries(packages), 'registry.aspectNames')).toEqual(
      Object.keys(FORMATS).sort(),
    );
  });

  it('loads the copy of a dual package that the application gets', () => {
    const dual = [
      { exports: { import: './a.mjs', require: './a.cjs' } },
      { 'a.mjs': esm('dual'), 'a.cjs': cjs('dual') },
    ];
    expect(run({ dual }, 'registry.plugins[0] === (await load("dual"))')).toBe(true);
  });

  it.each(['', 'await null;'])('gives the cause when an ES module fails after "%s"', (first) => {
    const failing = [{ exports: './a.mjs' }, { 'a.mjs': `${first} throw new Error('no key');` }];
    expect(run({ failing }, '"loaded"')).toEqual(['HEDDLE_PLUGIN_LOAD_FAILED', 'no key']);
  });
});
