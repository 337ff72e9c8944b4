import { type Aspect, type AspectOptions, checkOptions, HeddleError } from '@heddle/core';
import { isRecord, nameRule } from '../errors/shapes.js';
import { failureAt, invalidArgument, kindOf, quote } from '../errors/wording.js';
import type { AspectFactory, Plugin } from '../plugin/plugin.js';
import { vary } from '../plugin/vary.js';
import type { Catalogue } from './catalogue.js';

/**
 * One entry of configuration: `{ use, options?, pointcut?, order? }`. Given the type of a plugin,
 * or a union of them, it admits only their names, each with its own options.
 */
export type AspectConfig<Known extends Plugin = Plugin> = Plugin extends Known
  ? AnyEntry
  : EntriesOf<Known>;

// An alias, which the compiler can spell out in a user's declaration files, unlike an interface.
type AnyEntry = AspectOptions & {
  /** The name of an aspect factory. */
  readonly use: string;
  /** What the factory gets. Default: `{}`. */
  readonly options?: object | undefined;
};

type EntriesOf<Known> = Known extends { readonly aspects: infer Factories }
  ? { [Name in keyof Factories]: Entry<Name, Factories[Name]> }[keyof Factories]
  : never;

type Entry<Name, Factory> = AspectOptions & { readonly use: Name } & OptionsOf<Factory>;

// In `definePlugin`, a parameter that has no annotation is typed `never`, which no options would fit.
type OptionsOf<Factory> = Factory extends (options: infer Options) => unknown
  ? [Options] extends [never]
    ? { readonly options?: object | undefined }
    : Record<never, never> extends Options
      ? { readonly options?: NonNullable<Options> | undefined }
      : { readonly options: Options }
  : never;

/** Turns configuration, which may be anything that a file held, into aspects. */
export function makeAspects(config: unknown, factories: Catalogue<AspectFactory>): Aspect[] {
  if (!Array.isArray(config)) {
    throw invalidArgument('registry.aspects()', 'an array of { use, options }', config);
  }
  return Array.from(config, (entry: unknown, index) => {
    const subject = `registry.aspects(), entry [${index}]`;
    checkEntry(subject, entry);
    const { plugin, value: factory } = factories.find(entry.use, subject);
    try {
      const aspects = vary(factory((entry.options ?? {}) as never), entry);
      if (aspects.length > 0) return aspects;
      throw new HeddleError('HEDDLE_INVALID_ASPECT', 'The factory made no aspect.');
    } catch (error) {
      throw failureAt(`${subject} (${quote(entry.use)} of plugin ${quote(plugin)})`, error);
    }
  }).flat();
}

function checkEntry(subject: string, entry: unknown): asserts entry is AnyEntry {
  const refusal = (problem: string) =>
    new HeddleError('HEDDLE_INVALID_OPTION', `${subject}: ${problem}`);

  if (!isRecord(entry)) throw refusal(`expected { use, options }, but got ${kindOf(entry)}.`);
  checkOptions<Partial<AnyEntry>>(subject, entry, {
    use: { ...nameRule, required: true },
    options: { expected: 'an object', accepts: isRecord },
    pointcut: true,
    order: true,
  });
  for (const key of ['pointcut', 'order']) {
    if (entry[key] === undefined || Object(entry.options)[key] === undefined) continue;
    throw refusal(`"${key}" is set both on the entry and in its options. Keep one.`);
  }
}
