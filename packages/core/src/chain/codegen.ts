import { shared, VERSION } from '../method/tables.js';

const generation = shared('generation', () => ({ isWanted: true, sources: 0 }));
let isForbidden = false;

export function allowGeneration(isWanted: boolean): void {
  generation.isWanted = isWanted;
}

/** False once code generation is switched off, or has been refused. */
export function mayGenerate(): boolean {
  return generation.isWanted && !isForbidden;
}

/** The body of a function, and the values that it refers to by name. */
export interface Program {
  readonly source: string;
  readonly values: Readonly<Record<string, unknown>>;
}

/**
 * Runs a program, and gives what it returns. Gives `undefined` if code generation is off.
 */
export function evaluate({ source, values }: Program): unknown {
  if (!mayGenerate()) return undefined;
  // V8 caches by source, and two functions from one source would share their type feedback.
  const unique = `// ${VERSION} ${generation.sources++}`;
  const text = `'use strict';\n${source}\n${unique}\n//# sourceURL=heddle:chain`;
  let factory: (...values: unknown[]) => unknown;
  try {
    factory = new Function(...Object.keys(values), text) as typeof factory;
  } catch (error) {
    // Hosts refuse with different errors, but neither of these is a refusal.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    isForbidden = true;
    return undefined;
  }
  return factory(...Object.values(values));
}
