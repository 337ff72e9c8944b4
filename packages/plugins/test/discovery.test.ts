import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { discoverPlugins } from '@heddle/plugins';
import { describe, expect, it } from 'vitest';
import { failure } from './support/failure.js';
import {
  dependingOn,
  link,
  pluginFiles,
  pluginSource,
  scratch,
} from './support/scratch-project.js';

const namesIn = async (from, options) =>
  (await discoverPlugins({ from, ...options })).plugins.map(({ name }) => name);
const project = (...names) => ({ 'package.json': { dependencies: dependingOn(...names) } });
const withOne = (files) => scratch({ ...project('a'), ...pluginFiles('a'), ...files });

describe('discovery', () => {
  it('loads the direct dependencies that declare a plugin, and runs nothing else', async () => {
    const trap = 'throw new Error("was run");';
    const from = scratch({
      ...project('b', '@acme/a', 'heddle-plugin-undeclared', 'withdrawn'),
      ...pluginFiles('@acme/a'),
      ...pluginFiles('b'),
      ...pluginFiles('hoisted'),
      'node_modules/b/package.json': {
        heddle: { plugin: true },
        dependencies: dependingOn('hoisted'),
      },
      'node_modules/heddle-plugin-undeclared/package.json': {},
      'node_modules/heddle-plugin-undeclared/index.js': trap,
      'node_modules/withdrawn/package.json': { heddle: { plugin: false } },
      'node_modules/withdrawn/index.js': trap,
    });
    expect(await namesIn(from)).toEqual(['@acme/a', 'b']);
  });

  it('takes optional and peer dependencies if installed, and dev ones if asked', async () => {
    const from = scratch({
      'package.json': {
        dependencies: dependingOn('absent'),
        optionalDependencies: dependingOn('optional', 'absent'),
        peerDependencies: dependingOn('peer', 'absent-peer'),
        devDependencies: dependingOn('dev'),
      },
      ...pluginFiles('optional'),
      ...pluginFiles('peer'),
      ...pluginFiles('dev'),
    });
    expect(await namesIn(from)).toEqual(['optional', 'peer']);
    expect(await namesIn(from, { dev: true })).toEqual(['dev', 'optional', 'peer']);
  });

  it("finds what npm's workspaces hoist, but prefers the nearer copy", async () => {
    const root = scratch({
      'apps/shop/package.json': { dependencies: dependingOn('hoisted', 'shadowed') },
      ...pluginFiles('hoisted'),
      ...pluginFiles('far', 'node_modules/shadowed'),
      ...pluginFiles('near', 'apps/shop/node_modules/shadowed'),
    });
    expect(await namesIn(join(root, 'apps/shop'))).toEqual(['hoisted', 'near']);
  });

  it("follows pnpm's links, from a project that is itself behind one", async () => {
    const store = 'node_modules/.pnpm';
    const root = scratch({
      [`${store}/app@1/node_modules/app/package.json`]: { dependencies: dependingOn('a', 'alias') },
      ...pluginFiles('a', `${store}/a@1/node_modules/a`),
      [`${store}/a@1/node_modules/a/index.js`]: 'module.exports = require("inner");',
      ...pluginFiles('a', `${store}/a@1/node_modules/inner`),
    });
    for (const name of ['a', 'alias']) {
      link(join(root, store, 'a@1/node_modules/a'), join(root, store, 'app@1/node_modules', name));
    }
    link(join(root, store, 'app@1/node_modules/app'), join(root, 'node_modules/app'));
    expect(await namesIn(join(root, 'node_modules/app'))).toEqual(['a']);
  });

  it.each([
    ['a URL', (dir) => pathToFileURL(dir)],
    ['the text of a URL', (dir) => `${pathToFileURL(dir)}/`],
    ['a relative path', (dir) => relative('.', dir)],
  ])('takes the folder as %s', async (_title, spell) => {
    expect(await namesIn(spell(withOne()))).toEqual(['a']);
  });

  it('reads a package.json with a byte-order mark and Windows line ends', async () => {
    const from = withOne({
      'package.json': '\uFEFF{\r\n"dependencies": { "a": "*" }\r\n}\r\n',
      'node_modules/a/package.json': '\uFEFF{ "heddle": { "plugin": true } }',
    });
    expect(await namesIn(from)).toEqual(['a']);
  });

  it('gives an empty registry for a project with no dependencies', async () => {
    const registry = await discoverPlugins({ from: scratch({ 'package.json': {} }) });
    expect(() => registry.aspects([{ use: 'a' }])).toThrow(
      failure('HEDDLE_UNKNOWN_ASPECT', 'None is known'),
    );
  });
});

