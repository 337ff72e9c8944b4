import type { Quote } from './database-errors.js';
import { looksRandom } from './prose.js';
import { findForms, type Range } from './secret-forms.js';
import { findLabelled } from './secret-labels.js';
import type { SecretNames } from './secret-names.js';
import { firstEntriesOf } from './shapes.js';

export const MASK = '[Redacted]';

/** Shorter values turn up in innocent text too often. */
const MIN_VALUE_LENGTH = 4;
/** A shorter value must stand by itself, or the PIN 1024 would be struck from `msg_10245`. */
const MIN_FRAGMENT_LENGTH = 8;
const MAX_VALUES = 64;
/** Of a masked object, such as `credentials`. */
const MAX_FIELDS = 8;
const MAX_DEPTH = 2;
/** How far past the cut to look, so that a secret which straddles it is still recognised. */
const LOOKAHEAD = 1000;

/** Most keys and many values are such. They hold no label, and no form but that after a scheme. */
const SHORT_WORDS = /^(?:(?!bearer |basic )[a-z]{1,19}(?: |$))*$/i;
const SCHEME = /^(?:bearer|basic) /i;
const WORD_CHARACTER = /[\p{L}\p{N}_]/u;
/** The fields of a masked object that hold its secret, though their names are innocent. */
const CONTENT = /^(?:key|value|code|number|old|new|current)$/i;
/** Those that say who or what it is about. An operator searches the log for them. */
const IDENTIFIER = /(?:id|name|user|email|sub|tenant|url)$/i;

/**
 * Which masked values are masked elsewhere too: `'all'` that the user named; a `'secret'` value,
 * but not the role beside it in the same object; or, of a `'doubtful'` one, what looks like a key.
 */
export type Certainty = 'all' | 'secret' | 'doubtful';

/** The secrets of one call: the names that mark them, and the values that were masked so far. */
export class Secrets {
  readonly names: SecretNames;
  readonly #masksText: boolean;
  readonly #values: string[] = [];
  #numbers: number[] | undefined;
  /** Each text that ends in a row's data, and where in it the data starts. */
  #quotes: Map<string, number> | undefined;

  constructor(names: SecretNames, masksText: boolean) {
    this.names = names;
    this.#masksText = masksText;
  }

  get count(): number {
    return this.#values.length + (this.#quotes?.size ?? 0);
  }

  /** Masks a value, and remembers it: an error's message may well quote it. */
  hide(value: unknown, certainty: Certainty): string {
    if (this.#masksText) this.#learn(value, certainty, 0);
    return MASK;
  }

  /** Most of a row is no secret, so its data is masked only where the same words lead up to it. */
  hideQuote({ lead, data }: Quote): void {
    if (lead.length + data.length < MIN_VALUE_LENGTH) return;
    this.#quotes ??= new Map();
    this.#quotes.set(lead + data, lead.length);
  }

  isMasked(value: number): boolean {
    return this.#numbers?.includes(value) ?? false;
  }

  /** The first `limit` characters of a text, with the secrets in them masked. */
  clean(text: string, limit: number): string {
    const isLong = text.length > limit;
    const ranges = this.#find(isLong ? text.slice(0, limit + LOOKAHEAD) : text);
    if (!isLong && ranges.length === 0) return text;

    let cleaned = '';
    let position = 0;
    for (const [start, end] of ranges.sort(([a], [b]) => a - b)) {
      if (start >= limit) break;
      if (start >= position) cleaned += text.slice(position, start) + MASK;
      position = Math.max(position, end);
    }
    cleaned += text.slice(position, limit);
    // Masks may be longer than what they hide.
    if (!isLong && cleaned.length <= limit) return cleaned;
    // Half of a surrogate pair makes JSON that some log stores refuse.
    const whole = cleaned.slice(0, limit).replace(/[\ud800-\udbff]$/, '');
    return `${whole}… (${text.length} characters)`;
  }

  #learn(value: unknown, certainty: Certainty, depth: number): void {
    if (typeof value !== 'object' || value === null) {
      if (certainty !== 'doubtful' || mayBeCredential(value)) this.#remember(value);
      return;
    }
    if (depth === MAX_DEPTH) return;
    for (const [key, field] of firstEntriesOf(value, MAX_FIELDS)) {
      if (certainty === 'all' || Array.isArray(value)) this.#learn(field, certainty, depth + 1);
      else if (this.names.isSecret(key) || CONTENT.test(key))
        this.#learn(field, 'secret', depth + 1);
      else if (!IDENTIFIER.test(key)) this.#learn(field, 'doubtful', depth + 1);
    }
  }

  #remember(value: unknown): void {
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return;
    const text = String(value).replace(SCHEME, '');
    const isNew = text.length >= MIN_VALUE_LENGTH && !this.#values.includes(text);
    if (!isNew || this.#values.length >= MAX_VALUES) return;
    this.#values.push(text);
    if (typeof value === 'number') this.#numbers = [...(this.#numbers ?? []), value];
  }

  #find(text: string): Range[] {
    const ranges: Range[] = [];
    if (!this.#masksText) return ranges;
    for (const value of this.#values) findValue(text, value, ranges);
    for (const [quote, start] of this.#quotes ?? []) findValue(text, quote, ranges, start);
    if (SHORT_WORDS.test(text)) return ranges;
    findForms(text, this.names, ranges);
    findLabelled(text, this.names, ranges);
    return ranges;
  }
}

function mayBeCredential(value: unknown): boolean {
  return typeof value === 'string' && looksRandom(value.slice(0, LOOKAHEAD));
}

/** @param shown How many of the value's first characters to leave. */
function findValue(text: string, value: string, ranges: Range[], shown = 0): void {
  if (text.length < Math.min(value.length, LOOKAHEAD)) return;
  const opening = value.slice(0, LOOKAHEAD);
  for (let at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + opening.length)) {
    const end = at + value.length;
    const isInWord = WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(end));
    if (value.length >= MIN_FRAGMENT_LENGTH || !isInWord) ranges.push([at + shown, end]);
  }
}
