import type { SecretNames } from './secret-names.js';
import { firstValuesOf } from './shapes.js';

export const MASK = '[Redacted]';

/** Shorter values turn up in innocent text too often. */
const MIN_VALUE_LENGTH = 4;
const MAX_VALUES = 64;
/** Of a masked object, such as `credentials`. */
const MAX_FIELDS = 8;
/** How far past the cut to look, so that a secret which straddles it is still recognised. */
const LOOKAHEAD = 1000;

const SCHEME = /^(?:bearer|basic) /i;

/** Most text has none of these, and needs no closer look. */
const SUSPECT = /[:=]|bearer|basic|eyJ|-----/i;

/** Secrets that show by their form. Each is the first group, which ends the match. */
const FORMS = [
  /\bbearer\s+([\w.~+/=-]{6,})/gi,
  /\b[Bb]asic\s+(?![A-Za-z][a-z]*\b)([\w+/=]{8,})/g,
  /(?<![\w-])(eyJ[\w-]{8,}\.[\w.-]*)/g,
  /:\/\/([^\s/]+)(?=@)/g,
  /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----([\s\S]*)/g,
];

/** The `name:` or `name=` of a header, a query string, a form or JSON. */
const LABEL = /(?<![\p{L}\p{N}_-])([\p{L}\p{N}_-]+)\]?\\*["']?[ \t]*(=>|[:=])[ \t]*/gu;
const QUOTED = /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/sy;
/** The lines that are indented below a label, as in formatted JSON or YAML, short of a stack's. */
const BLOCK = /[{[]?\r?\n(?! {4}at )([ \t]+)[^\r\n]*(?:\r?\n(?! {4}at )\1[^\r\n]*)*/y;
const REST_OF_FIELD = /[^&\r\n]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
/** A stack opens with the likes of `TokenExpiredError:`, which labels no secret. */
const ERROR_TYPE = /(?:Error|Exception)$/;

type Range = readonly [start: number, end: number];

/** The secrets of one call: the names that mark them, and the values that were masked so far. */
export class Secrets {
  readonly names: SecretNames;
  readonly #values: string[] = [];
  #numbers: number[] | undefined;

  constructor(names: SecretNames) {
    this.names = names;
  }

  get count(): number {
    return this.#values.length;
  }

  /** Masks a value, and remembers it: an error's message may well quote it. */
  hide(value: unknown): string {
    if (typeof value !== 'object' || value === null) this.#remember(value);
    else for (const field of firstValuesOf(value, MAX_FIELDS)) this.#remember(field);
    return MASK;
  }

  isMasked(value: number): boolean {
    return this.#numbers?.includes(value) ?? false;
  }

  #remember(value: unknown): void {
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return;
    const text = String(value).replace(SCHEME, '');
    const isNew = text.length >= MIN_VALUE_LENGTH && !this.#values.includes(text);
    if (!isNew || this.count >= MAX_VALUES) return;
    this.#values.push(text);
    if (typeof value === 'number') this.#numbers = [...(this.#numbers ?? []), value];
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
    return `${cleaned.slice(0, limit)}… (${text.length} characters)`;
  }

  #find(text: string): Range[] {
    const ranges: Range[] = [];
    for (const value of this.#values) {
      if (text.length < Math.min(value.length, LOOKAHEAD)) continue;
      const opening = value.slice(0, LOOKAHEAD);
      for (
        let at = text.indexOf(opening);
        at >= 0;
        at = text.indexOf(opening, at + opening.length)
      ) {
        ranges.push([at, at + value.length]);
      }
    }
    if (!SUSPECT.test(text)) return ranges;

    for (const form of FORMS) {
      for (let match = form.exec(text); match; match = form.exec(text)) {
        ranges.push([form.lastIndex - (match[1] ?? '').length, form.lastIndex]);
      }
    }
    for (let match = LABEL.exec(text); match; match = LABEL.exec(text)) {
      const [, name = '', separator] = match;
      if (!this.names.has(name) || ERROR_TYPE.test(name)) continue;
      const start = LABEL.lastIndex;
      const end = endOfValue(text, start, separator === '=' ? REST_OF_FIELD : REST_OF_LINE);
      if (end > start) ranges.push([start, end]);
      LABEL.lastIndex = end;
    }
    return ranges;
  }
}

function endOfValue(text: string, start: number, unquoted: RegExp): number {
  BLOCK.lastIndex = start;
  if (BLOCK.test(text)) return BLOCK.lastIndex;
  const pattern = text[start] === '"' || text[start] === "'" ? QUOTED : unquoted;
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}
