import type { WeaverProblem } from '@heddle/core';
import { type AspectSpec, createWeaver, explain, HeddleError, type Weaver } from '@heddle/core';
import { warn } from '@heddle/core/authoring';
import type { Type } from '@nestjs/common';
import type { Exemption } from './exemptions.js';
import type { GapCheck } from './gap-check.js';
import { keepHandlerOrder } from './handler-order.js';
import type { ReportRow } from './heddle-weaver.js';
import { HOOKS, refuseGuardedHooks } from './lifecycle-hooks.js';

/** One class in one module. */
interface Entry {
  readonly type: Type;
  readonly module: string;
  readonly subclass: Type | undefined;
  readonly exemption: Exemption | undefined;
}

/** The woven subclasses of one application, and the classes that it leaves alone. */
export class WovenClasses {
  readonly #weaver: Weaver;
  readonly #gaps: GapCheck;
  readonly #entries = new Map<Type, Entry[]>();

  constructor(aspects: readonly AspectSpec[], gaps: GapCheck) {
    this.#weaver = createWeaver(aspects);
    this.#gaps = gaps;
  }

  /** Returns the subclass to make instances from, unless the class is exempt. */
  add(type: Type, module: string, exemption: Exemption | undefined): Type | undefined {
    const entries = this.#entries.get(type) ?? [];
    let entry = entries.find(
      (each) => each.module === module && each.exemption?.reason === exemption?.reason,
    );
    if (!entry) {
      const isSeen = !exemption || exemption.isMatched;
      entry = { type, module, exemption, subclass: isSeen ? this.#weave(type, module) : undefined };
      this.#entries.set(type, [...entries, entry]);
      if (exemption?.remedy) this.#warnIfUnguarded(type, module, exemption);
    }
    if (entry.subclass) this.#gaps.checkClass(entry.subclass);
    return exemption ? undefined : entry.subclass;
  }

  report(): ReportRow[] {
    return [...this.#entries.values()].flat().flatMap(rowsOf);
  }

  /** Fails for a name or an aspect that matched nothing, and for a gap in a guard. */
  verify(): void {
    const problems = this.#weaver.problems();
    if (problems.length === 0) return;
    const lines = [...problems.map(({ message }) => message), ...this.#hintsFor(problems)];
    throw new HeddleError(
      'HEDDLE_WEAVING_INCOMPLETE',
      ['Not all advice that was asked for is in place:', ...lines].join('\n  '),
    );
  }

  #warnIfUnguarded(type: Type, module: string, { reason, remedy }: Exemption): void {
    for (const guard of this.#weaver.guardsFor(type, { module, hooks: HOOKS })) {
      warn(
        'HEDDLE_UNGUARDED_PROVIDER',
        `Guard "${guard}" matches ${type.name}, but does not run on it, because ${reason}. ` +
          `${remedy}, or leave ${type.name} out of the pointcut.`,
      );
    }
  }

  #weave(type: Type, module: string): Type {
    refuseGuardedHooks(type);
    const subclass = this.#weaver.subclass(type, { module, hooks: HOOKS });
    keepHandlerOrder(subclass);
    return subclass;
  }

  #hintsFor(problems: readonly WeaverProblem[]): string[] {
    const named = problems.map((each) => each.kind === 'unmatched' && each.className);
    const hints = [...this.#entries.values()]
      .flat()
      .filter(({ type, subclass }) => !subclass && named.includes(type.name))
      .map(({ type, exemption }) => `${type.name} is left alone, because ${exemption?.reason}.`);
    if (problems.some(({ kind }) => kind !== 'unguarded')) {
      hints.push('If a pointcut is meant for a lazy module, set "allowUnmatched".');
    }
    return hints;
  }
}

/** A row for each method that a pointcut matches. An exempt class keeps only its decorators. */
function rowsOf({ type, module, subclass, exemption }: Entry): ReportRow[] {
  if (!subclass) return [];
  const rows = explain(subclass).map((row) => ({ module, class: type.name, ...row }));
  if (!exemption) return rows;
  const decorated = explain(type);
  return rows.map((row) => {
    const aspects = decorated.find(({ method }) => method === row.method)?.aspects ?? [];
    const missed = row.aspects.filter((name) => !aspects.includes(name));
    if (missed.length === 0) return row;
    const note = `Not advised by ${missed.join(', ')}, because ${exemption.reason}.`;
    return { ...row, aspects, note };
  });
}
