import { explain, HeddleError, type WeaverRow } from '@heddle/core';
import type { ActiveRule } from './active-rule.js';
import { dressMethod } from './fronts.js';
import { type Exported, findMissed, type Missed } from './missed.js';
import { REASONS, type Skip } from './skips.js';
import { type Class, classAround, type Fn, makesInstances, readIfReady, rename } from './values.js';

interface Target {
  readonly name: string;
  readonly value: Fn | Class;
}

/** Read once, as the first module ends. Each read of the environment is a call into Node. */
let prints: boolean | undefined;

/** Applies a module's rules to its targets, and keeps account of what is advised and what is not. */
export class Ledger {
  readonly #module: string;
  /** Innermost first. */
  readonly #rules: readonly ActiveRule[];
  readonly #skips: readonly Skip[];
  readonly #readExports: () => Exported[];
  readonly #noted: Exported[] = [];
  readonly #functions: Target[] = [];
  /** The functions that are written in this module. Any of them may turn out to be a constructor. */
  readonly #written: Target[] = [];
  readonly #classes = new Map<Class, Target>();
  /** Objects with the function fields of real instances, in which the weaver looks for gaps. */
  readonly #samples: object[] = [];
  readonly #guarded: readonly ActiveRule[];
  #missedAtEnd: readonly Missed[] = [];

  constructor(
    module: string,
    rules: readonly ActiveRule[],
    /** The word that the rewrite has added to names. */
    readonly handle: string,
    skips: readonly Skip[],
    readExports: () => Exported[],
  ) {
    this.#module = module;
    this.#rules = rules.toReversed();
    this.#guarded = rules.filter(({ hasGuards }) => hasGuards);
    this.#skips = skips;
    this.#readExports = readExports;
  }

  hasMet(value: object): boolean {
    return this.#rules.every((rule) => rule.hasMet(value));
  }

  #meet(value: object): void {
    for (const rule of this.#rules) rule.meet(value);
  }

