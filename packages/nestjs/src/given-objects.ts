import { types } from 'node:util';
import type { Type } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { type Exemption, type Exemptions, PROXY, VALUE } from './exemptions.js';
import { isClsModule } from './nest-classes.js';
import { classOfToken, type Wrapper } from './nest-internals.js';
import type { Home } from './provided.js';
import { classOfInstance, Views } from './views.js';
import type { WovenClasses } from './woven-classes.js';

/**
 * Decides what an application gets for an object that Nest did not construct. If a guard matches
 * the object, that is a view with the guard, or an error.
 */
export class GivenObjects {
  readonly #views = new Views();
  readonly #classes: WovenClasses;
  readonly #exemptions: Exemptions;

  constructor(classes: WovenClasses, exemptions: Exemptions) {
    this.#classes = classes;
    this.#exemptions = exemptions;
  }

  fromFactory(made: unknown, wrapper: Wrapper, home: Home): unknown {
    if (!this.#isNew(made)) return made;
    if (!isProxy(made)) return this.#advised(made, wrapper, home);
    if (isClsModule(home.module.name)) return this.#fromCls(made, wrapper, home);
    this.#leaveProxy(made, wrapper, home);
    return made;
  }

  /** A value keeps its identity, unless a guard matches it. */
  fromValue(wrapper: Wrapper, home: Home, value: unknown = wrapper.instance): unknown {
    if (types.isPromise(value) && this.#classes.hasGuards) {
      return value.then((settled) => settled && this.fromValue(wrapper, home, settled));
    }
    if (!this.#isNew(value)) return value;
    if (isProxy(value)) {
      this.#leaveProxy(value, wrapper, home);
      return value;
    }
    const type = classOfInstance(value);
    if (!type) return value;
    const { name } = home.module;
    const exemption = this.#exemptionOf(type, wrapper, home);
    if (!exemption && this.#classes.guardOf(type, name, value)) {
      return this.#advised(value, wrapper, home);
    }
    this.#classes.add(type, name, exemption ?? VALUE);
    return value;
  }

  /** Only one that holds against a guard too. */
  #exemptionOf(type: Type, wrapper: Wrapper, { module }: Home): Exemption | undefined {
    const exemption = this.#exemptions.of(type, module, wrapper);
    return exemption?.remedy ? undefined : exemption;
  }

  #isNew(value: unknown): value is object {
    return typeof value === 'object' && value !== null && !this.#views.has(value);
  }

  #advised(instance: object, wrapper: Wrapper, home: Home): object {
    const type = classOfInstance(instance);
    if (!type) return instance;
    const exemption = this.#exemptions.of(type, home.module, wrapper);
    const subclass = this.#classes.add(type, home.module.name, exemption, instance);
    if (!subclass) return instance;
    const view = this.#views.of(instance, subclass);
    home.adopt(instance);
    home.adopt(view);
    return view;
  }

  /** A view calls the methods of the class, and so would skip what a proxy adds to them. */
  #leaveProxy(proxy: object, wrapper: Wrapper, home: Home): void {
    // Prisma's client hides its class. The token is then all that tells it.
    const isHidden = [Object.prototype, null].includes(Object.getPrototypeOf(proxy));
    const type = isHidden ? classOfToken(wrapper) : classOfInstance(proxy);
    if (!type) return;
    const exemption = this.#exemptionOf(type, wrapper, home) ?? PROXY;
    this.#classes.add(
      type,
      home.module.name,
      exemption,
      hasAnyMethod(proxy) ? ANY_METHOD : undefined,
    );
  }

  /** A proxy provider of nestjs-cls stands for another object in each request. */
  #fromCls(proxy: object, wrapper: Wrapper, home: Home): object {
    if (wrapper.inject?.length === 1 && wrapper.inject[0] === ModuleRef) {
      // It has `moduleRef.create()` make them, which advises them. The boot must know the class.
      const type = classOfToken(wrapper);
      if (type) this.#classes.add(type, home.module.name, this.#exemptions.of(type, home.module));
    } else {
      this.#leaveProxy(proxy, wrapper, home);
    }
    if (!this.#classes.hasGuards) return proxy;
    // What a factory gives shows its class only during a request.
    return new Proxy(proxy, {
      get: (_, key) => {
        if (classOfInstance(proxy)) this.#leaveProxy(proxy, wrapper, home);
        return Reflect.get(proxy, key);
      },
    });
  }
}

/** Stands for the methods of a stub or a mock, which have any name. */
const ANY_METHOD = { anyMethod() {} };

function isProxy(value: object): boolean {
  return types.isProxy(value) || hasAnyMethod(value);
}

/** `createProxy` puts a Proxy behind the class, which makes each method when it is read. */
function hasAnyMethod(value: object): boolean {
  return types.isProxy(Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}));
}
