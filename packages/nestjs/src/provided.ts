import { HeddleError } from '@heddle/core';
import { describeValue } from '@heddle/core/authoring';
import type { InjectionToken } from '@nestjs/common';
import { exportersOf, isMade, type Modules, type NestModule } from './nest-internals.js';

/** Marks an object that several applications hold. */
const SHARED = Symbol('shared');

const homes = new WeakMap<object, Home | typeof SHARED>();
const finders = new Map<unknown, (target: unknown) => unknown>();

/**
 * Returns a function that finds a provider in the application that made an instance. It fits any
 * aspect that takes a function of the target: `@transactional(provided(TX))`.
 *
 * @throws `HEDDLE_NOT_PROVIDED`, from that function.
 */
// biome-ignore lint/suspicious/noExplicitAny: a string or a symbol says nothing of its provider's type
export function provided<Value = any>(token: InjectionToken<Value>): (target: unknown) => Value {
  if (!['string', 'symbol', 'function'].includes(typeof token)) {
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      `provided(): expected a class, a string or a symbol, but got ${describeValue(token)}. ` +
        'A cycle of imports can leave a token undefined.',
    );
  }
  // One function for each token lets a method's `transactional` replace that of its class.
  const find = finders.get(token) ?? ((target) => homeOf(target, token).find(token));
  finders.set(token, find);
  return find as (target: unknown) => Value;
}

/** A module of one application, as the instances that it made see it. */
export class Home {
  readonly #found = new Map<InjectionToken, unknown>();

  constructor(
    readonly all: Modules,
    readonly module: NestModule,
  ) {}

  /** Takes in an instance, or the prototype of those that are still in their constructors. */
  adopt(object: object): void {
    const earlier = findHome(object);
    if (!earlier) homes.set(object, this);
    else if (earlier !== SHARED && earlier.all !== this.all) homes.set(object, SHARED);
  }

  /** Takes in an instance that this module has just constructed from a woven class. */
  adoptNew(instance: object): void {
    const earlier = findHome(instance);
    // Mostly its prototype tells its home. An entry for each instance would slow every request.
    if (earlier === this) return;
    if (homes.has(instance)) this.adopt(instance);
    else homes.set(instance, this);
  }

  find(token: InjectionToken): unknown {
    if (!this.#found.has(token)) this.#found.set(token, this.#lookUp(token));
    return this.#found.get(token);
  }

  #lookUp(token: InjectionToken): unknown {
    const [host, ...others] = this.#hostsOf(token);
    const wrapper = host?.providers.get(token);
    if (!host || !wrapper) throw notProvided(token, 'no module of the application provides it.');
    if (others.length > 0) {
      const names = [host, ...others].map(({ name }) => name).join(' and ');
      throw notProvided(token, `${names} each provide it. Import one into ${this.module.name}.`);
    }
    if (wrapper.isTransient || !wrapper.isDependencyTreeStatic()) {
      throw notProvided(token, 'it is transient or request-scoped. Inject it, and read the field.');
    }
    if (isMade(wrapper)) return wrapper.instance;
    throw notProvided(token, 'Nest has not made it yet. Move the call to onModuleInit.');
  }

  /** What the module could inject comes first. */
  #hostsOf(token: InjectionToken): NestModule[] {
    if (this.module.providers.has(token)) return [this.module];
    const exporters = exportersOf(this.module, token);
    if (exporters.length > 0) return exporters;
    return [...this.all.values()].filter(({ providers }) => providers.has(token));
  }
}

function findHome(object: object): Home | typeof SHARED | undefined {
  return homes.get(object) ?? homes.get(Object.getPrototypeOf(object));
}

function homeOf(target: unknown, token: InjectionToken): Home {
  const home = findHome(target ?? {});
  if (home instanceof Home) return home;
  const name = Object(target).constructor?.name;
  throw notProvided(
    token,
    home === SHARED
      ? `several applications share this ${name}. Let the factory make a new one for each.`
      : `no application with HeddleModule made this ${name}. Import HeddleModule.forRoot(), in a ` +
          'testing module too, and get the instance from Nest.',
  );
}

function notProvided(token: InjectionToken, problem: string): HeddleError {
  const name = typeof token === 'function' ? token.name : String(token);
  return new HeddleError('HEDDLE_NOT_PROVIDED', `provided(${name}): ${problem}`);
}
