import { isPlainObject } from '@heddle/core/authoring';
import type { Ledger } from './ledger.js';
import type { Exported } from './missed.js';
import { type Class, entriesOf, type Fn, hasMethods, makesInstances, rename } from './values.js';

const wrappers = new WeakMap<object, Fn>();

/** What a rewritten module calls as it runs. Only such code uses these methods. */
export class WovenModule {
  readonly #ledger: Ledger;
  /** The classes whose decorators have yet to run. */
  readonly #expected = new Map<string, Class>();
  /** The classes that a decorator may have replaced with a subclass. */
  readonly #decorated = new Map<Class, string>();

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  /**
   * Takes a function that the module can no longer reach but through the result.
   *
   * @param stub What stood for it until now.
   */
  function(fn: Fn, name: string, ownName: string, stub?: Fn): Fn {
    rename(fn, ownName);
    const woven = this.#ledger.weaveFunction(fn, name);
    if (woven !== fn && Object.hasOwn(fn.prototype ?? {}, 'constructor')) {
      fn.prototype.constructor = woven;
      wrappers.set(fn, woven);
    }
    if (stub) {
      rename(stub, ownName);
      this.#ledger.meet(stub);
    }
    return Object.assign(woven, stub);
  }

  /** Stands for `new.target`. */
  wrapperOf(newTarget: Fn | undefined): Fn | undefined {
    return (newTarget && wrappers.get(newTarget)) ?? newTarget;
  }

  /** The body of a stub. */
  forward(fn: Fn, self: unknown, args: ArrayLike<unknown>, newTarget: unknown): unknown {
    return newTarget ? Reflect.construct(fn, args) : Reflect.apply(fn, self, args);
  }

  /**
   * Takes the value of any expression. Most are not functions, and pass as they are.
   *
   * @param isOwn It was written in this module. Otherwise, a class may be a library's.
   */
  value(value: unknown, name: string, isOwn = false): unknown {
    if (typeof value !== 'function' || this.#ledger.hasMet(value)) return value;
    if (!makesInstances(value)) {
      return hasMethods(value) ? value : this.#ledger.weaveFunction(value as Fn, name);
    }
    if (isOwn) this.class(value, name);
    return value;
  }

  /** Takes an object literal, and replaces the functions under these keys. */
  methods(object: Record<string, unknown>, prefix: string, keys: readonly string[]): object {
    for (const key of keys) {
      // A later getter or spread in the literal may have taken the key.
      const { value } = Object.getOwnPropertyDescriptor(object, key) ?? {};
      if (typeof value === 'function') object[key] = this.value(value, prefix + key);
    }
    return object;
  }

  class(type: unknown, name: string, fields: readonly string[] = []): void {
    const declared = this.#expected.get(name);
    this.#expected.delete(name);
    for (const each of [declared, type]) {
      const isWeavable = typeof each === 'function' && each.prototype;
      if (isWeavable) this.#ledger.weaveClass(each as Class, name, fields);
    }
  }

  /** Takes a class that its decorators will follow. `class` then gets what they have made of it. */
  expect(type: Class, name: string): void {
    this.#expected.set(name, type);
  }

  /** Takes a class that has just run its own decorators. */
  decorated(type: Class, name: string, fields: readonly string[]): void {
    this.class(type, name, fields);
    this.#decorated.set(type, name);
  }

  /** Takes the value of `export default`. */
  default(value: unknown): unknown {
    this.#ledger.noteExport(['default', value]);
    return value;
  }

  /** Lists `module.exports`. Getters that the module did not write only pass on other modules. */
  commonJs(exports: unknown, written: readonly string[]): Exported[] {
    if (Object(exports) !== exports) return [];
    if (isPlainObject(exports)) {
      // For `module.exports = { … }`, the module wrote the whole object.
      return written.includes('default') && !('__esModule' in exports)
        ? [['default', exports]]
        : entriesOf(exports, written);
    }
    const named = entriesOf(exports as object, written).filter(([key]) => written.includes(key));
    return [['default', exports], ...named];
  }

  /** The module has run to its end. */
  close(): void {
    // Those whose decorators stood in a branch that was not taken.
    for (const [name, type] of this.#expected) this.class(type, name);
    for (const [, value] of this.#decorated.size > 0 ? this.#ledger.exports() : []) {
      const name = makesInstances(value) && this.#decorated.get(Object.getPrototypeOf(value));
      if (name) this.class(value, name);
    }
    this.#ledger.close();
  }
}
