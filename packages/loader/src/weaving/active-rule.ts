import type { Gap, WeaverProblem } from '@heddle/core';
import {
  type AnySignature,
  type AspectSpec,
  createWeaver,
  HeddleError,
  type TargetOptions,
  type Weaver,
} from '@heddle/core';
import { globsOf, invalidConfig, messageOf, type WeavingRule } from '../config/rule.js';
import type { Class, Fn } from './values.js';

/** Core's remedies are for code that calls a weaver. These take their place. */
const REMEDIES: Partial<Record<Gap['reason'], string>> = {
  inherited:
    'it comes from a class that this entry does not select. Select its module too, or leave the ' +
    'method out of the pointcut.',
  'assigned later': 'it was assigned after the class was woven. Declare it in the class.',
};

/** One entry of the config, and what it has woven so far. */
export class ActiveRule {
  /** Whether a module of this rule has loaded. */
  isUsed = false;
  readonly hasGuards: boolean;
  readonly #weaver: Weaver;
  readonly #met = new Set<object>();
  /** Objects with the function fields of real instances, in which the weaver looks for gaps. */
  readonly #samples: object[] = [];

  constructor(
    readonly place: string,
    readonly rule: WeavingRule,
  ) {
    try {
      this.#weaver = createWeaver(rule.aspects);
    } catch (error) {
      throw invalidConfig(place, messageOf(error), error);
    }
    const aspects = ([rule.aspects] as unknown[]).flat(Infinity) as AspectSpec<AnySignature>[];
    if (aspects.length === 0) throw invalidConfig(place, '"aspects" is empty.');
    this.hasGuards = aspects.some(({ guard }) => guard);
  }

  hasMet(value: object): boolean {
    return this.#met.has(value);
  }

  /** Notes that a value needs nothing more from this rule. */
  meet(value: object): void {
    this.#met.add(value);
  }

  weaveFunction(fn: Fn, target: TargetOptions): Fn {
    return this.#naming(target, () => this.#weaver.weaveFunction(fn, target));
  }

  weaveClass(type: Class, target: TargetOptions, fields: readonly string[]): void {
    this.#naming(target, () => this.#weaver.weaveClass(type, target));
    if (fields.length === 0) return;
    const pairs = fields.map((field) => [field, { value: () => {}, enumerable: true }]);
    this.#samples.push(Object.create(type.prototype, Object.fromEntries(pairs)));
  }

  /** The names of the guards that would advise this function or class. It is not changed. */
  guardsFor(value: Fn | Class, target: TargetOptions): string[] {
    return this.#weaver.guardsFor(value, target);
  }

  /** @param isWhole The program has loaded all that it needs, so what has not come is missing. */
  problems(isWhole: boolean): string[] {
    if (this.isUsed) return this.#weaverProblems(isWhole);
    if (!isWhole || this.rule.optional) return [];
    const globs = globsOf(this.rule).map((glob) => JSON.stringify(glob));
    const owner = this.rule.package ? ` of ${this.rule.package}` : '';
    return [
      `No module in ${globs.join(', ')}${owner} has been woven. Check that these are the files ` +
        'that run. If they load later, or never, mark the entry `optional: true`.',
    ];
  }

  #weaverProblems(isWhole: boolean): string[] {
    try {
      return this.#weaver
        .problems(this.#samples)
        .filter(({ kind }) => isWhole || kind === 'unguarded')
        .map(describe);
    } catch (error) {
      // A decorator's fault, which would otherwise wait for the first call.
      return isWhole ? [messageOf(error)] : [];
    }
  }

  /** Adds the entry and the module to what the weaver refuses. */
  #naming<Result>({ module }: TargetOptions, weave: () => Result): Result {
    try {
      return weave();
    } catch (cause) {
      if (!(cause instanceof HeddleError)) throw cause;
      throw new HeddleError(cause.code, `${this.place}, on ${module}: ${cause.message}`, { cause });
    }
  }
}

function describe(problem: WeaverProblem): string {
  if (problem.kind !== 'unguarded' || !REMEDIES[problem.reason]) return problem.message;
  return `Guard "${problem.aspect}" misses ${problem.member}: ${REMEDIES[problem.reason]}`;
}
