import { type AspectList, checkOptions, HeddleError, type OptionRule } from '@heddle/core';
import { booleanRule, describeValue, functionRule, isClass } from '@heddle/core/authoring';
import type { ExecutionContext, FactoryProvider, ModuleMetadata, Type } from '@nestjs/common';
import type { Observable } from 'rxjs';

/** Makes one aspect, or a list of them, from other providers. It may be async. */
export type AspectFactory = Pick<FactoryProvider<AspectList>, 'inject' | 'useFactory'>;

/** An aspect, an injectable class in the shape of one, a factory, or a list of these. */
export type AspectProvider = AspectList | Type | AspectFactory | readonly AspectProvider[];

/** Calls `next`, and returns what it gives. */
export type Context = (
  execution: ExecutionContext,
  next: () => Observable<unknown>,
) => Observable<unknown> | Promise<Observable<unknown>>;

/** The options of `HeddleModule.forRoot`. */
export interface HeddleModuleOptions {
  /** Outermost first. Default: none, which leaves `provided`, `context` and the check at boot. */
  readonly aspects?: readonly AspectProvider[] | undefined;
  /** The modules that export what the aspects inject. Default: none. */
  readonly imports?: ModuleMetadata['imports'] | undefined;
  /** Advises only these modules, and not those that they import. Default: every module. */
  readonly include?: readonly Type[] | undefined;
  /** Sets an async context, such as the principal, after Nest's guards have run. Default: none. */
  readonly context?: Context | undefined;
  /**
   * Lets the application boot although an aspect, an exact name or an included module matches
   * nothing, as when it is meant for a lazy module. Guards are still checked. Default: `false`.
   */
  readonly allowUnmatched?: boolean | undefined;
}

const SUBJECT = 'HeddleModule.forRoot()';
const ADVICE = ['around', 'before', 'afterReturning', 'afterThrowing', 'after', 'perMethod'];
/** What `@Injectable` and `@Controller` put on a class. */
const WATERMARKS = ['__injectable__', '__controller__'];

const listRule: OptionRule = { expected: 'an array', accepts: Array.isArray };
const includeRule: OptionRule = {
  expected: 'an array of one or more module classes',
  accepts: (value) => Array.isArray(value) && value.length > 0 && value.every(isModuleClass),
};

export function checkModuleOptions(options: HeddleModuleOptions): void {
  checkOptions(SUBJECT, options, {
    aspects: listRule,
    imports: listRule,
    include: includeRule,
    context: functionRule,
    allowUnmatched: booleanRule,
  });
}

/** Turns each entry of `aspects` into a provider. A class is its own token, so tests can override it. */
export function providersOf(aspects: readonly AspectProvider[], path = 'aspects'): Source[] {
  return aspects.flatMap((entry, index): Source | Source[] => {
    const place = `${path}[${index}]`;
    if (Array.isArray(entry)) return providersOf(entry, place);
    if (isClass(entry)) return { provide: entry as Type, useClass: entry as Type };
    const provide = Symbol(place);
    if (ADVICE.some((key) => key in Object(entry))) return { provide, useFactory: () => entry };
    if (!('useFactory' in Object(entry))) throw refusal(place, entry);
    const factory = entry as AspectFactory;
    checkOptions(`${SUBJECT}, ${place}`, factory, {
      inject: listRule,
      useFactory: { ...functionRule, required: true },
    });
    return { provide, ...factory };
  });
}

type Source = FactoryProvider | { readonly provide: Type; readonly useClass: Type };

export function invalidOption(problem: string): HeddleError {
  return new HeddleError('HEDDLE_INVALID_OPTION', `${SUBJECT}: ${problem}`);
}

function refusal(place: string, entry: unknown): HeddleError {
  let remedy = '';
  if (typeof entry === 'function') remedy = ' If it makes an aspect, call it.';
  if (entry === undefined) remedy = ' A cycle of imports can cause this.';
  return invalidOption(
    `${place} must be an aspect, an injectable class or { inject, useFactory }, but got ` +
      `${describeValue(entry)}.${remedy}`,
  );
}

function isModuleClass(value: unknown): boolean {
  return isClass(value) && !WATERMARKS.some((key) => Reflect.hasOwnMetadata(key, value));
}
