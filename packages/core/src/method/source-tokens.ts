// Reflection cannot tell whether a function uses `this` or a `#private` member. Only its source can.
// The source is split into tokens first, so that a string or a comment is never taken for code.
import { unproxied } from './class-proxies.js';

const SPACE_OR_COMMENT = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)+/y;
const WORD = /#?(?:[\w$]|[^\s\0-~])+/y;
const STRING = /"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'/y;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;
/** From a backtick or a closing brace, up to the next backtick or substitution. */
const TEMPLATE_TEXT = /[`}](?:\\[\s\S]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y;
const OTHER = /\+\+|--|[\s\S]/y;

/** Stands for a template, a RegExp, or a string that is no name. */
const LITERAL = '""';
const BEFORE_EXPRESSION = 'return typeof case do else in of void delete throw new yield await';
const BEFORE_CONDITION = ['if', 'while', 'for'];

export function sourceOf(fn: object): string {
  return Function.prototype.toString.call(unproxied(fn));
}

/** The words and punctuation of a function's source. A name in a string keeps its double quotes. */
export function tokensOf(fn: object): string[] {
  const source = sourceOf(fn);
  const tokens: string[] = [];
  /** What stood before each bracket that is open. */
  const open: (string | undefined)[] = [];
  /** After a value, a slash divides. Anywhere else it starts a RegExp. */
  let isAfterValue = false;
  let at = 0;
  const read = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0];
    at += text?.length ?? 0;
    return text;
  };

  for (read(SPACE_OR_COMMENT); at < source.length; read(SPACE_OR_COMMENT)) {
    const resumesTemplate = source[at] === '}' && open.at(-1) === '${';
    if (resumesTemplate) open.pop();
    const template = source[at] === '`' || resumesTemplate ? read(TEMPLATE_TEXT) : undefined;
    const string = template ? undefined : read(STRING);
    if (template || string || (!isAfterValue && read(REGEXP))) {
      isAfterValue = !template?.endsWith('${');
      if (!isAfterValue) open.push('${');
      tokens.push(string && /^.[\w$]+.$/.test(string) ? `"${string.slice(1, -1)}"` : LITERAL);
      continue;
    }
    const word = read(WORD);
    const token = word ?? (read(OTHER) as string);
    if (token === '(' || token === '{') open.push(tokens.at(-1));
    const opener = token === ')' || token === '}' ? open.pop() : undefined;
    if (word) isAfterValue = tokens.at(-1) === '.' || !BEFORE_EXPRESSION.split(' ').includes(word);
    else if (token === ')') isAfterValue = !BEFORE_CONDITION.includes(opener ?? '');
    else isAfterValue = token === ']' || token === '++' || token === '--';
    tokens.push(token);
  }
  return tokens;
}

/** True for a function of the engine's, which has no source to show. */
export function isNative(fn: object): boolean {
  const end = sourceOf(fn).slice(-32);
  return end.includes('[native code]') && tokensOf(fn).slice(-5).join(' ') === '[ native code ] }';
}
