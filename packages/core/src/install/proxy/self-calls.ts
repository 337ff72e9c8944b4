// Under `weave`, a method that a guard leaves out could call one that it covers, past the proxy.
// Reflection cannot tell whether it does, so this reads the source. In doubt, it may.

import type { Definition } from '../../aspect/definition.js';
import { HeddleError } from '../../errors/heddle-error.js';
import { startsFunction } from '../../method/function-fields.js';
import type { Callable, Key, Member } from '../../method/members.js';
import { lineageOf, membersOf } from '../../method/members.js';
import { tokensOf } from '../../method/source-tokens.js';
import { getOrCreate } from '../../method/tables.js';
import { isBuiltIn } from '../built-ins.js';
import { subjectOf } from '../gaps/gap.js';
import { bodyOf, methodBoundBy } from '../gaps/selector.js';
import { joinPointOf } from '../join-points.js';
import { classWithPrivateState } from './private-state.js';

/** What a function does with `this`. */
interface Uses {
  /** The members that it reads through `this`, and those through `super`. */
  readonly names: Set<string>;
  readonly superNames: Set<string>;
  /** It hands `this` on, or reads a member by a computed name. */
  escapes: boolean;
  /** It looks `this` up in a table, where a proxy would not be found. */
  isKey: boolean;
}

/** Compilers for old runtimes keep `this` in such a variable. */
const THIS = /^_?this\d*$/;

const known = new WeakMap<object, Uses>();

/**
 * Whether the target's bodies need a proxy as `this`, so that their self-calls pass the aspect.
 *
 * @param isCovered Whether the aspect runs on a member.
 * @throws `HEDDLE_GAP` if a self-call would get past that proxy too.
 */
export function needsInsider(
  target: object,
  aspect: Definition,
  isCovered: (member: Member) => boolean,
): boolean {
  const members = membersOf(target).filter(({ owner }) => !isBuiltIn(owner));
  const open = members.filter((member) => !isCovered(member));
  const covered = new Set(
    membersOf(target)
      .filter(isCovered)
      .map(({ key }) => key),
  );
  if (covered.size === 0 || !open.some(({ kind }) => kind === 'method')) return false;

  const callers = callersOf(target, open, covered);
  const stateful = callers.length > 0 && needsOwnThis(target, members);
  const stuck = callers.find((member) => stateful || !canUseProxy(member, covered));
  if (!stuck) return callers.length > 0;
  throw new HeddleError(
    'HEDDLE_GAP',
    `weave(): ${subjectOf(aspect)} leaves out ${joinPointOf(target, stuck).label}, which may call a ` +
      'method that it covers. No proxy can see that call, because of #private members, built-in ' +
      'state, `super` or an arrow function. Use weaveInPlace() or a decorator, or add the method ' +
      'to the pointcut. If the call is meant to pass unchecked, set `selfCalls: false`.',
  );
}

/** The members that may reach a covered one, by themselves or through each other. */
function callersOf(target: object, open: readonly Member[], covered: ReadonlySet<Key>): Member[] {
  const readers = new Map<Key, Member[]>();
  const callers = new Set<Member>();
  for (const member of open) {
    const { names, superNames, escapes } = usesOf(bodyOf(member.owner, member.value));
    if (escapes) callers.add(member);
    // A #private method cannot be read by itself. It may do whatever its class does.
    const hidden = [...names].some((name) => name.startsWith('#')) ? privateUses(target) : [];
    for (const name of [...names, ...superNames, ...hidden])
      getOrCreate(readers, name, () => []).push(member);
  }
  const reached = new Set([...covered, ...[...callers].map(({ key }) => key)]);
  for (const key of reached) {
    for (const member of readers.get(key) ?? []) {
      callers.add(member);
      reached.add(member.key);
    }
  }
  return [...callers];
}

function privateUses(target: object): string[] {
  const hasMethod = (tokens: string[]) =>
    tokens.some(
      (token, at) => token.startsWith('#') && tokens[at - 1] === '.' && tokens[at + 1] === '(',
    );
  return lineageOf(target)
    .filter((type) => hasMethod(tokensOf(type)))
    .flatMap((type) => [...usesOf(type).names]);
}

function canUseProxy(member: Member, covered: ReadonlySet<Key>): boolean {
  const body = bodyOf(member.owner, member.value);
  if (methodBoundBy(member.owner, member.value) || isArrow(body)) return false;
  return ![...usesOf(body).superNames].some((name) => covered.has(name));
}

function isArrow(fn: Callable): boolean {
  const tokens = tokensOf(fn);
  return !tokens.slice(0, 2).includes('function') && startsFunction(tokens, 0);
}

/** True if the target's code would fail, or lose its state, with a proxy as `this`. */
function needsOwnThis(target: object, members: readonly Member[]): boolean {
  return (
    classWithPrivateState(target) !== undefined ||
    lineageOf(target).some((type) => isBuiltIn(type) && type.name !== 'EventEmitter') ||
    members.some((member) => usesOf(bodyOf(member.owner, member.value)).isKey)
  );
}

function usesOf(fn: object): Uses {
  return getOrCreate(known, fn, readUses);
}

function readUses(fn: object): Uses {
  const uses: Uses = { names: new Set(), superNames: new Set(), escapes: false, isKey: false };
  const tokens = tokensOf(fn);
  tokens.forEach((token, at) => {
    if (token !== 'super' && !THIS.test(token)) return;
    const dot = tokens[at + 1] === '?' ? at + 2 : at + 1;
    if (tokens[dot] === '.' && tokens[dot + 1] !== '[') {
      uses[token === 'super' ? 'superNames' : 'names'].add(tokens[dot + 1] ?? '');
    } else if (/^\. (?:get|has|set) \($/.test(tokens.slice(at - 3, at).join(' '))) {
      uses.isKey = true;
    } else if (tokens[at - 1] !== 'return' || tokens[dot] === '[' || tokens[dot] === '.') {
      uses.escapes = true;
    }
  });
  return uses;
}
