import { isWoven, type Traits } from '@heddle/core';
import { attempt, type Outcome, returns, settle } from './outcome.js';

/** The ways in which a method gives its result. */
export const STYLES = {
  sync: 'a synchronous method',
  async: 'an async method',
  promise: 'a plain method that returns a promise',
};
export type Style = keyof typeof STYLES;

/** One run of a probe's body. */
export interface Entry {
  readonly self: unknown;
  readonly method: 'first' | 'second';
  readonly args: readonly unknown[];
}

/** What the body does. Only a body that gives a promise may take its time. */
type Script = (entry: Entry) => Outcome | Promise<Outcome>;

export type ProbeClass = new () => Record<Entry['method'], (...args: unknown[]) => unknown>;

/** A new class with two methods of one style, inside a new aspect. A scenario scripts the bodies. */
export class Probe {
  readonly entries: Entry[] = [];
  readonly Class: ProbeClass;
  readonly instance: InstanceType<ProbeClass>;
  /** What each of its aspects says of itself. */
  readonly traits: readonly Traits[];
  script: Script = () => returns('a result');
  /** If set, a method that is not `async` returns what this gives, and `script` is not used. */
  make: ((entry: Entry) => unknown) | undefined = undefined;
  /** Makes a probe like this one, which shares nothing with it. */
  readonly another: () => Probe;

  constructor(style: Style, advise: (type: ProbeClass) => readonly Traits[]) {
    this.another = () => new Probe(style, advise);
    this.Class = createClass(style, (entry) => {
      this.entries.push(entry);
      if (this.make) return this.make(entry);
      const outcome = this.script(entry);
      return style === 'sync'
        ? deliver(outcome as Outcome)
        : Promise.resolve(outcome).then(deliver);
    });
    this.traits = advise(this.Class);
    this.instance = new this.Class();
  }

  /** `perMethod` may have left the methods alone. */
  get isAdvised(): boolean {
    return isWoven(this.instance);
  }

  /** Calls a method, and gives what came back at once, which may be a promise. */
  start(args: readonly unknown[], on = this.instance, method: Entry['method'] = 'first'): Outcome {
    return attempt(() => on[method](...args));
  }

  call(...call: Parameters<Probe['start']>): Promise<Outcome> {
    return settle(this.start(...call));
  }
}

function deliver({ failed, value }: Outcome): unknown {
  if (failed) throw value;
  return value;
}

function createClass(style: Style, run: (entry: Entry) => unknown): ProbeClass {
  if (style === 'async') {
    return class AsyncProbe {
      async first(...args: unknown[]) {
        return run({ self: this, method: 'first', args });
      }
      async second(...args: unknown[]) {
        return run({ self: this, method: 'second', args });
      }
    };
  }
  return class PlainProbe {
    first(...args: unknown[]) {
      return run({ self: this, method: 'first', args });
    }
    second(...args: unknown[]) {
      return run({ self: this, method: 'second', args });
    }
  };
}
