import { type AspectSpec, HeddleError } from '@heddle/core';
import { whenDone } from '@heddle/core/authoring';
import type { Type } from '@nestjs/common';
import { answerFieldErrors } from './error-answers.js';
import { EARLY, type Exemptions, OVERRIDDEN } from './exemptions.js';
import { GivenObjects } from './given-objects.js';
import {
  classOf,
  classOfToken,
  isFactory,
  isMade,
  type Load,
  type Modules,
  type NestModule,
  overriddenIn,
  type Recipe,
  setRecipe,
  setValue,
  type Wrapper,
} from './nest-internals.js';
import { Home } from './provided.js';
import { hasAdvice } from './views.js';
import { WovenClasses } from './woven-classes.js';

/** Has one Nest application make its providers and controllers from woven subclasses. */
export class Application {
  readonly classes: WovenClasses;
  readonly #exemptions: Exemptions;
  readonly #given: GivenObjects;

  constructor(aspects: readonly AspectSpec[], exemptions: Exemptions) {
    this.classes = new WovenClasses(aspects);
    this.#exemptions = exemptions;
    this.#given = new GivenObjects(this.classes, exemptions);
  }

  /** Makes the modules' instances. */
  async load(load: Load): Promise<void> {
    for (const module of load.modules) this.#prepare(module, load);
    await load.makeAll();
    answerFieldErrors(load.modules);
  }

  /** How `moduleRef.create(type)` makes its instance, unless the class is exempt. */
  recipeToCreate(type: Type, module: NestModule, all: Modules): Recipe | undefined {
    return this.#classRecipe(type, new Home(all, module));
  }

  /** Fails if a guard matches a class that `moduleRef.create()` made before there were aspects. */
  noteEarly(type: Type, module: NestModule): void {
    this.classes.add(type, module.name, this.#exemptions.of(type, module) ?? EARLY);
  }

  #prepare(module: NestModule, load: Load): void {
    const home = new Home(load.all, module);
    const overridden = overriddenIn(module);
    const unadvised: Recipe = { inspect: (instance) => adopt(home, instance) };
    for (const wrapper of module.injectables.values()) setRecipe(wrapper, unadvised);

    for (const wrapper of [...module.providers.values(), ...module.controllers.values()]) {
      const original = overridden.get(wrapper.token);
      if (original) this.classes.add(original, module.name, OVERRIDDEN);
      const isMock = overridden.has(wrapper.token);
      setRecipe(wrapper, (!isMock && this.#recipeFor(wrapper, home)) || unadvised);
    }
  }

  #recipeFor(wrapper: Wrapper, home: Home): Recipe | undefined {
    const type = classOf(wrapper);
    if (type) return this.#classRecipe(type, home, wrapper);
    if (isFactory(wrapper)) return this.#factoryRecipe(wrapper, home);
    if (!wrapper.isAlias) setValue(wrapper, this.#given.fromValue(wrapper, home));
    return undefined;
  }

  #classRecipe(type: Type, home: Home, wrapper?: Wrapper): Recipe | undefined {
    const subclass = this.#subclassOf(type, home, wrapper);
    if (!subclass) return undefined;
    home.adopt(subclass.prototype);
    return {
      substitute: subclass,
      inspect: (instance) => {
        if (typeof instance !== 'object' || instance === null) return;
        home.adoptNew(instance);
        if (!(instance instanceof subclass) && lacksAdvice(instance, subclass)) throw escaped(type);
      },
    };
  }

  #factoryRecipe(wrapper: Wrapper, home: Home): Recipe {
    const factory = wrapper.metatype as (...args: unknown[]) => unknown;
    const advise = (made: unknown) => {
      adopt(home, made);
      return this.#given.fromFactory(made, wrapper, home);
    };
    // The factory of an aspect's dependency has run already, so its class is known.
    if (isMade(wrapper)) this.#given.fromFactory(wrapper.instance, wrapper, home);
    // A scoped factory may run only after the boot. A class as its token tells what it will make.
    const type = wrapper.scope ? classOfToken(wrapper) : undefined;
    if (type) this.#subclassOf(type, home, wrapper);
    return { substitute: (...args: unknown[]) => whenDone(factory(...args), advise) };
  }

  #subclassOf(type: Type, { module }: Home, wrapper?: Wrapper): Type | undefined {
    const exemption = this.#exemptions.of(type, module, wrapper);
    return this.classes.add(type, module.name, exemption, wrapper?.instance);
  }
}

function adopt(home: Home, instance: unknown): void {
  if (typeof instance === 'object' && instance !== null) home.adopt(instance);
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
