import { sharedWeakMap } from '../method/tables.js';
import { type AnyAround, type Around, checkAnswers, tailored } from './tailored.js';

/** Gives the result of a call with one argument, or `undefined` if the advice must run. It never throws. */
export type Shortcut = (target: unknown, argument: unknown) => unknown;

const shortcuts = sharedWeakMap<object, Shortcut>('shortcuts');

/**
 * Speeds up around advice that answers most calls by itself, as a cache does. If the advice is
 * outermost on a hot synchronous method, the shortcut is asked first, and no `call` or `proceed` is
 * made. Elsewhere it is not asked, so it must give only what the advice would have given.
 */
export function withShortcut(around: Around, shortcut: Shortcut): AnyAround {
  shortcuts.set(around, shortcut);
  return tailored({ fit: ({ mustProceed }) => checkAnswers(around, mustProceed) });
}

export function shortcutOf(advice: object): Shortcut | undefined {
  return shortcuts.get(advice);
}
