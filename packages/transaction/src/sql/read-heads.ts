import type { Lexicon } from './lexicon.js';

const MAX_WORDS = 16;
const MAX_WORD_LENGTH = 130;

/** After any other first word, the rest of a statement tells the manager nothing. */
const OPENERS = new Set(
  `abort analyze begin check commit create drop end lock optimize prepare release repair rollback
   savepoint set start`.split(/\s+/),
);

/** The heads of most statements. No such statement begins or ends a transaction or a savepoint. */
const ORDINARY = ['select', 'insert', 'update', 'delete', 'with'];
const ORDINARY_HEADS = ORDINARY.map((word) => [word] as const);

export function areOrdinary(heads: readonly string[]): boolean {
  return heads.every((head) => ORDINARY.includes(head));
}

/**
 * The head of each statement in `sql`: its first words, in lower case, with one space between them
 * and no comments. `'SELECT 1; ROLLBACK  TO a'` gives `['select', 'rollback to a']`.
 */
export function readHeads(sql: string, lexicon: Lexicon): readonly string[] {
  let start = 0;
  while (sql.charCodeAt(start) <= 32) start++;
  const heads = ORDINARY_HEADS.find((each) => hasWordAt(sql, start, each[0]));
  return heads && !sql.includes(';') ? heads : scanHeads(sql, lexicon);
}

/** @param word In lower case. White space must follow it. */
function hasWordAt(sql: string, start: number, word: string): boolean {
  let at = 0;
  while (at < word.length && (sql.charCodeAt(start + at) | 32) === word.charCodeAt(at)) at++;
  return at === word.length && sql.charCodeAt(start + at) <= 32;
}

function scanHeads(sql: string, lexicon: Lexicon): string[] {
  const heads: string[] = [];
  // A semicolon at the very end starts no statement.
  const lastSeparator = sql.lastIndexOf(';', sql.trimEnd().length - 2);
  let words: string[] = [];
  let wantsWords = true;
  let mayBeInBlock = false;

  function endStatement(): void {
    const head = words.join(' ');
    // The body of a trigger or a function lies between BEGIN and "; END".
    if (head !== '' && !(head === 'end' && mayBeInBlock)) heads.push(head);
    words = [];
    wantsWords = true;
  }

  for (let at = 0; at < sql.length && (wantsWords || at <= lastSeparator); ) {
    const start = at;
    at = sql.charCodeAt(start) <= 32 ? start + 1 : lexicon.skipComment(sql, start);
    if (at > start) continue;
    at = endOfToken(sql, start, lexicon);
    if (sql[start] === ';') {
      endStatement();
    } else if (wantsWords || at - start === 'begin'.length) {
      const word = sql.slice(start, Math.min(at, start + MAX_WORD_LENGTH)).toLowerCase();
      mayBeInBlock ||= word === 'begin';
      if (wantsWords) wantsWords = words.push(word) < MAX_WORDS && OPENERS.has(words[0] ?? '');
    }
  }
  endStatement();
  return heads;
}

/** The words and signs of `sql`, in lower case. A string or a quoted name is one of them. */
export function* readTokens(sql: string, lexicon: Lexicon): Generator<string> {
  for (let at = 0; at < sql.length; ) {
    const start = at;
    at = sql.charCodeAt(start) <= 32 ? start + 1 : lexicon.skipComment(sql, start);
    if (at > start) continue;
    at = endOfToken(sql, start, lexicon);
    yield sql.slice(start, Math.min(at, start + MAX_WORD_LENGTH)).toLowerCase();
  }
}

function endOfToken(sql: string, start: number, lexicon: Lexicon): number {
  let at = lexicon.skipQuoted(sql, start);
  if (at > start) return at;
  while (isInWord(sql.charCodeAt(at))) at++;
  return Math.max(at, start + 1);
}

/** Letters, digits, `_`, `$` and all that is not ASCII. */
function isInWord(code: number): boolean {
  const lower = code | 32;
  const isLetter = lower >= 97 && lower <= 122;
  return isLetter || (code >= 48 && code <= 57) || code === 95 || code === 36 || code >= 128;
}
