import { beforeAll, describe, expect, it } from 'vitest';
import { NODES, Project, REGISTER } from './support/project.js';

/** Each row is a module, an expression that uses it as `m`, its value, and the calls advised. */
const ESM = {
  'top-level await': ['const n = await 2; export const f = () => n;', 'm.f()', 2, ['f']],
  'a function that reassigns its name': [
    'export function f() { f = () => 2; return 1; }',
    '[m.f(), m.f()]',
    [1, 2],
    ['f'],
  ],
  'a variable that gets its function later': [
    'export let f; f = () => 1;',
    '[m.f(), m.f.name]',
    [1, 'f'],
    ['f'],
  ],
  'a shebang, and a comment on the last line': [
    '#!/usr/bin/env node\nexport function f() { return 1 } // end',
    'm.f()',
    1,
    ['f'],
  ],
  'a byte-order mark and CRLF': [
    '\ufeffexport function f() {\r\n return 1;\r\n}\r\n',
    'm.f()',
    1,
    ['f'],
  ],
  'no semicolons': [
    'export const seen = []\nexport const f = () => {}\n[1].forEach((n) => seen.push(n))\nexport default () => {}\n(() => seen.push(2))()',
    '[m.seen, m.f(), m.default.name]',
    [[1, 2], null, 'default'],
    ['f'],
  ],
  'an anonymous default with comments in its head': [
    'export default async /* ( */ function /* ( */ * ({ a }, b = 1) { yield a + b; }',
    '[(await m.default({ a: 1 }).next()).value, m.default.name, m.default.length]',
    [2, 'default', 1],
    ['default'],
  ],
  'a named default': [
    'export default function f() { return f; }',
    'm.default() === m.default',
    true,
    ['f'],
  ],
  'an export whose name is a string': [
    'function f() {} export { f as "a\\"); throw 1; (\\"" };',
    'Object.values(m)[0]()',
    null,
    ['a"); throw 1; ("'],
  ],
  'a sequence and a condition': [
    'export const f = (0, () => 1), g = f() ? () => 2 : null;',
    'm.g()',
    2,
    ['f', 'g'],
  ],
  'frozen and nested objects': [
    'export const api = Object.freeze({ a() {}, db: { b: () => {} }, get c() { return 3; }, d: 4 });',
    '[m.api.a(), m.api.db.b(), m.api.c, Object.isFrozen(m.api)]',
    [null, null, 3, true],
    ['api.a', 'api.db.b'],
  ],
  'a function that only an object exports': [
    'function handler() {} export const routes = { remove: handler };',
    '[m.routes.remove(), m.routes.remove.name]',
    [null, 'handler'],
    ['routes.remove'],
  ],
  'functions in an array': [
    'const check = () => 1; export const routes = [{ handler() { return 2; } }, , check, () => 3];',
    '[m.routes[0].handler(), m.routes[2](), m.routes[3](), m.routes[2].name]',
    [2, 1, 3, 'check'],
    ['routes.0.handler', 'routes.2', 'routes.3'],
  ],
  'a function on a function': [
    'export function find() {} find.all = () => 1; find.limit = Math.max(2, 3);',
    '[m.find.all(), m.find.limit]',
    [1, 3],
    ['find.all'],
  ],
  'new.target': [
    'export function F(again) { this.is = new.target === F; if (again) this.copy = new new.target(); }',
    '[new m.F(true), new (class extends m.F {})()]',
    [{ is: true, copy: { is: true } }, { is: false }],
    ['F', 'F', 'F'],
  ],
  'a function expression that calls itself by its inner name': [
    'export const f = function g(n) { return n ? g(n - 1) : g.name; };',
    'm.f(1)',
    'g',
    ['f', 'f'],
  ],
  'a function that two calls give': [
    'const make = () => () => 1, made = make(), get = () => made; export const a = get(), b = get();',
    '[m.a === m.b, m.a(), String(m.a)]',
    [true, 1, '() => 1'],
    ['a'],
  ],
  'the source of an anonymous default': [
    'export default function(a) { return a; }',
    'String(m.default)',
    'function(a) { return a; }',
    [],
  ],
  'names like those that the loader adds': [
    'const $heddle = 1, globalThis = 2, Symbol = 3; export function f() { return $heddle; } function f$heddle() {}',
    'm.f()',
    1,
    ['f'],
  ],
  "a library's class, and a value that is no function": [
    'const pick = (it) => it; export const Type = pick(URL), n = pick(5);',
    '[new m.Type("file:///a").toString(), m.Type === URL, m.n]',
    ['file:///a', true, 5],
    [],
  ],
};

