import { beforeAll, describe, expect, it } from 'vitest';
import { configOf, NODES, Project, REGISTER } from './support/project.js';

const UNSEEN = 'it is made or assigned where';
const INSTANCE = 'an instance of a class that this entry has not woven';
const FOREIGN = 'passed on from another module';

/** Each row is a module that the loader cannot advise whole, what the guard misses, and why. */
const REFUSED = [
  ['export const byName = new Map([["remove", () => {}]]);', 'byName.remove', UNSEEN],
  ['export const steps = ["a"].map(() => () => {});', 'steps.0', UNSEEN],
  ['export const o = (() => ({ a: { b: { c: { d: { f() {} } } } } }))();', 'o.a.b.c.d.f', UNSEEN],
  ['export const hidden = Object.defineProperty({}, "f", { value() {} });', 'hidden.f', UNSEEN],
  ['export const s = { [Symbol.for("k")]() {} };', 's.Symbol(k)', UNSEEN],
  ['export function find() {} Object.assign(find, { all() {} });', 'find.all', UNSEEN],
  [
    'const make = () => { class S { run() {} } return new S(); }; export const s = make();',
    's ',
    INSTANCE,
  ],
  [
    'const make = () => { const T = class { run() {} }; return new T(); }; export const t = make();',
    't ',
    INSTANCE,
  ],
  ['const make = () => new (class { run() {} })(); export const u = make();', 'u ', INSTANCE],
  ['export const v = Object.create({ run() {} });', 'v ', INSTANCE],
  ['import { Base } from "../base.js"; export const client = new Base();', 'client ', INSTANCE],
  ['import { g } from "../base.js"; export const list = [g];', 'list.0', FOREIGN],
  ['export { g as h } from "../base.js";', 'h ', FOREIGN],
  ['export * from "../base.js";', 'g ', UNSEEN],
  ['export class A { go = () => {}; }', 'A.go', 'Make it a method'],
  ['const wrap = (f) => f; export class A { go = wrap(() => {}); }', 'A.go', 'Make it a method'],
  ['const f = () => {}; class A { go = f; } export const a = new A();', 'A.go', 'Make it a method'],
  ['export class C {} C.prototype.go = function () {};', 'C.go', 'Declare it in the class'],
  ['/* cjs */ exports.all = new Set([() => {}]); if (exports) return\n', 'all.0', UNSEEN],
];

/** Each row is a module, and a call on it that the guard must stop. */
const GUARDED = [
  ['import { Base } from "../base.js"; export class B extends Base {}', 'new m.B().go()'],
  ['export * from "./0.js"; export { B as C } from "./0.js";', 'new m.C().go()'],
  [
    '/* cjs */ exports.U = function () {}; exports.U.prototype.go = function () {};',
    'm.U.prototype.go()',
  ],
  [
    `/* cjs */ function U() { this.go = this.go.bind(this); }
    U.prototype.go = function () {};
    module.exports = new U();
    U.prototype.later = function () {};
    U.size = 20;`,
    'm.default.go()',
  ],
  ['const modes = { a() {}, b() {} }; export const f = modes.a;', 'm.f()'],
  ['import "./cycle.js"; export function f() {}', 'm.f()'],
  [
    'export const f = () => {}, data = [new Map(), new Date(), /a/, Buffer.alloc(1), new URL("file:///")];',
    'm.f()',
  ],
  [
    'export class A { list = [1].map((n) => n); timer = setTimeout(() => {}); go() {} }',
    'new m.A().go()',
  ],
];

const DENY = "{ name: 'guard', guard: true, before() { throw new Error('denied'); } }";

const fileOf = (source: string, index: number) =>
  `./src/${index}.${source.startsWith('/* cjs') ? 'cjs' : 'js'}`;

describe.each(NODES)('on %s', (node) => {
  const rows = [...GUARDED, ...REFUSED];
  let outcomes: string[];
  beforeAll(async () => {
    const uses = rows.map(
      ([source, call], index) =>
        `['${fileOf(source, index)}', (m) => ${index < GUARDED.length ? call : '"loaded"'}]`,
    );
    const project = new Project({
      ...Object.fromEntries(rows.map(([source], index) => [fileOf(source, index), source])),
      'src/cycle.js': "export { f } from './5.js';",
      'base.js': 'export class Base { go() {} } export function g() {}',
      'heddle.config.mjs': configOf(`{ modules: 'src/**', aspects: ${DENY} }`),
      'main.js': `const outcomes = [];
        for (const [file, use] of [${uses}]) outcomes.push(await import(file).then(use).catch((it) => it.message));
        console.log(JSON.stringify(outcomes));`,
    });
    outcomes = await project.json(['--no-warnings', ...REGISTER, 'main.js'], { node });
  });

  it.each(GUARDED)('a guard covers %s', (source) => {
    expect(outcomes[rows.findIndex((row) => row[0] === source)]).toBe('denied');
  });

  it.each(REFUSED)('a guard refuses %s as it loads', (source, name, reason) => {
    const lines = outcomes[rows.findIndex((row) => row[0] === source)].split('\n');
    const found = lines.filter((line) => line.includes(`Guard "guard" misses ${name}`));
    expect(found, lines.join('\n')).toEqual([expect.stringContaining(reason)]);
  });

  it('a guard covers, or refuses, what a require()d ES module imports', async () => {
    const project = new Project({
      'heddle.config.mjs': configOf(`{ modules: 'src/**', aspects: ${DENY} }`),
      'src/a.js': 'export function f() {}',
      'via.js': "export { f } from './src/a.js';",
      'main.cjs': "require('./via.js').f();",
    });
    const { failed, stderr } = await project.run([...REGISTER, 'main.cjs'], { node });
    expect([failed, stderr]).toEqual([
      true,
      expect.stringMatching(/Error: denied|a\.js was loaded without/),
    ]);
  });
});

