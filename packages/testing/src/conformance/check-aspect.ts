import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { type AspectList, checkOptions } from '@heddle/core';
import { booleanRule } from '@heddle/core/authoring';
import { invalidArgument, show } from '../show.js';
import { AspectCheckError, type Violation } from './aspect-check-error.js';
import { type Candidate, createCandidate } from './candidate.js';
import { Breach } from './outcome.js';
import { STYLES } from './probe.js';
import { ALL_RULES, type AspectRule, DEFAULT_RULES, SCENARIOS } from './rules.js';
import type { ArgsFor } from './scenario.js';
import { catchingStrays } from './stray-rejections.js';

const MAX_TIMER_MS = 2 ** 31 - 1;

export interface CheckAspectOptions {
  /** Rules that the aspect breaks by design, as a fallback does `'errors'`. Default: none. */
  readonly except?: readonly AspectRule[] | undefined;
  /**
   * The arguments of call 0, 1 or 2, for an aspect that reads them. They must be equal for equal
   * numbers, and differ otherwise. Default: `(n) => ['id-' + n, { page: n }]`.
   */
  readonly args?: ((call: number) => readonly unknown[]) | undefined;
  /** Put on the kit's classes, for an aspect that reads them: `[Audited('x')]`. Default: none. */
  readonly annotations?: readonly ((target: object) => void)[] | undefined;
  /**
   * Also try promises with members, Promise subclasses, query builders, Observables, streams and
   * callbacks. Default: `false`.
   */
  readonly kinds?: boolean | undefined;
  /** How long one case may take. A case that takes longer ends the check. Default: 3000. */
  readonly timeoutMs?: number | undefined;
}

/** What was checked of an aspect that broke no rule. */
export interface AspectReport {
  readonly aspect: string;
  readonly passed: readonly AspectRule[];
  /** The rules in `except`, and those for synchronous methods if the aspect advises none. */
  readonly skipped: readonly AspectRule[];
}

/**
 * Checks that an aspect is transparent, and cooperates with others. It weaves the aspect into
 * classes of the kit's own, whatever its pointcut, and calls `makeAspect` anew for each case. It
 * works in any test runner: await it.
 *
 * @throws `AspectCheckError`, which lists each rule that was broken.
 */
export async function checkAspect(
  makeAspect: () => AspectList,
  options: CheckAspectOptions = {},
): Promise<AspectReport> {
  checkArguments(makeAspect, options);
  const { except = [], args = defaultArgs, annotations = [], timeoutMs = 3000 } = options;
  const candidate = createCandidate(makeAspect, annotations);
  const asked = rulesFor(options);
  const applies = (rule: AspectRule) =>
    SCENARIOS[rule].some(({ styles }) => styles.some((style) => candidate.styles.includes(style)));
  const rules = asked.filter((rule) => !except.includes(rule) && applies(rule));

  const violations: Violation[] = [];
  const strays: unknown[] = [];
  await catchingStrays(
    (reason) => strays.push(reason),
    async () => {
      for (const rule of rules) {
        const violation = await checkRule(rule, candidate, args, timeoutMs);
        if (violation) violations.push(violation.found);
        if (violation?.hangs) break;
      }
    },
  );
  if (strays.length > 0 && rules.includes('rejections')) violations.push(strayViolation(strays[0]));
  if (violations.length > 0) throw new AspectCheckError(candidate.name, violations);
  const skipped = asked.filter((rule) => !rules.includes(rule));
  return { aspect: candidate.name, passed: rules, skipped };
}

function rulesFor(options: CheckAspectOptions | undefined): readonly AspectRule[] {
  return options?.kinds === true ? ALL_RULES : DEFAULT_RULES;
}

/** Runs a rule's cases until one fails. */
async function checkRule(
  rule: AspectRule,
  candidate: Candidate,
  argsFor: ArgsFor,
  timeoutMs: number,
): Promise<{ found: Violation; hangs: boolean } | undefined> {
  for (const scenario of SCENARIOS[rule]) {
    for (const style of scenario.styles.filter((each) => candidate.styles.includes(each))) {
      const on = (problem: string) => ({ rule, problem: `on ${STYLES[style]}, ${problem}` });
      try {
        if (await endsWithin(timeoutMs, scenario.run(candidate.createProbe(style), argsFor)))
          continue;
        const problem = `a call did not settle within ${timeoutMs} ms (timeoutMs), so the check stopped.`;
        return { found: on(problem), hangs: true };
      } catch (error) {
        if (!(error instanceof Breach)) throw error;
        const { message, cause } = error;
        return { found: { ...on(message), ...(cause !== undefined && { cause }) }, hangs: false };
      }
    }
  }
  return undefined;
}

async function endsWithin(ms: number, work: Promise<void>): Promise<boolean> {
  const timer = new AbortController();
  try {
    return await Promise.race([work.then(() => true), sleep(ms, false, { signal: timer.signal })]);
  } finally {
    timer.abort();
  }
}

function strayViolation(cause: unknown): Violation {
  const problem =
    `a rejection (${show(cause)}) went unhandled, though the caller handled every failure. ` +
    'Return or catch each promise that the advice makes, those from then() and finally() too.';
  return { rule: 'rejections', problem, cause };
}

function defaultArgs(call: number): unknown[] {
  return [`id-${call}`, { page: call }];
}

function checkArguments(makeAspect: unknown, options: CheckAspectOptions): void {
  // An aspect is a function too, being a decorator, but unlike most it has an enumerable name.
  if (typeof makeAspect !== 'function' || Object.keys(makeAspect).includes('name')) {
    throw invalidArgument('checkAspect()', 'a function that makes it, () => aspect', makeAspect);
  }
  const rules = rulesFor(options);
  checkOptions('checkAspect()', options, {
    kinds: booleanRule,
    except: {
      expected: `an array of some, but not all, of: ${rules.join(', ')}`,
      accepts: (it) =>
        Array.isArray(it) &&
        it.every((rule) => rules.includes(rule)) &&
        new Set(it).size < rules.length,
    },
    args: {
      expected:
        'a function that gives equal arrays for equal numbers, and different ones otherwise',
      accepts: (it) => typeof it === 'function' && tellsCallsApart(it as ArgsFor),
    },
    annotations: {
      expected: 'an array of annotations with their values, such as [Audited()]',
      accepts: (it) => Array.isArray(it) && it.every((each) => typeof each === 'function'),
    },
    timeoutMs: {
      expected: `a number from 1 to ${MAX_TIMER_MS}`,
      accepts: (it) => typeof it === 'number' && it >= 1 && it <= MAX_TIMER_MS,
    },
  });
}

function tellsCallsApart(argsFor: ArgsFor): boolean {
  const calls = [0, 1, 2];
  return calls.every(
    (a) =>
      Array.isArray(argsFor(a)) &&
      calls.every((b) => isDeepStrictEqual(argsFor(a), argsFor(b)) === (a === b)),
  );
}
