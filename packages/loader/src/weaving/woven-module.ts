import { isPlainObject } from '@heddle/core/authoring';
import { dress, forward, frontOf, showSource } from './fronts.js';
import type { Ledger } from './ledger.js';
import type { Exported } from './missed.js';
import {
  type Class,
  entriesOf,
  type Fn,
  hasMethods,
  isObject,
  makesInstances,
  readIfReady,
  rename,
} from './values.js';

/** What a rewritten module calls as it runs. Only such code uses these methods. */
export class WovenModule {
  /** What the stubs call, in the order of `hoisted`. */
  readonly advised: Fn[] = [];
  /** The module may have a `Reflect` of its own. */
  readonly apply = Reflect.apply;
  readonly #ledger: Ledger;
  /** The wrapper of each function that a call has given, as two calls may give the same. */
  readonly #wrappers = new Map<Fn, Fn>();
  /** The classes whose decorators have yet to run. */
  readonly #expected = new Map<string, Class>();
  /** The classes that a decorator may have replaced with a subclass. */
  readonly #decorated = new Map<Class, string>();

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  /** Takes a function where it is written, and returns what the module is to hold for it. */
  function(fn: Fn, name: string, ownName: string): Fn {
    rename(fn, ownName);
    const advised = this.#ledger.advise(fn, name);
    const front = advised === fn ? fn : frontOf(fn, advised, this.#ledger.handle);
    return this.#ledger.noteFunction(front, name, true);
  }

  /** Takes a function declaration, and the stub that stands for it. */
  hoisted(fn: Fn, stub: Fn, name: string, ownName: string): void {
    rename(fn, ownName);
    const advised = this.#ledger.advise(fn, name);
    this.advised.push(advised);
    dress(stub, fn, advised, this.#ledger.handle);
    this.#ledger.noteFunction(stub, name, true);
  }

  /** What a stub does under `new`, and before its module has run. */
  forward(index: number, self: unknown, args: ArrayLike<unknown>, newTarget: unknown): unknown {
    return forward(this.advised[index] as Fn, self, args, newTarget);
  }

  /** Runs a function whose parameter gives a function expression its inner name. */
  scope(make: () => Fn): Fn {
    return make();
  }

  /**
   * Takes the value of any expression. Most are not functions, and pass as they are.
   *
   * @param isOwn It was written in this module. Otherwise, a class may be a library's.
   */
  value(value: unknown, name: string, isOwn = false): unknown {
    if (typeof value !== 'function' || this.#ledger.hasMet(value)) return value;
    if (!makesInstances(value)) {
      return hasMethods(value) ? value : this.#wrap(value as Fn, name);
    }
    if (isOwn) this.class(value, name);
    return value;
  }

  /** Other code may hold the function, so its wrapper passes properties on to it. */
  #wrap(fn: Fn, name: string): Fn {
    const known = this.#wrappers.get(fn);
    if (known) return known;
    const advised = this.#ledger.advise(fn, name);
    if (advised !== fn) showSource(advised, fn, this.#ledger.handle);
    this.#wrappers.set(fn, advised);
    return this.#ledger.noteFunction(advised, name, false);
  }

  /** Takes an object literal, and replaces the functions under these keys. */
  methods(object: Record<string, unknown>, keys: readonly [string, string, boolean][]): object {
    for (const [key, name, isLiteral] of keys) {
      // A later getter or spread in the literal may have taken the key.
      const { value } = Object.getOwnPropertyDescriptor(object, key) ?? {};
      if (typeof value !== 'function') continue;
      object[key] = isLiteral ? this.function(value, name, value.name) : this.value(value, name);
    }
    return object;
  }

  /** Takes a constructor function, each time that its prototype may have gained methods. */
  constructed(type: unknown, name: string): void {
    if (typeof type === 'function' && isObject(type.prototype)) {
      this.#ledger.weaveClass(type as Class, name, []);
    }
  }

  class(type: unknown, name: string, fields: readonly string[] = []): void {
    const declared = this.#expected.get(name);
    this.#expected.delete(name);
    for (const each of [declared, type]) {
      const isWeavable = typeof each === 'function' && each.prototype && !this.#ledger.hasMet(each);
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

  /** Lists the exports of an ES module. The name `*` stands for `export * from`. */
  esModule(readers: readonly [name: string, read: () => unknown][]): Exported[] {
    const own = new Set(['default', ...readers.map(([name]) => name)]);
    return readers.flatMap(([name, read]) => {
      if (name !== '*') return readIfReady((): Exported[] => [[name, read()]]);
      const all = Object(read());
      return entriesOf(all, Object.getOwnPropertyNames(all)).filter(([key]) => !own.has(key));
    });
  }

  /** Lists `module.exports`. A getter is run only if a compiler has made it for an export. */
  commonJs(exports: unknown, written: readonly string[]): Exported[] {
    if (Object(exports) !== exports) return [];
    if (isPlainObject(exports)) {
      if ('__esModule' in exports) return entriesOf(exports, Object.keys(exports).concat(written));
      // For `module.exports = { … }`, the module wrote the whole object.
      return written.includes('default') ? [['default', exports]] : entriesOf(exports, written);
    }
    const named = entriesOf(exports as object, written).filter(([key]) => written.includes(key));
    return [['default', exports], ...named];
  }

  /** The module has run to its end. Throws if a guard misses something in it. */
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
