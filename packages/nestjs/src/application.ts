import { types } from 'node:util';
import { type AspectSpec, HeddleError } from '@heddle/core';
import { whenDone } from '@heddle/core/authoring';
import type { Type } from '@nestjs/common';
import {
  type Exemption,
  type Exemptions,
  OVERRIDDEN,
  overriddenIn,
  PROXY,
  VALUE,
} from './exemptions.js';
import { classOfInstance, FactoryViews } from './factory-views.js';
import { GapCheck } from './gap-check.js';
import {
  classOf,
  isFactory,
  type Load,
  type NestModule,
  type Recipe,
  setRecipe,
  type Wrapper,
} from './nest-internals.js';
import { Home } from './provided.js';
import { WovenClasses } from './woven-classes.js';

/** Has one Nest application make its providers and controllers from woven subclasses. */
export class Application {
  readonly classes: WovenClasses;
  readonly #exemptions: Exemptions;
  readonly #gaps = new GapCheck();
  readonly #views = new FactoryViews();

  constructor(aspects: readonly AspectSpec[], exemptions: Exemptions) {
    this.classes = new WovenClasses(aspects, this.#gaps);
    this.#exemptions = exemptions;
  }

  /** Makes the modules' instances, and fails if a guard has a gap. */
  async load(load: Load): Promise<void> {
    for (const module of load.modules) this.#prepare(module, load);
    await load.makeAll();
    if (load.isBoot) this.#gaps.endBoot();
  }

  #prepare(module: NestModule, load: Load): void {
    const home = new Home(load.all, module);
    const overridden = overriddenIn(module, load.declaredIn(module));
    const unadvised: Recipe = { inspect: (instance) => adopt(home, instance) };
    for (const wrapper of module.injectables.values()) setRecipe(wrapper, unadvised);

    for (const wrapper of [...module.providers.values(), ...module.controllers.values()]) {
      const original = overridden.get(wrapper);
      if (original) this.classes.add(original, module.name, OVERRIDDEN);
      const recipe = overridden.has(wrapper) ? undefined : this.#recipeFor(wrapper, home);
      setRecipe(wrapper, recipe ?? unadvised);
    }
  }

  #recipeFor(wrapper: Wrapper, home: Home): Recipe | undefined {
    const type = classOf(wrapper);
    if (type) return this.#classRecipe(type, wrapper, home);
    if (isFactory(wrapper)) return this.#factoryRecipe(wrapper, home);
    const valueType = classOfInstance(wrapper.instance);
    if (valueType) this.#subclassOf(valueType, wrapper, home, VALUE);
    return undefined;
  }

  #classRecipe(type: Type, wrapper: Wrapper, home: Home): Recipe | undefined {
    const subclass = this.#subclassOf(type, wrapper, home);
    if (!subclass) return undefined;
    home.adopt(subclass.prototype);
    return {
      substitute: subclass,
      inspect: (instance) => {
        if (typeof instance !== 'object' || instance === null) return;
        home.adoptNew(instance);
        if (!(instance instanceof subclass) && lacksAdvice(instance, subclass)) throw escaped(type);
        this.#gaps.checkFields(subclass, instance);
      },
    };
  }

  #factoryRecipe(wrapper: Wrapper, home: Home): Recipe {
    const factory = wrapper.metatype as (...args: unknown[]) => unknown;
    const subclassFor = (instance: unknown) => {
      const type = classOfInstance(instance);
      if (!type || this.#views.has(instance as object)) return undefined;
      return this.#subclassOf(type, wrapper, home, types.isProxy(instance) ? PROXY : undefined);
    };
    const advise = (instance: unknown) => {
      if (!adopt(home, instance)) return instance;
      const subclass = subclassFor(instance);
      if (!subclass) return instance;
      this.#gaps.checkFields(subclass, instance);
      return hasAdvice(subclass) ? this.#views.of(instance, subclass) : instance;
    };
    // The factory of an aspect's dependency has run already, so its class is known.
    subclassFor(wrapper.instance);
    // A scoped factory may run only after the boot. A class as its token tells what it will make.
    const { token, scope } = wrapper;
    if (scope && typeof token === 'function') this.#subclassOf(token as Type, wrapper, home);
    return { substitute: (...args: unknown[]) => whenDone(factory(...args), advise) };
  }

  #subclassOf(type: Type, wrapper: Wrapper, { module }: Home, ofForm?: Exemption) {
    return this.classes.add(type, module.name, this.#exemptions.of(type, wrapper, module, ofForm));
  }
}

function adopt(home: Home, instance: unknown): instance is object {
  if (typeof instance !== 'object' || instance === null) return false;
  home.adopt(instance);
  return true;
}

function hasAdvice({ prototype }: Type): boolean {
  return Reflect.ownKeys(prototype).length > 1;
}

/** Prisma's constructor returns a Proxy that hides its prototype, but still gives its methods. */
function lacksAdvice(instance: object, subclass: Type): boolean {
  const isGiven = (key: string | symbol) => {
    const method = Object.getOwnPropertyDescriptor(subclass.prototype, key)?.value;
    return key !== 'constructor' && method !== undefined && Reflect.get(instance, key) === method;
  };
  return hasAdvice(subclass) && !Reflect.ownKeys(subclass.prototype).some(isGiven);
}

function escaped({ name }: Type): HeddleError {
  return new HeddleError(
    'HEDDLE_WEAVING_INCOMPLETE',
    `The constructor of ${name} returns another object, which has no advice. Provide that object ` +
      'with useFactory, or leave the class out of the pointcuts.',
  );
}