it("what other modules add to a list later is not the module's own", async () => {
  const project = new Project({
    'heddle.config.mjs': configOf("{ modules: 'src/**', aspects: guard }"),
    'src/a.js': 'export const listeners = new Set(), hooks = []; export function f() {}',
    'main.js': `import { verifyWeaving } from '@heddle/loader';
      import { hooks, listeners } from './src/a.js';
      listeners.add(() => {});
      hooks.push(() => {});
      console.log(verifyWeaving().length);`,
  });
  expect(await project.json([...REGISTER, 'main.js'])).toBe(1);
});

it.each([
  ['function wipe() {} export { wipe, wipe as removeAll };', 'misses removeAll in'],
  [
    'import { Base } from "../base.js"; export const it = new (class extends Base {})();',
    'removeOne|denied',
  ],
  ['import { Sub } from "../base.js"; export const it = new Sub();', 'misses it in'],
  [
    'export const old = (() => { function f() {} f.prototype = { remove() {} }; return [f]; })();',
    'misses old.0 in',
  ],
])('a guard for some names is not left open by %s', async (source, message) => {
  const project = new Project({
    'heddle.config.mjs': configOf(
      `{ modules: 'src/**', aspects: { ...${DENY}, pointcut: 'remove*' } }`,
    ),
    'base.js': 'export class Base { removeOne() {} } export class Sub extends Base {}',
    'src/a.js': source,
    'main.js': "(await import('./src/a.js')).it?.removeOne();",
  });
  const { failed, stderr } = await project.run([...REGISTER, 'main.js']);
  expect([failed, stderr]).toEqual([true, expect.stringMatching(message)]);
});

it('a module may pass on what its guard covers, also if another entry selects it', async () => {
  const project = new Project({
    'heddle.config.mjs': configOf(
      "{ modules: 'src/**', aspects: guard }",
      "{ modules: 'src/index.js', aspects: noted }",
    ),
    'src/a.js': `export function f() {} export class A { static make() {} }
      export const make = A.make, failure = new (class extends Error {})();`,
    'src/index.js': "export * from './a.js'; export { f as g } from './a.js';",
    'main.js':
      "import { g, make } from './src/index.js'; g(); make(); console.log(JSON.stringify(calls));",
  });
  expect(await project.json(['--no-warnings', ...REGISTER, 'main.js'])).toEqual(['f', 'A.make']);
});

it('a guard refuses a read-only method', async () => {
  const project = new Project({
    'heddle.config.mjs': configOf("{ modules: 'src/**', aspects: guard }"),
    'src/a.js': "export function A() {} Object.defineProperty(A.prototype, 'go', { value() {} });",
  });
  expect((await project.run([...REGISTER, 'src/a.js'])).stderr).toContain(
    'Cannot change A.go in place',
  );
});

it('a guard stays outside a cache that is woven around its function later', async () => {
  const project = new Project({
    'heddle.config.mjs': configOf("{ modules: 'src/**', aspects: guard }"),
    'src/a.js': 'export function f() {}',
    'main.js': `import { weave } from '@heddle/core';
      import { f } from './src/a.js';
      weave(f, { name: 'cache', answers: true, around: () => 1 })();
      console.log(JSON.stringify(calls));`,
  });
  expect(await project.json([...REGISTER, 'main.js'])).toEqual(['f']);
});

it('a linked folder or file is selected by the path that leads to it', async () => {
  const project = new Project({
    'heddle.config.mjs': `export default [{ modules: ['src/**', 'linked/*'], exclude: 'src/shared/open.js',
      aspects: { name: 'a', before: ({ method }) => console.log(method.module) } }];`,
    ...Object.fromEntries(
      ['shared/a.js', 'shared/open.js', 'lib/b.js', 'other/c.js'].map((it) => [
        it,
        'export function f() {}',
      ]),
    ),
    'main.js': `for (const it of ['src/shared/a', 'src/shared/open', 'src/b', 'linked/c']) (await import(\`./\${it}.js\`)).f();`,
  });
  project.link('src/shared', project.path('shared'));
  project.link('src/b.js', project.path('lib/b.js'));
  project.link('shared/loop', project.path('src'));
  project.link('linked', project.path('other'));
  const { stdout } = await project.run([...REGISTER, 'main.js']);
  expect(stdout).toBe('src/shared/a.js\nsrc/b.js\nlinked/c.js\n');
});
