import { abandon } from '@heddle/core/authoring';
import { holdsRow, isDatabaseError, quotesIn } from './database-errors.js';
import { isWord } from './prose.js';
import type { Verdict } from './secret-names.js';
import { type Certainty, MASK, type Secrets } from './secrets.js';
import { errorType, isBoxed, isError, isKeyed, peek, read, summaryOf, tagOf } from './shapes.js';

const MAX_DEPTH = 8;
const MAX_ENTRIES = 50;
const MAX_KEY_LENGTH = 100;
const MAX_STRING_LENGTH = 1000;
const MAX_FRAMES_LENGTH = 3000;
/** The characters that one copy may take, roughly as JSON. */
const MAX_SIZE = 8000;
/** How far to read on for secrets in a value that did not fit. */
const MAX_SEARCH_SIZE = 200_000;
/** What a number, a pair of brackets or the punctuation of an entry counts for. */
const SMALL_SIZE = 8;
/** This many causes get a size of their own, so that a bulky error cannot crowd them out. */
const MAX_CAUSES = 4;

const ERROR_FIELDS = new Set(['type', 'name', 'message', 'code', 'stack', 'errors', 'cause']);
const NAME_LIKE = /^[\w.-]{1,64}$/;
const TRUNCATED = '[Truncated]';

type Fields = Record<string, unknown>;

/** Makes one bounded, masked copy of a value, which `JSON.stringify` can always write. */
export class Copier {
  readonly #secrets: Secrets;
  readonly #claimStack: ((error: object) => boolean) | undefined;
  readonly #ancestors: object[] = [];
  #room = MAX_SIZE;
  #causes = 0;
  /** The key under which the value in hand was found. */
  #key: string | undefined;
  #isInDatabaseError = false;

  /** @param claimStack Says whether to print an error's stack. Default: never. */
  constructor(secrets: Secrets, claimStack?: (error: object) => boolean) {
    this.#secrets = secrets;
    this.#claimStack = claimStack;
  }

  /** Reads further than a copy does, only to learn the secrets. */
  static search(secrets: Secrets, value: unknown): void {
    const copier = new Copier(secrets);
    copier.#room = MAX_SEARCH_SIZE;
    copier.copy(value);
  }

  get isOutOfRoom(): boolean {
    return this.#room <= 0;
  }

  copy(value: unknown): unknown {
    this.#room -= SMALL_SIZE;
    switch (typeof value) {
      case 'string':
        return this.#text(value);
      case 'number':
        if (this.#secrets.isMasked(value)) return this.#mark(MASK);
        return Number.isFinite(value) ? value : String(value);
      case 'bigint':
      case 'symbol':
        return this.#text(value.toString());
      case 'function':
        return this.#mark('[Function]');
      case 'object':
        return value === null ? null : this.#enter(value);
      default:
        return value;
    }
  }

  /** Cuts the message and the frames apart, so that a long message leaves room for the frames. */
  stack(stack: string): string {
    const start = stack.indexOf('\n    at ');
    if (start <= MAX_STRING_LENGTH) return this.#text(stack, MAX_STRING_LENGTH + MAX_FRAMES_LENGTH);
    return this.#text(stack.slice(0, start)) + this.#text(stack.slice(start), MAX_FRAMES_LENGTH);
  }

  #text(text: string, limit = MAX_STRING_LENGTH): string {
    const cleaned = this.#secrets.clean(text, limit);
    this.#room -= cleaned.length;
    return cleaned;
  }

