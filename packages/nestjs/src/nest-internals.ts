// All that this package uses of Nest's private API. Nest has no public way to make one provider
// before the others, to choose the class that it constructs, or to teach its default filter an error.
// The tests run on each major version.
import { HeddleError } from '@heddle/core';
import type { ArgumentsHost, InjectionToken, Provider, Type } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';
import { STATIC_CONTEXT } from '@nestjs/core/injector/constants.js';
import { Injector } from '@nestjs/core/injector/injector.js';
import { InstanceLoader } from '@nestjs/core/injector/instance-loader.js';
import { InstanceWrapper } from '@nestjs/core/injector/instance-wrapper.js';
import { RouterExceptionFilters } from '@nestjs/core/router/router-exception-filters.js';

/** Nest's record of one provider or controller. */
export type Wrapper = InstanceWrapper;
export type NestModule = NonNullable<Wrapper['host']>;
export type Modules = ReadonlyMap<string, NestModule>;

/** Nest is about to make the instances of some modules: at boot, or for a lazy module. */
export interface Load {
  /** The application's `ModulesContainer`. */
  readonly all: Modules;
  readonly modules: readonly NestModule[];
  readonly isBoot: boolean;
  /** Makes one provider now, after what it depends on. */
  make(wrapper: Wrapper): Promise<void>;
  makeAll(): Promise<void>;
  /** The providers that a module lists, before a test has overridden any. */
  declaredIn(module: NestModule): Provider[];
}

/** How the instances of one wrapper are made. */
export interface Recipe {
  /** The class or the factory that Nest uses in place of the wrapper's own. */
  readonly substitute?: Wrapper['metatype'] | undefined;
  /** Sees each instance before anything that injects it does. */
  readonly inspect?: (instance: unknown) => void;
}

interface Loader {
  readonly injector: Pick<Injector, 'loadProvider'> & {
    readonly options?: { readonly preview?: boolean };
  };
  readonly container: {
    getModules(): Modules;
    getDynamicMetadataByToken(token: string, key: 'providers'): Provider[];
  };
}

type Method<Self> = (this: Self, ...args: never[]) => unknown;

const recipes = new WeakMap<Wrapper, Recipe>();
let isInstalled = false;

/** Hands every load of this process to `onLoad`, which must call `makeAll`. */
export function interceptLoads(onLoad: (load: Load) => Promise<void>): void {
  if (isInstalled) return;
  const createInstances = methodOf<Loader>(InstanceLoader, 'createInstances');
  const instantiateClass = methodOf<Injector>(Injector, 'instantiateClass');
  const clones = ['cloneStaticInstance', 'cloneTransientInstance'].map(
    (name) => [name, methodOf<Wrapper>(InstanceWrapper, name)] as const,
  );
  isInstalled = true;

  Object.assign(InstanceLoader.prototype, {
    createInstances(this: Loader, modules: Modules, ...rest: unknown[]) {
      const makeAll = () => Reflect.apply(createInstances, this, [modules, ...rest]);
      return this.injector.options?.preview ? makeAll() : onLoad(loadOf(this, modules, makeAll));
    },
  });
  Object.assign(Injector.prototype, {
    instantiateClass(this: Injector, ...args: [unknown[], Wrapper]) {
      const recipe = recipes.get(args[1]);
      const made = following(recipe, args[1], instantiateClass, this, args);
      return recipe?.inspect ? inspected(made as Promise<unknown>, recipe.inspect) : made;
    },
  });
  // These make the empty object that becomes the instance if the provider is part of a cycle.
  for (const [name, clone] of clones) {
    Reflect.set(InstanceWrapper.prototype, name, function (this: Wrapper, ...args: never[]) {
      // Nest asks on each request, also for the providers that have one instance and need no clone.
      if (!this.isTransient && this.isDependencyTreeStatic()) return clone.call(this, ...args);
      return following(recipes.get(this), this, clone, this, args);
    });
  }
}

/**
 * Has Nest's default HTTP filter, and each filter that extends it, answer what `translate` returns.
 *
 * @param replaced A global filter that HTTP routes then go without.
 */