const COMMON_JS = {
  "'use strict' with no semicolon": [
    "#!/usr/bin/env node\n'use strict'\nexports.f = f\nfunction f() { return this === undefined } // end",
    '(0, m.f)()',
    true,
    ['f'],
  ],
  'sloppy mode, and a return at the top': [
    'exports.f = function () { with ({ a: 010 }) return a; }; return;',
    'm.f()',
    8,
    ['f'],
  ],
  'an object as module.exports': [
    'function a() { return 1; } const b = () => a(); module.exports = { a, b, c() { return b(); } };',
    '[m.default.c(), m.b()]',
    [1, 1],
    ['c', 'b', 'a', 'b', 'a'],
  ],
  'a function as module.exports': [
    'exports = module.exports = main; function main() { return exports.help(); } exports.help = () => 1;',
    'm.default()',
    1,
    ['main', 'help'],
  ],
  'another name for the exports': [
    'var app = (module.exports = {}); app.start = function () {};',
    'm.default.start()',
    null,
    ['start'],
  ],
  'exports in a branch': [
    'if (Date.now()) exports.f = () => 1\nelse exports.f = () => 2',
    'm.f()',
    1,
    ['f'],
  ],
  'Object.assign': ['function f() {} Object.assign(exports, { f });', 'm.default.f()', null, ['f']],
  'methods in Object.assign': [
    'Object.assign(module.exports, { f() { return 1; } }, { g: () => 2 });',
    '[m.default.f(), m.default.g()]',
    [1, 2],
    ['f', 'g'],
  ],
  'a method as the value of a descriptor': [
    'Object.defineProperty(exports, "f", { value() { return 1; } });',
    'm.default.f()',
    1,
    [],
  ],
  'a function on the function that is module.exports': [
    'function main() {} main.sync = () => 1; module.exports = main;',
    'm.default.sync()',
    1,
    ['sync'],
  ],
  'a constructor function': [
    'module.exports = View; function View() {} View.prototype.show = function () { return this.constructor === View; };',
    'new m.default().show()',
    true,
    ['View.show'],
  ],
  'a class compiled for ES5': [
    'var A = (function () { function A() {} A.prototype.run = function () {}; A.make = function () { return new A(); }; return A; })(); exports.A = A;',
    'm.A.make().run()',
    null,
    ['A.make', 'A.run'],
  ],
};

const rows = [
  ...Object.entries(ESM).map(([title, row]) => ({ title, row, extension: 'mjs' })),
  ...Object.entries(COMMON_JS).map(([title, row]) => ({ title, row, extension: 'cjs' })),
].map((each, index) => ({ ...each, file: `src/${index}.${each.extension}` }));

describe.each(NODES)('on %s', (node) => {
  let outcomes;
  beforeAll(async () => {
    const uses = rows.map(
      ({ file, row }) => `[${JSON.stringify(`./${file}`)}, async (m) => ${row[1]}]`,
    );
    const project = new Project({
      ...Object.fromEntries(rows.map(({ file, row }) => [file, row[0]])),
      'main.js': `const outcomes = [];
        for (const [file, use] of [${uses}]) {
          outcomes.push([await import(file).then(use).catch(String), calls.splice(0)]);
        }
        console.log(JSON.stringify(outcomes));`,
    });
    outcomes = await project.json([...REGISTER, 'main.js'], { node });
  });

  it.each(rows)('keeps the meaning of $title', (each) => {
    expect(outcomes[rows.indexOf(each)]).toEqual(each.row.slice(2));
  });
});