  #mark(marker: string): string {
    this.#room -= marker.length;
    return marker;
  }

  #enter(value: object): unknown {
    const ancestors = this.#ancestors;
    if (ancestors.includes(value)) return this.#mark('[Circular]');
    if (ancestors.length >= MAX_DEPTH || this.#room <= 0) return this.#mark(TRUNCATED);
    const wasInDatabaseError = this.#isInDatabaseError;
    ancestors.push(value);
    try {
      return this.#object(value, true);
    } catch {
      return this.#mark('[Unreadable]');
    } finally {
      ancestors.pop();
      this.#isInDatabaseError = wasInDatabaseError;
    }
  }

  #object(value: object, mayConvert: boolean): unknown {
    if (Array.isArray(value)) return this.#list(value, value.length);
    if (Object.getPrototypeOf(value) !== Object.prototype) {
      const tag = tagOf(value);
      if (isError(value, tag)) return this.#error(value);
      if (tag === 'Set') return this.#list(value as Set<unknown>, (value as Set<unknown>).size);
      if (isKeyed(tag)) return this.#entries(value as Map<unknown, unknown>);
      if (isBoxed(tag)) return this.copy(value.valueOf());
      const summary = summaryOf(value, tag);
      if (summary !== undefined) return this.#text(summary);
    }
    // A class that leaves fields out of its JSON means them to stay out of logs as well.
    const { toJSON } = value as { readonly toJSON?: unknown };
    if (!mayConvert || typeof toJSON !== 'function')
      return this.#fields({}, value, Object.keys(value));
    const json: unknown = toJSON.call(value);
    abandon(json);
    return typeof json === 'object' && json !== null ? this.#object(json, false) : this.copy(json);
  }

  /** An item that follows a secret's name is its value, as in `rawHeaders` or `set(name, value)`. */
  #list(items: Iterable<unknown>, length: number): unknown[] {
    const copy: unknown[] = [];
    let previous: unknown;
    for (const item of items) {
      if (this.#isFull(copy.length)) {
        copy.push(`[${length - copy.length} more]`);
        break;
      }
      copy.push(this.#namesSecret(previous) ? this.#hide(item, 'doubtful') : this.copy(item));
      previous = item;
    }
    return copy;
  }

  #entries(entries: Iterable<readonly [unknown, unknown]>): Fields {
    const copy: Fields = {};
    let count = 0;
    for (const [key, value] of entries) {
      if (this.#isFull(count++)) return Object.assign(copy, { '…': TRUNCATED });
      this.#put(copy, Object(key) === key ? `[Key ${count}]` : String(key), value);
    }
    return copy;
  }

  #fields(copy: Fields, holder: object, keys: readonly string[]): Fields {
    let count = 0;
    for (const key of keys) {
      if (this.#isFull(count++)) return Object.assign(copy, { '…': TRUNCATED });
      const isNamedSecret =
        key === 'value' &&
        (this.#namesSecret(peek(holder, 'name')) || this.#namesSecret(peek(holder, 'key')));
      if (isNamedSecret) copy.value = this.#hide(peek(holder, key), 'secret');
      else this.#put(copy, key, peek(holder, key));
    }
    return copy;
  }

  #put(copy: Fields, key: string, value: unknown): void {
    const label = key === '__proto__' ? '[__proto__]' : this.#text(key, MAX_KEY_LENGTH);
    this.#learnRow(key, value);
    if (value !== undefined && value !== null && this.#isRow(key)) {
      copy[label] = this.#mark(MASK);
      return;
    }
    const outer = this.#key;
    // A key too long to be a name is not judged, which could take long, but is not trusted either.
    const verdict =
      key.length > MAX_STRING_LENGTH ? 'secret' : this.#secrets.names.judge(key, outer);
    if (verdict === 'plain' || (verdict === 'describing' && isDescription(value))) {
      this.#key = key;
      copy[label] = this.copy(value);
      this.#key = outer;
    } else {
      copy[label] = this.#hide(value, certaintyOf(verdict, key));
    }
  }

  #error(error: object): Fields {
    this.#isInDatabaseError ||= isDatabaseError(error);
    const message = read(error, 'message');
    this.#learnRow('message', message);
    const copy: Fields = {
      type: this.#text(errorType(error), MAX_KEY_LENGTH),
      message: this.copy(message),
      code: this.copy(read(error, 'code')),
    };
    const stack = this.#claimStack?.(error) && read(error, 'stack');
    if (typeof stack === 'string') copy.stack = this.stack(stack);
    // body-parser and node-fetch keep the kind of failure in `type`, which is the class in a line.
    const ownType = peek(error, 'type');
    if (ownType !== copy.type) copy.ownType = this.copy(ownType);
    const keys = Object.keys(error).filter((key) => !ERROR_FIELDS.has(key));
    this.#fields(copy, error, keys);
    copy.errors = this.copy(read(error, 'errors'));

    const isInFirstChain = this.#ancestors.length === this.#causes + 1;
    if (isInFirstChain && this.#causes < MAX_CAUSES) {
      this.#causes++;
      this.#room = MAX_SIZE;
    }
    copy.cause = this.copy(read(error, 'cause'));
    return copy;
  }

  #isRow(key: string): boolean {
    return this.#isInDatabaseError && holdsRow(key) && !this.#secrets.names.isKept(key);
  }

  /** The data turns up again in the stack, and in the message of each error that wraps this one. */
  #learnRow(key: string, value: unknown): void {
    if (!this.#isInDatabaseError || typeof value !== 'string') return;
    if (this.#secrets.names.isKept(key)) return;
    const quotes = holdsRow(key) ? [{ lead: '', data: value }] : quotesIn(key, value);
    for (const quote of quotes) this.#secrets.hideQuote(quote);
  }

  #hide(value: unknown, certainty: Certainty): unknown {
    this.#room -= 2 * SMALL_SIZE;
    return value === undefined || value === null ? value : this.#secrets.hide(value, certainty);
  }

  #namesSecret(value: unknown): boolean {
    return (
      typeof value === 'string' && NAME_LIKE.test(value) && this.#secrets.names.isSecret(value)
    );
  }

  #isFull(count: number): boolean {
    return count >= MAX_ENTRIES || this.#room <= 0;
  }
}

/** `1024` under `max_tokens`, `'access'` under `tokenType`, `'RS256'` under `jwtAlgorithm`. */
function isDescription(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value === 'number' || typeof value === 'boolean';
  return NAME_LIKE.test(value) && (isWord(value) || /^[A-Z]{2,3}\d{3}$/.test(value));
}

function certaintyOf(verdict: Verdict, key: string): Certainty {
  if (verdict === 'named') return 'all';
  // `auth` holds a mode, such as 'none', as often as it holds a credential.
  return verdict === 'secret' && key !== 'auth' ? 'secret' : 'doubtful';
}
