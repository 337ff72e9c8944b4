// A grammar of modules: kinds of function, ways to export one, and what a module may do with it.
import fc from 'fast-check';

/** Each takes the variable through which the function can reach itself. */
const LITERALS: ((self: string) => string)[] = [
  () => '(a, b = 2) => a + b',
  () => 'async (a) => a',
  () => 'function (a, ...rest) { return [typeof this, arguments.length]; }',
  () => 'function own(a) { return own; }',
  () => 'function Made() { if (!(this instanceof Made)) return new Made(); this.n = 1; }',
  () => 'function () { return new.target; }',
  () => 'function* (a) { yield a; }',
  () => 'async function* /* ( */ (a) { yield a; }',
  (self) => `function () { return ${self}; }`,
  (self) => `() => { const had = ${self}.tag; delete ${self}.tag; return [had, ${self}.tag]; }`,
];

const DECLARATIONS: ((name: string) => string)[] = [
  (f) => `function ${f}(a, { b } = {}) { return ${f}; }`,
  (f) => `async function ${f} (a) { return a; }`,
  (f) => `function *${f}(a) { yield ${f}; }`,
  (f) => `function ${f}() { return new.target === ${f}; }`,
  (f) => `function ${f}() { const had = ${f}.tag; delete ${f}.tag; return [had, ${f}.tag]; }`,
];

const USES: ((f: string) => string)[] = [
  () => '',
  (f) => `${f}.tag = 1;`,
  (f) => `Object.freeze(${f});`,
  (f) => `Object.defineProperty(${f}, 'fixed', { value: 1, enumerable: true });`,
  (f) => `${f}.toString = () => 'custom';`,
  (f) => `if (!${f}[Symbol.toStringTag]) ${f}.prototype = { run() { return 1; } };`,
  (f) => `kept.set('${f}', ${f});`,
];

type Export = (name: string, value: string) => string;

/** Each declares a function, and gives the expression that reads it. */
const PLACES: ((f: string, literal: (self: string) => string) => [code: string, read: string])[] = [
  (f, literal) => [`const ${f} = ${literal(f)};`, f],
  (f, literal) => [`let ${f}; ${f} = ${literal(f)}\n`, f],
  (f, literal) => [`const ${f} = kept ? ${literal(f)} : null;`, f],
  (f, literal) => [`const ${f} = { go: ${literal(`${f}.go`)}, other() {} };`, `${f}.go`],
  (f, literal) => [`const ${f} = Object.freeze({ '': ${literal(`${f}['']`)} });`, `${f}['']`],
  (f, literal) => [`const ${f} = {}; ${f}.go = ${literal(`${f}.go`)};`, `${f}.go`],
  (f, literal) => [`const ${f} = { in: { go: ${literal(`${f}.in.go`)} } };`, `${f}.in.go`],
  (f, literal) => [`const ${f} = [${literal(`${f}[0]`)}];`, `${f}[0]`],
];

const EXPORTS: ((f: string, read: string, to: Export) => string)[] = [
  (f, _, to) => to(`${f}a`, f),
  (f, read, to) => to(`${f}a`, read) + to(`${f}b`, read),
  (f, read, to) => to(`${f}a`, f) + to(`${f}b`, `{ again: ${read} }`),
  (f, read, to) => to(`${f}a`, `undefined ?? ${read}`) + to(`${f}b`, `[${read}]`),
];

const CLASSES: ((A: string, to: Export) => string)[] = [
  (A, to) =>
    `class ${A} { run(a) { return a; } static make() { return 1; } }
    class ${A}Child extends ${A} { other() {} }
    ${to(`${A}a`, A)} ${to(`${A}b`, `${A}Child`)} ${to(`${A}c`, `new ${A}Child()`)}`,
  (A, to) =>
    `function ${A}() { this.n = 1; }
    ${A}.prototype.on = ${A}.prototype.add = function (a) { return a; };
    Object.defineProperty(${A}.prototype, 'fixed', { value() { return 2; } });
    ${to(`${A}a`, A)}`,
  (A, to) =>
    `function ${A}() {} ${A}.prototype = Object.freeze({ run() { return 1; } }); ${to(`${A}a`, A)}`,
];

const one = fc.constantFrom;

const part = fc.oneof(
  fc
    .tuple(one(...PLACES), one(...LITERALS), one(...USES), one(...EXPORTS))
    .map(([place, literal, use, exported]) => (id: number, to: Export) => {
      const [code, read] = place(`f${id}`, literal);
      return code + use(read).replace(/set\('.*', /, `set(${id}, `) + exported(`f${id}`, read, to);
    }),
  fc
    .tuple(one(...DECLARATIONS), one(...USES), one(...EXPORTS))
    .map(([declare, use, exported]) => (id: number, to: Export) => {
      const f = `f${id}`;
      return use(f) + exported(f, f, to) + declare(f);
    }),
  one(...CLASSES).map((write) => (id: number, to: Export) => write(`A${id}`, to)),
);

export const modules = fc
  .tuple(one('mjs', 'cjs'), fc.array(part, { minLength: 1, maxLength: 4 }))
  .map(([extension, parts]) => {
    const to: Export = (name, value) =>
      extension === 'mjs' ? `export const ${name} = ${value};` : `exports.${name} = ${value};`;
    const lines = parts.map((write, id) => write(id, to));
    return {
      extension,
      source: ["'use strict'; const kept = (globalThis.kept = new Map());", ...lines].join('\n'),
    };
  });
