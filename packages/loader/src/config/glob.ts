import { createRequire } from 'node:module';

/** What picomatch makes of a glob. Plain data, so that it can be cached. */
export interface Glob {
  /** The source of a regular expression. */
  readonly pattern: string;
  /** The part before the first wildcard. */
  readonly base: string;
  readonly hasWildcard: boolean;
}

// With a warm cache no glob is read, so picomatch loads when it is first needed.
const load = createRequire(import.meta.url);

export function readGlob(text: string): Glob {
  const picomatch: typeof import('picomatch') = load('picomatch');
  const { source } = picomatch.makeRe(text, { dot: true, windows: false });
  const { base, isGlob } = picomatch.scan(text, { unescape: true });
  return { pattern: source, base, hasWildcard: isGlob };
}
