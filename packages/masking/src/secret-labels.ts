// Secrets that follow their name, as in a header, a query string, JSON or a sentence. The hard
// case is the colon, which also leads to a reason: "Failed to refresh token: connect ECONNREFUSED".
import { isWord, looksRandom, opensReason } from './prose.js';
import type { Range } from './secret-forms.js';
import type { SecretNames, Verdict } from './secret-names.js';

const HAS_SEPARATOR = /[:=]|%3D/;
const LABEL =
  /(?<![\p{L}\p{N}_-])([\p{L}\p{N}_-]+)([\])]?\\*["'`]?)[ \t]*(=>|[:=]|%3D)(?!==? )[ \t]*/gu;
/** How much is read on either side of a label, to judge it. */
const CONTEXT = 100;

/** A stack opens with the likes of `TokenExpiredError:`, which labels no secret. */
const ERROR_TYPE = /(?:Error|Exception)$/;
/** What people choose, or write in groups, may hold spaces and look like words. */
const FREE_TEXT = /pass|pw|secret$|mnemonic|cookie|authorization|connection|card|iban|ssn/i;
/** Of those, the ones whose value may be nothing but words. A card's number never is. */
const MAY_BE_WORDS = /pass|pw|secret$|mnemonic|authorization/i;
const WHOLE_LINE = /cookie|authorization|connection/i;
const DIGITS = /pass|pw|pin|otp|cv[vc]/i;

/** `null`, a parameter of SQL, a variable, or the `<` of "Unexpected token: <". */
const NO_VALUE = /^(?:null|undefined|true|false|\?|\$\d{1,2}|\$\{\w+\}|[<>})\]])(?=$|[\s,;&)}])/i;
const FAILED_ACTION =
  /\b(?:(?:failed|unable) to|can(?:not|'t)|could(?: not|n't)|error(?: while| when)?(?= \w+ing))\b[^:=\n]*$/i;
const ADDRESS = /^(?:\w+:\/\/|\.?\/[a-z]+\/|\d+\.\d+\.\d+\.\d+|\[?[{"]*(?:error|message|code)\b)/;
const SCHEME = /^(?:bearer|basic|token|key) +/i;
const FIRST_WORDS = /^(\S*)(?:(?<![,;]) ([^\s=(]+)(?!\S))?/;

const QUOTED = /\\"(?:[^\\]|\\(?!"))*(?:\\")?|"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/sy;
/** The lines that are indented below a label, as in formatted JSON or YAML, short of a stack's. */
const BLOCK = /[{[|>]?\r?\n(?! {4}at )([ \t]+)[^\r\n]*(?:\r?\n(?! {4}at )\1[^\r\n]*)*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const UP_TO_NEXT_FIELD = /(?:(?![&;, ] ?[\w.[\]-]{1,64}=|, ?"?[\w-]{1,64}"?:)[^\r\n])*/y;
const ONE_WORD = /(?:(?![&;][\w.[\]-]{1,64}=|,"|[,;](?:\s|$))\S)*/y;
const QUERY_VALUE = /[^\s&"]*/y;

interface Label {
  readonly name: string;
  readonly verdict: Verdict;
  /** Whether it is code or data, and so cannot be part of a sentence. */
  readonly isField: boolean;
  readonly before: string;
  readonly after: string;
}

export function findLabelled(text: string, names: SecretNames, ranges: Range[]): void {
  if (!HAS_SEPARATOR.test(text)) return;
  for (let match = LABEL.exec(text); match; match = LABEL.exec(text)) {
    const [, last = '', quote, separator] = match;
    const before = text.slice(Math.max(0, match.index - CONTEXT), match.index);
    const previous = /[ .[]$/.test(before) ? before.slice(-17, -1).split(/\W/).at(-1) : undefined;
    const verdict = names.judge(last, previous);
    if (verdict === 'plain' || ERROR_TYPE.test(last)) continue;

    const start = LABEL.lastIndex;
    const name = names.judge(last) === 'plain' ? `${previous} ${last}` : last;
    const isField = separator !== ':' || (quote !== '' && quote !== ']');
    const label = { name, verdict, isField, before, after: text.slice(start, start + CONTEXT) };
    if (isPartOfAddress(label, match[0]) || !holdsSecret(label)) continue;
    const end = endOfValue(text, start, label);
    if (end > start) ranges.push([start, end]);
    LABEL.lastIndex = end;
  }
}

/** `auth:8080`, `/auth:latest` and `arn:aws:…:secret:db`. */
function isPartOfAddress({ name, before, after }: Label, written: string): boolean {
  if (written !== `${name}:` || DIGITS.test(name)) return false;
  return /^\d{2,5}(?![\w-])/.test(after) || /(?:\/|\barn:\S*)$/.test(before);
}

function holdsSecret(label: Label): boolean {
  const { verdict, isField, after } = label;
  if (NO_VALUE.test(after)) return false;
  if (verdict === 'describing') return /^[{[]/.test(after) || looksRandom(firstWordsOf(after)[0]);
  return isField || verdict === 'named' || !isReason(label);
}

function isReason({ name, before, after }: Label): boolean {
  const [first, second] = firstWordsOf(after.replace(SCHEME, ''));
  if (opensReason(first)) return true;
  const isStatus = /^[1-5]\d\d$/.test(first);
  if (FAILED_ACTION.test(before)) {
    if (ADDRESS.test(after) || opensReason(first.replace(/["'`]/g, ''))) return true;
    if (second !== undefined && (isStatus || isWord(first))) return true;
  }
  if (MAY_BE_WORDS.test(name)) return false;
  if (isStatus) return !FREE_TEXT.test(name) && !DIGITS.test(name);
  return isWord(first) && second !== undefined && isWord(second);
}

/** There is no second word after a comma, or if the next field follows. */
function firstWordsOf(text: string): [first: string, second: string | undefined] {
  const [, first = '', second] = FIRST_WORDS.exec(text) ?? [];
  const bare = (word: string) => word.replace(/^[[(]|[\]).,:;!]+$/g, '');
  return [bare(first), second && bare(second)];
}

function endOfValue(text: string, start: number, label: Label): number {
  BLOCK.lastIndex = start;
  if (BLOCK.test(text)) return BLOCK.lastIndex;
  const pattern = extentOf(label);
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}

function extentOf({ name, verdict, isField, before, after }: Label): RegExp {
  if (/^(?:\\?"|')/.test(after)) return QUOTED;
  if (/^[{[]/.test(after) || SCHEME.test(after)) return REST_OF_LINE;
  if (/[?&]$/.test(before) && !FREE_TEXT.test(name)) return QUERY_VALUE;
  const isHeader = !isField && name.includes('-');
  if (isHeader || WHOLE_LINE.test(name)) return REST_OF_LINE;
  const mayHaveSpaces = verdict === 'named' || FREE_TEXT.test(name) || DIGITS.test(name);
  // A plain word may be a scheme or a user's name, with the secret after it.
  return mayHaveSpaces || isWord(firstWordsOf(after)[0]) ? UP_TO_NEXT_FIELD : ONE_WORD;
}