export function interceptHttpErrors(
  translate: (error: unknown, host: ArgumentsHost) => unknown,
  replaced: object,
): void {
  const answer = methodOf<object>(BaseExceptionFilter, 'catch');
  const globalFilters = methodOf<object>(RouterExceptionFilters, 'getGlobalMetadata');
  Object.assign(BaseExceptionFilter.prototype, {
    catch(this: object, error: unknown, host: ArgumentsHost) {
      return Reflect.apply(answer, this, [translate(error, host), host]);
    },
  });
  const isKept = (filter: object) => filter !== replaced;
  Object.assign(RouterExceptionFilters.prototype, {
    getGlobalMetadata(this: object, ...args: never[]) {
      return (globalFilters.apply(this, args) as object[]).filter(isKept);
    },
  });
}

/** From now on, Nest makes the wrapper's instances by this recipe. */
export function setRecipe(wrapper: Wrapper, recipe: Recipe): void {
  recipes.set(wrapper, recipe);
  // Nest has made the first such empty object already.
  if (recipe.substitute && classOf(wrapper) && wrapper.instance) {
    Object.setPrototypeOf(wrapper.instance, recipe.substitute.prototype);
  }
}

/** The class that Nest constructs for a wrapper. A value, a factory and an alias have none. */
export function classOf(wrapper: Wrapper): Type | undefined {
  return wrapper.metatype && !wrapper.inject ? (wrapper.metatype as Type) : undefined;
}

export function isFactory(wrapper: Wrapper): boolean {
  return Boolean(wrapper.metatype && wrapper.inject) && !wrapper.isAlias;
}

/** What a wrapper injects. Nest knows that only once it has tried to make it. */
export function dependenciesOf(wrapper: Wrapper): Wrapper[] {
  const properties = (wrapper.getPropertiesMetadata() ?? []).map((each) => each.wrapper);
  return [...(wrapper.getCtorMetadata() ?? []), ...properties].filter(Boolean);
}

/** Whether Nest has made the wrapper's instance. */
export function isMade(wrapper: Wrapper): boolean {
  return wrapper.getInstanceByContextId(STATIC_CONTEXT).isResolved === true;
}

/** The modules that export a token to this one, directly or through another. */
export function exportersOf(module: NestModule, token: InjectionToken): NestModule[] {
  const reached = new Set(module.imports);
  for (const each of reached) {
    for (const next of each.imports) if (each.exports.has(next.metatype)) reached.add(next);
  }
  return [...reached].filter((each) => each.exports.has(token) && each.providers.has(token));
}

export function unsupportedNest(problem: string): HeddleError {
  return new HeddleError(
    'HEDDLE_UNSUPPORTED_NEST',
    `HeddleModule cannot advise this application: ${problem} Use NestJS 10, 11 or 12, and check ` +
      'with `npm ls @nestjs/core` that only one copy is installed.',
  );
}

function methodOf<Self>(type: { name: string; prototype: object }, name: string): Method<Self> {
  const method: unknown = Reflect.get(type.prototype, name);
  if (typeof method === 'function') return method as Method<Self>;
  throw unsupportedNest(`this version of Nest has no ${type.name}.${name}.`);
}

/**
 * Nest reads `metatype` before its first `await`. At all other times the user's class must be
 * there, because Nest and other libraries use it as a key.
 */
function following<Self>(
  recipe: Recipe | undefined,
  wrapper: Wrapper,
  method: Method<Self>,
  self: Self,
  args: unknown[],
): unknown {
  if (!recipe?.substitute) return Reflect.apply(method, self, args);
  const { metatype } = wrapper;
  wrapper.metatype = recipe.substitute;
  try {
    return Reflect.apply(method, self, args);
  } finally {
    wrapper.metatype = metatype;
  }
}

function inspected(made: Promise<unknown>, inspect: (instance: unknown) => void): Promise<unknown> {
  return made.then((instance) => {
    inspect(instance);
    return instance;
  });
}

function loadOf({ container, injector }: Loader, modules: Modules, makeAll: Load['makeAll']): Load {
  const all = container.getModules();
  return {
    all,
    modules: [...modules.values()],
    isBoot: modules === all,
    make: (wrapper) => injector.loadProvider(wrapper, wrapper.host as NestModule),
    makeAll,
    declaredIn: ({ metatype, token }) => [
      ...(Reflect.getMetadata('providers', metatype) ?? []),
      ...container.getDynamicMetadataByToken(token, 'providers'),
    ],
  };
}
