// An aspect that controls a call must answer before it knows which attempt will count. So for a
// result with members, the caller gets a stand-in: a Proxy that records what is done to it.

import { ignore } from '../../context/promises.js';
import { ancestry, isClass, type Key } from '../../method/members.js';
import { getOrCreate, sharedWeakMap } from '../../method/tables.js';
import { isPromiseMethod } from '../through-then.js';
import { type Action, Script } from './script.js';

/** Wraps a run, on behalf of an aspect further out. */
export type Filter = (run: () => Promise<unknown>) => Promise<unknown>;

/** The thenables that get a stand-in. */
export type ReplayKind = 'rich promise' | 'promise subclass' | 'builder';

const replays = sharedWeakMap<object, Replay>('replays');

/** What is behind a stand-in. Undefined for any other object. */
export function replayOf(value: object): Replay | undefined {
  return replays.get(value);
}

/** Stands behind the stand-ins of one call: that of its result, and those derived from it. */
export abstract class Replay {
  protected readonly script = new Script();
  readonly #standIns = new Map<number, object>();

  constructor(readonly kind: ReplayKind) {}

  abstract addFilter(filter: Filter): void;
  /** The object that the stand-in looks like. */
  protected abstract likenessOf(index: number): object;
  /** The outcome that `then` on the stand-in gives. */
  protected abstract outcomeOf(index: number): Promise<unknown>;
  /** Takes any other method call, or an assignment. */
  protected abstract act(action: Action): unknown;

  /** The stand-in for an object of the script. */
  standIn(index: number): object {
    return getOrCreate(this.#standIns, index, () => {
      const standIn = new Proxy({}, this.#trapsFor(index));
      replays.set(standIn, this);
      return standIn;
    });
  }

  #trapsFor(on: number): ProxyHandler<object> {
    const likeness = () => this.likenessOf(on);
    return {
      get: (_, key) => this.#read(on, key),
      set: (_, key, value) => this.act({ on, key, args: [value], isAssignment: true }) !== false,
      has: (_, key) => key in likeness(),
      ownKeys: () => Reflect.ownKeys(likeness()),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(likeness(), key);
        return descriptor && { ...descriptor, configurable: true };
      },
      getPrototypeOf: () => Reflect.getPrototypeOf(likeness()),
    };
  }

  #read(on: number, key: Key): unknown {
    const likeness = this.likenessOf(on);
    if ('then' in likeness && isPromiseMethod(key)) {
      return (...handlers: unknown[]) => {
        const outcome = this.outcomeOf(on);
        return Reflect.apply(outcome[key], outcome, handlers);
      };
    }
    const value: unknown = Reflect.get(likeness, key);
    // After-advice looks closer only at a result that has a tag.
    if (key === Symbol.toStringTag && 'then' in likeness) return value ?? 'Promise';
    if (typeof value !== 'function' || key === 'constructor' || isClass(value)) return value;
    return (...args: unknown[]) => this.act({ on, key, args });
  }
}

/**
 * An empty object with the class and the method names of a result. It keeps none of the result's
 * data. A stand-in looks like this while its call waits in a queue, or when the call was refused.
 */
export function shapeOf(result: object): object {
  const shape: object = Object.create(Object.getPrototypeOf(result));
  for (const owner of ancestry(result)) {
    for (const key of Reflect.ownKeys(owner)) {
      const { get, value } = Reflect.getOwnPropertyDescriptor(owner, key) ?? {};
      if (key === Symbol.toStringTag || Object.hasOwn(shape, key)) continue;
      // A getter would fail on an object that has no data.
      if (get) Object.defineProperty(shape, key, { value: undefined });
      else if (owner === result && typeof (value ?? Reflect.get(owner, key)) === 'function') {
        Object.defineProperty(shape, key, { value: ignore });
      }
    }
  }
  return shape;
}