describe('discovery fails', () => {
  it('with the cause, if one plugin of several throws', async () => {
    const from = withOne({
      ...project('a', 'b'),
      ...pluginFiles('b'),
      'node_modules/b/index.js': 'throw new RangeError("no key");',
    });
    await expect(namesIn(from)).rejects.toMatchObject({
      code: 'HEDDLE_PLUGIN_LOAD_FAILED',
      message: expect.stringMatching(/the plugin "b" in .* failed to load: no key/),
      cause: { name: 'RangeError' },
    });
  });

  const manifest = (fields) => ({ 'node_modules/a/package.json': fields });
  const source = (code) => ({ 'node_modules/a/index.js': code });
  const heddle = { plugin: true };

  it.each([
    ['is not installed', project('a', 'gone'), 'HEDDLE_DEPENDENCY_NOT_FOUND', 'depends on "gone"'],
    ['lacks its own dependency', source('require("gone")'), 'HEDDLE_PLUGIN_LOAD_FAILED', 'gone'],
    [
      'was not built',
      manifest({ heddle, exports: './dist/a.js' }),
      'HEDDLE_PLUGIN_LOAD_FAILED',
      'a.js',
    ],
    [
      'has no main entry',
      manifest({ heddle, exports: { './x': './index.js' } }),
      'HEDDLE_PLUGIN_LOAD_FAILED',
      'no main entry',
    ],
    [
      'exports no plugin',
      source('exports.cache = 1'),
      'HEDDLE_INVALID_PLUGIN',
      'default export of "a"',
    ],
    [
      'is for another version',
      source('module.exports = { name: "a", apiVersion: 2 }'),
      'HEDDLE_PLUGIN_API_VERSION',
      'apiVersion 2',
    ],
    [
      'says "true"',
      manifest({ heddle: { plugin: 'true' } }),
      'HEDDLE_INVALID_MANIFEST',
      '"true" as "heddle.plugin"',
    ],
    [
      'says "heddle": true',
      manifest({ heddle: true }),
      'HEDDLE_INVALID_MANIFEST',
      'true as "heddle"',
    ],
    ['has broken JSON', manifest('{ "heddle": '), 'HEDDLE_INVALID_MANIFEST', 'is not valid JSON'],
    ['has null for a manifest', manifest('null'), 'HEDDLE_INVALID_MANIFEST', 'must hold an object'],
    [
      'is in UTF-16',
      manifest(Buffer.from('\uFEFF{}', 'utf16le')),
      'HEDDLE_INVALID_MANIFEST',
      'Save it as UTF-8',
    ],
    [
      'is in Shift JIS',
      manifest(Buffer.from('{"author":"\x95\x5c"}', 'latin1')),
      'HEDDLE_INVALID_MANIFEST',
      'Save it as UTF-8',
    ],
    ['is named by a path', project('../a'), 'HEDDLE_INVALID_MANIFEST', 'no package name'],
    [
      'is in a list',
      { 'package.json': { dependencies: ['a'] } },
      'HEDDLE_INVALID_MANIFEST',
      'an array',
    ],
    [
      'has the name of another plugin',
      {
        ...project('a', 'fork'),
        ...pluginFiles('fork'),
        ...source(`module.exports = ${pluginSource('fork')}`),
      },
      'HEDDLE_PLUGIN_CLASH',
      'the package "a" and the package "fork"',
    ],
  ])('if a dependency %s', async (_title, files, code, message) => {
    await expect(namesIn(withOne(files))).rejects.toEqual(failure(code, message));
  });

  it.each([
    ['left out', () => undefined, '"from" must be'],
    ['missing', (dir) => join(dir, 'gone'), 'cannot be opened'],
    ['a file', (dir) => join(dir, 'package.json'), 'there is none in'],
    ['below the project', (dir) => join(dir, 'node_modules'), 'there is none in'],
    ['no file URL', () => new URL('data:,'), 'cannot be opened'],
  ])('if the folder is %s', async (_title, spell, message) => {
    await expect(namesIn(spell(withOne()))).rejects.toEqual(
      failure('HEDDLE_INVALID_OPTION', message),
    );
  });
});
