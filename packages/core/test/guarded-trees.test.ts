import { compileFunction } from 'node:vm';
import * as heddle from '@heddle/core';
import { transformSync } from '@swc/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const MEMBERS = {
  method: (name) => `${name}() { ran('${name}'); }`,
  async: (name) => `async ${name}() { ran('${name}'); }`,
  viaSuper: (name) => `${name}() { ran('${name}'); return super.${name}?.(); }`,
  field: (name) => `${name}Field = () => { ran('${name}Field'); };`,
  static: (name) => `static ${name}() { ran('static ${name}'); }`,
  iterator: () => `[Symbol.iterator]() { ran('[Symbol.iterator]'); }`,
};

const member = fc.record({
  kind: fc.constantFrom(...Object.keys(MEMBERS)),
  name: fc.constantFrom('a', 'b', 'c'),
});
const level = fc.record({
  members: fc.uniqueArray(member, { selector: slotOf, maxLength: 4 }),
  isMixin: fc.boolean(),
  hasAlias: fc.boolean(),
});
const tree = fc.record({
  levels: fc.array(level, { minLength: 1, maxLength: 3 }),
  pick: fc.nat(),
  firstCall: fc.nat(),
});

function slotOf({ kind, name }) {
  if (kind === 'iterator') return kind;
  return kind === 'field' || kind === 'static' ? kind + name : name;
}

const isMethod = (each) => slotOf(each) === each.name;

/** The program of one tree. `marks` holds the text that goes around the guarded class. */
function sourceOf(levels, guarded, marks) {
  const classes = levels.map(({ members, isMixin, hasAlias }, at) => {
    const { onClass = '', onMethod = '', after = '' } = at === guarded ? marks : {};
    const body = members.map(
      (each) => `${isMethod(each) ? onMethod : ''} ${MEMBERS[each.kind](each.name)}`,
    );
    const declared = (parent) => `${onClass} class C${at} extends ${parent} { ${body.join('\n')} }`;
    const aliased = hasAlias && members.find(isMethod)?.name;
    return [
      isMixin
        ? `const C${at} = ((Parent) => { ${declared('Parent')} return C${at}; })(Last);`
        : declared('Last'),
      aliased ? `C${at}.prototype.alias${at} = C${at}.prototype.${aliased};` : '',
      `Last = C${at}; ${after}`,
    ].join('\n');
  });
  return `let Last = class {};\n${classes.join('\n')}
    let instance = new Last(); ${marks.atEnd ?? ''} done(Last, instance);`;
}

function keysOf(object) {
  const keys = new Set();
  for (let each = object; each; each = Object.getPrototypeOf(each)) {
    if (each === Object.prototype || each === Function.prototype) break;
    for (const key of Reflect.ownKeys(each)) keys.add(key);
  }
  return [...keys].filter((key) => key !== 'constructor' && typeof object[key] === 'function');
}

/** Builds a tree, and calls all of it as nobody. Returns `undefined` if Heddle refuses the tree. */
async function probe({ levels, firstCall }, guarded, way) {
  const bodies = [];
  const denial = new Error('denied');
  const guard = heddle.defineAspect({
    name: 'rule',
    guard: true,
    before() {
      throw denial;
    },
  });
  const { code } = transformSync(sourceOf(levels, guarded, way), {
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      transform: way.isLegacy ? { legacyDecorator: true } : { decoratorVersion: '2022-03' },
    },
  });
  let [type, instance] = [];
  try {
    const done = (...made) => ([type, instance] = made);
    const ran = (name) => void bodies.push(name);
    compileFunction(code, ['heddle', 'guard', 'ran', 'done'])(heddle, guard, ran, done);
  } catch (error) {
    if (error.code === 'HEDDLE_GAP') return undefined;
    throw error;
  }
  const gaps = [type, instance].flatMap(heddle.findGaps).map(({ method }) => method);
  const calls = [instance, ...(way.hasStatics ? [type] : [])].flatMap((target) =>
    keysOf(target).map((key) => async () => target[key]()),
  );
  for (const [at] of calls.entries()) {
    await calls[(at + firstCall) % calls.length]().catch((error) => expect(error).toBe(denial));
  }
  return { bodies, gaps };
}

// What may stay open in a subclass. `findGaps` must report it.
const FIELDS = /Field$/;
const ALL = /./;

const ofClass = { onClass: '@guard', hasStatics: true, holes: FIELDS };
const ofMethod = { onMethod: '@guard', isOfMethods: true };
const inPlace = { hasStatics: true, mayRefuse: true, holes: ALL };

describe.each([
  ['a class decorator', ofClass],
  ['a legacy class decorator', { ...ofClass, isLegacy: true }],
  ['method decorators', ofMethod],
  ['legacy method decorators', { ...ofMethod, isLegacy: true, holes: ALL }],
  ['weave', { atEnd: 'instance = heddle.weave(instance, guard);' }],
  ['weaveInPlace on an instance', { atEnd: 'heddle.weaveInPlace(instance, guard);' }],
  ['weaveInPlace on a class', { ...inPlace, after: 'heddle.weaveInPlace(Last, guard);' }],
  ['weaveClass', { ...inPlace, after: 'heddle.createWeaver(guard).weaveClass(Last);' }],
  [
    "a weaver's subclass",
    { after: 'Last = heddle.createWeaver(guard).subclass(Last);', holes: FIELDS },
  ],
])('a guard that is put on a class tree with %s', (_title, way) => {
  it('lets no body run for nobody, but in a subclass that Heddle cannot see', async () => {
    let probed = 0;
    const property = fc.asyncProperty(tree, async (sample) => {
      const { levels, pick } = sample;
      const guarded = pick % levels.length;
      const outcome = await probe(sample, guarded, way);
      if (!outcome) {
        const fields = levels.flatMap(({ members }) => members).filter((m) => m.kind === 'field');
        expect(way.mayRefuse && fields.length > 0).toBe(true);
        return;
      }
      probed++;
      const names = levels[guarded].members.filter(isMethod).map(({ name }) => name);
      const isAliased = levels.some(({ hasAlias }, at) => hasAlias && at !== guarded);
      // A second name for a parent's or an override's own body is no method that was decorated.
      if (way.isOfMethods && isAliased) return;
      const open = outcome.bodies.filter((name) => !way.isOfMethods || names.includes(name));
      const isHole = (name) => guarded < levels.length - 1 && way.holes?.test(name);
      expect(open.filter((name) => !isHole(name))).toEqual([]);
      expect(outcome.gaps).toEqual(expect.arrayContaining(open));
    });
    await fc.assert(property, { seed: 28, numRuns: 60 });
    expect(probed).toBeGreaterThan(20);
  });
});
