import { explain, type WeaverRow } from '@heddle/core';
import type { ActiveRule } from './active-rule.js';
import { type Exported, findMissed, type Missed } from './missed.js';
import { REASONS, type Skip } from './skips.js';
import { type Class, type Fn, rename } from './values.js';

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
  readonly #classes: Target[] = [];
  #missedAtEnd: readonly Missed[] = [];

  constructor(
    module: string,
    rules: readonly ActiveRule[],
    skips: readonly Skip[],
    readExports: () => Exported[],
  ) {
    this.#module = module;
    this.#rules = rules.toReversed();
    this.#skips = skips;
    this.#readExports = readExports;
  }

  hasMet(value: object): boolean {
    return this.#rules.every((rule) => rule.hasMet(value));
  }

  meet(value: object): void {
    for (const rule of this.#rules) rule.meet(value);
  }

  weaveFunction(fn: Fn, name: string): Fn {
    // A pointcut knows `users.find` as `find` by the function's own name, which may be another.
    const ownName = fn.name;
    if (name.includes('.')) rename(fn, name.slice(name.lastIndexOf('.') + 1));
    let woven = fn;
    for (const rule of this.#rules) {
      if (!rule.hasMet(fn)) woven = rule.weaveFunction(woven, { module: this.#module, name });
    }
    rename(fn, ownName);
    rename(woven, ownName);
    this.meet(woven);
    this.#functions.push({ name, value: woven });
    return woven;
  }

  weaveClass(type: Class, name: string, fields: readonly string[]): void {
    if (this.hasMet(type)) return;
    for (const rule of this.#rules) rule.weaveClass(type, { module: this.#module, name }, fields);
    this.meet(type);
    this.#classes.push({ name, value: type });
  }

  noteExport(exported: Exported): void {
    this.#noted.push(exported);
  }

  exports(): Exported[] {
    try {
      return [...this.#noted, ...this.#readExports()];
    } catch (error) {
      // The module is still running, or has failed, so some variable cannot be read yet.
      if (error instanceof ReferenceError) return [];
      throw error;
    }
  }

  close(): void {
    prints ??= ['1', 'true'].includes(globalThis.process?.env?.HEDDLE_WEAVE_INFO ?? '');
    if (prints || this.#rules.some(({ hasGuards }) => hasGuards)) {
      this.#missedAtEnd = this.#search(true);
    }
    if (prints) this.#print();
  }

  #print(): void {
    const advised = this.report().map((row) => {
      const label = row.class === undefined ? row.method : `${row.class}.${row.method}`;
      return `advised ${label}: ${row.aspects.join(' > ')}`;
    });
    const unmatched = [...this.#functions, ...this.#classes]
      .filter(({ value }) => explain(value).length === 0)
      .map(({ name }): Skip => [name, 'unmatched']);
    const missed = this.#missed().map(({ name, reason }): Skip => [name, reason]);
    const skipped = [...unmatched, ...this.#skips, ...missed].map(
      ([name, reason]) => `skipped ${name}: ${REASONS[reason]}`,
    );
    const lines = [...advised, ...skipped];
    for (const line of lines.length > 0 ? lines : ['has no class and no exported function.']) {
      console.error('%s', oneLine(`heddle: ${this.#module}: ${line}`));
    }
  }

  report(): WeaverRow[] {
    const module = this.#module;
    return [
      ...this.#functions.flatMap(({ name, value }) =>
        explain(value).map(({ aspects }) => ({ module, class: undefined, method: name, aspects })),
      ),
      ...this.#classes.flatMap(({ name, value }) =>
        explain(value).map((row) => ({ module, class: name, ...row })),
      ),
    ];
  }

  /** One line for each thing that was skipped, although a guard selects it. */
  gaps(): string[] {
    const module = this.#module;
    const early = this.#classes
      .filter((target) =>
        this.#skips.some(([name, why]) => why === 'early' && name === target.name),
      )
      .map((target) => ({ ...target, reason: 'early' as const }));
    const guarded = this.#rules.filter(({ hasGuards }) => hasGuards);
    return (guarded.length > 0 ? [...early, ...this.#missed()] : []).flatMap(
      ({ name, value, reason }) =>
        guarded.flatMap((rule) =>
          rule
            .guardsFor(value, { module, name })
            .map(
              (it) =>
                `${rule.place}: Guard "${it}" misses ${name} in ${module}: ${REASONS[reason]}`,
            ),
        ),
    );
  }

  /** What importers could reach as the module ended, or can reach now, and never came through here. */
  #missed(): Missed[] {
    const all = [...this.#missedAtEnd, ...this.#search(false)];
    return [...new Map(all.map((it) => [it.name, it])).values()].filter(
      ({ value }) => !this.hasMet(value),
    );
  }

  #search(opensCollections: boolean): Missed[] {
    const hasMet = (value: object) => this.hasMet(value);
    return findMissed(this.exports(), { skips: this.#skips, hasMet, opensCollections });
  }
}

/** Names come from files and from source, and must not start a line of their own in a log. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) => JSON.stringify(char).slice(1, -1));
}
