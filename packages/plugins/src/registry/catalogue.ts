import { HeddleError } from '@heddle/core';
import { describeValue } from '@heddle/core/authoring';
import { quote } from '../errors/wording.js';

/** Something that a plugin offers under a name. */
export interface Offer<Value> {
  readonly plugin: string;
  readonly value: Value;
}

/** The offers of one kind, whose names must not clash. */
export class Catalogue<Value> {
  readonly #offers = new Map<string, Offer<Value>>();
  readonly #kind: string;
  readonly #unknownCode: string;

  /** @param kind What is offered, for messages: `'aspect'`. */
  constructor(kind: string, unknownCode: string) {
    this.#kind = kind;
    this.#unknownCode = unknownCode;
  }

  get names(): string[] {
    return [...this.#offers.keys()].sort();
  }

  add(name: string, offer: Offer<Value>): void {
    const rival = this.#offers.get(name);
    if (rival) {
      const what = `the ${this.#kind} ${quote(name)}`;
      throw new HeddleError(
        'HEDDLE_PLUGIN_CLASH',
        rival.plugin === offer.plugin
          ? `Plugin ${quote(offer.plugin)} offers ${what} twice.`
          : `Plugins ${quote(rival.plugin)} and ${quote(offer.plugin)} both offer ${what}. ` +
              'Leave one out, or pass createRegistry() a copy of one that uses another name.',
      );
    }
    this.#offers.set(name, offer);
  }

  /** @param subject Who asks, to open the message. */
  find(name: string, subject: string): Offer<Value> {
    const offer = this.#offers.get(name);
    if (offer) return offer;
    const known =
      this.#offers.size > 0
        ? `The known names are: ${this.names.join(', ')}.`
        : 'None is known: is the plugin in the registry?';
    throw new HeddleError(
      this.#unknownCode,
      `${subject}: no plugin offers the ${this.#kind} ${describeValue(name)}. ${known}`,
    );
  }
}
