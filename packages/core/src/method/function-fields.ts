// Only an instance shows a class's fields. Where Heddle never sees one, it reads the class's source.
import { tokensOf } from './source-tokens.js';

/**
 * The public fields that start as a function literal: `save = () => {}`, `this.save = function`, and
 * what compilers make of the first, such as `define(this, "save", () => {})`.
 */
export function functionFieldsOf(type: object): string[] {
  const tokens = tokensOf(type);
  const isClassBody = tokens[0] === 'class';
  const names = new Set<string>();
  let depth = 0;
  /** The depth of the constructor's body, while that is being read. */
  let inConstructor = isClassBody ? undefined : 1;
  tokens.forEach((token, at) => {
    if ('{(['.includes(token)) depth++;
    else if ('})]'.includes(token)) depth--;
    if (depth === 1 && token === 'constructor') inConstructor = 2;
    else if (token === '}' && depth + 1 === inConstructor) inConstructor = undefined;

    const before = tokens.slice(Math.max(at - 2, 0), at).join(' ');
    const isDeclared = isClassBody && depth === 1 && !/(?:\.|\bstatic)$/.test(before);
    const isAssigned = depth === inConstructor && before === 'this .';
    const isDefined = inConstructor !== undefined && before === 'this ,' && token.startsWith('"');
    const operator = isDefined ? ',' : (isDeclared || isAssigned) && '=';
    if (tokens[at + 1] === operator && startsFunction(tokens, at + 2)) {
      names.add(token.replaceAll('"', ''));
    }
  });
  return [...names].filter((name) => /^[^#\]]/.test(name));
}

/** Whether an arrow function or a function expression starts at this token. */
export function startsFunction(tokens: readonly string[], start: number): boolean {
  let at = tokens[start] === 'async' ? start + 1 : start;
  if (tokens[at] === 'function') return true;
  // Steps over the parameters: one word, or a list in parentheses.
  let depth = 0;
  do {
    if (tokens[at] === '(') depth++;
    else if (tokens[at] === ')') depth--;
  } while (++at < tokens.length && depth > 0);
  return tokens[at] === '=' && tokens[at + 1] === '>';
}
