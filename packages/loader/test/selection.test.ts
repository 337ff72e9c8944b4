import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Selector } from '../src/config/selection.js';

function select(folder, location, name?) {
  const set = { package: name, folder, include: ['^(\\.\\./lib|src)/'], exclude: [] };
  return new Selector({ config: `${folder}/src/config.js`, sets: [set] }).select(location)?.module;
}

// No test machine need run Windows, so these go to the selector itself.
it.each([
  ['C:\\app', 'C:\\app\\src\\a.js', undefined, 'src/a.js'],
  ['c:\\my app', 'file:///C:/my%20app/src/a.js?v=1#x', undefined, 'src/a.js'],
  ['C:\\app', 'c:/app/src/a.js', undefined, 'src/a.js'],
  ['C:\\app', 'D:\\app\\src\\a.js', undefined, undefined],
  ['\\\\host\\share\\app', 'file://host/share/app/src/a.js', undefined, 'src/a.js'],
  ['C:\\app', 'C:\\x\\node_modules\\@a\\b\\src\\a.js', '@a/b', '@a/b/src/a.js'],
  ['/app', '/lib/a.js', undefined, '../lib/a.js'],
  ['/', '/src/a.js', undefined, 'src/a.js'],
  ['/app', '/app/src/config.js', undefined, undefined],
  ['/app', '/app/src/node_modules/x/a.js', undefined, undefined],
  ['/app/node_modules/a', '/app/node_modules/a/node_modules/b/src/a.js', 'a', undefined],
  ['/app/node_modules/a', '/app/node_modules/ab/src/a.js', 'a', undefined],
  ['/app', 'node:fs', undefined, undefined],
])('from %s, takes %s of %s for %s', (folder, location, name, module) => {
  expect(select(folder, location, name)).toBe(module);
});

it('takes the path and the URL of any file for one module', () => {
  const names = fc
    .string({ unit: 'grapheme', minLength: 1 })
    .map((name) => `${name.replaceAll('/', '')}.js`);
  const property = fc.property(names, (name) => {
    expect(select('/app', `/app/src/${name}`)).toBe(`src/${name}`);
    expect(select('/app', `file:///app/src/${encodeURIComponent(name)}?query`)).toBe(`src/${name}`);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('reads a URL of plain characters as the URL parser does', () => {
  const segments = fc.array(fc.stringMatching(/^[a1.@_-]{1,3}$/), { minLength: 1, maxLength: 4 });
  const property = fc.property(segments, (parts) => {
    const url = `file:///app/src/${parts.join('/')}`;
    expect(select('/app', url)).toBe(select('/app', new URL(url).pathname));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
