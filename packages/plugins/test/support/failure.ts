import { expect } from 'vitest';

/** Matches an error by its code, and by a part of its message. */
export function failure(code: string, message: string | RegExp = '') {
  const matcher =
    typeof message === 'string' ? expect.stringContaining(message) : expect.stringMatching(message);
  return expect.objectContaining({ code, message: matcher });
}