  advise(fn: Fn, name: string): Fn {
    // A pointcut knows `users.find` as `find` by the function's own name, which may be another.
    const ownName = fn.name;
    if (name.includes('.')) rename(fn, name.slice(name.lastIndexOf('.') + 1));
    let woven = fn;
    for (const rule of this.#rules) {
      if (!rule.hasMet(fn)) woven = rule.weaveFunction(woven, { module: this.#module, name });
    }
    rename(fn, ownName);
    rename(woven, ownName);
    return woven;
  }

  /** Takes what the module holds for a function that has been through `advise`, and returns it. */
  noteFunction(value: Fn, name: string, isWrittenHere: boolean): Fn {
    const target = { name, value };
    this.#meet(value);
    this.#functions.push(target);
    if (isWrittenHere) this.#written.push(target);
    return value;
  }

  weaveClass(type: Class, name: string, fields: readonly string[]): void {
    const hosts: object[] = [type.prototype, type];
    const before = hosts.map((host) =>
      Reflect.ownKeys(host).map((key) => [key, dataAt(host, key)] as const),
    );
    for (const rule of this.#rules) rule.weaveClass(type, { module: this.#module, name });
    for (const [index, host] of hosts.entries()) {
      this.#meet(host);
      for (const [key, original] of before[index] ?? []) {
        const wrapper = typeof original === 'function' && dataAt(host, key);
        if (wrapper && wrapper !== original)
          dressMethod(wrapper as Fn, original as Fn, this.handle);
      }
    }
    this.#classes.set(type, { name, value: type });
    if (fields.length === 0) return;
    const pairs = fields.map((field) => [field, { value: async () => {}, enumerable: true }]);
    this.#samples.push(Object.create(type.prototype, Object.fromEntries(pairs)));
  }

  noteExport(exported: Exported): void {
    this.#noted.push(exported);
  }

  exports(): Exported[] {
    return [...this.#noted, ...readIfReady(this.#readExports)];
  }

  close(): void {
    for (const { name, value } of this.#written) {
      if (this.#hasOwnMethods(value)) this.weaveClass(classAround(value.prototype), name, []);
    }
    prints ??= ['1', 'true'].includes(globalThis.process?.env?.HEDDLE_WEAVE_INFO ?? '');
    if (!prints && this.#guarded.length === 0) return;
    const found = this.#search(true);
    this.#missedAtEnd = found.missed;
    if (prints) this.#print();
    const gaps = this.gaps(found);
    if (gaps.length > 0)
      throw incomplete(gaps, `${this.#module} was not loaded, as a guard has a gap in it:`);
  }

  /** Whether a function has got a prototype with methods, which is not that of another class. */
  #hasOwnMethods(fn: Fn | Class): boolean {
    if (!makesInstances(fn) || this.hasMet(fn.prototype)) return false;
    return (dataAt(fn.prototype, 'constructor') ?? fn) === fn;
  }

  #print(): void {
    const advised = this.report().map((row) => {
      const label = row.class === undefined ? row.method : `${row.class}.${row.method}`;
      return `advised ${label}: ${row.aspects.join(' > ')}`;
    });
    const unmatched = [...this.#functions, ...this.#classes.values()]
      .filter(({ value }) => explain(value).length === 0)
      .map(({ name }): Skip => [name, 'unmatched']);
    const missed = this.#missed(this.#missedAtEnd)
      .filter(({ reason, className }) => reason !== 'foreign' && this.#isOwn(className))
      .map(({ name, reason }): Skip => [name, reason]);
    const skipped = [...unmatched, ...this.#skips, ...missed].map(
      ([name, reason]) => `skipped ${name}: ${REASONS[reason]}`,
    );
    const lines = [...advised, ...skipped];
    for (const line of lines.length > 0 ? lines : ['has no class and no exported function.']) {
      console.error('%s', oneLine(`heddle: ${this.#module}: ${line}`));
    }
  }

  /** False for the name of another module's class. */
  #isOwn(className: string | undefined): boolean {
    return className === undefined || this.#skips.some(([name]) => name === className);
  }

  report(): WeaverRow[] {
    const module = this.#module;
    return [
      ...this.#functions.flatMap(({ name, value }) =>
        explain(value).map(({ aspects }) => ({ module, class: undefined, method: name, aspects })),
      ),
      ...[...this.#classes.values()].flatMap(({ name, value }) =>
        explain(value).map((row) => ({ module, class: name, ...row })),
      ),
    ];
  }

  /** One line for each thing that was skipped, although a guard selects it. */
  gaps(found = this.#guarded.length > 0 ? this.#search(false) : undefined): string[] {
    if (!found) return [];
    const module = this.#module;
    const early = [...this.#classes.values()]
      .filter((target) =>
        this.#skips.some(([name, why]) => why === 'early' && name === target.name),
      )
      .map((target) => ({ ...target, className: target.name, reason: 'early' as const }));
    const missed = [...early, ...this.#missed(found.missed)];
    const targets = [...this.#classes.keys(), ...this.#samples, ...found.instances];
    return this.#guarded.flatMap((rule) =>
      [
        ...rule.gapsIn(targets),
        ...missed.flatMap(({ name, value, reason, className }) =>
          rule
            .guardsFor(value, { module, name: className ?? name })
            .map((it) => `Guard "${it}" misses ${name} in ${module}: ${REASONS[reason]}`),
        ),
      ].map((gap) => `${rule.place}: ${gap}`),
    );
  }

  /** What importers could reach as the module ended, or can reach now, and never came through here. */
  #missed(now: readonly Missed[]): Missed[] {
    const all = [...this.#missedAtEnd, ...now];
    return [...new Map(all.map((it) => [it.name, it])).values()].filter(
      ({ value }) => !this.hasMet(value),
    );
  }

  #search(opensCollections: boolean) {
    const hasMet = (value: object) => this.hasMet(value);
    return findMissed(this.exports(), { skips: this.#skips, hasMet, opensCollections });
  }
}

function dataAt(host: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(host, key)?.value;
}

export function incomplete(
  problems: readonly string[],
  heading = 'Not all advice that was asked for is in place:',
): HeddleError {
  const lines = [heading, ...new Set(problems)].map(oneLine);
  return new HeddleError('HEDDLE_WEAVING_INCOMPLETE', lines.join('\n  '));
}

/** Names come from files and from source, and must not start a line of their own in a log. */
function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) => JSON.stringify(char).slice(1, -1));
}
