import type { Chain, Run } from './chain.js';
import { compileToClosures } from './closure-compiler.js';
import { generate, mayGenerate } from './codegen.js';
import { compileToSource } from './source-compiler.js';

export interface Compiled {
  readonly run: Run;
  /** Absent if the chain runs on closures. */
  readonly source?: string;
}

/** @param stale Takes the call when one of the chain's assumptions no longer holds. */
export function compileChain(chain: Chain, stale: Run): Compiled {
  if (mayGenerate()) {
    const { source, values } = compileToSource(chain, stale);
    const { className, name } = chain.method;
    const factory = generate(Object.keys(values), source, `${className}.${name}`);
    if (factory) return { run: factory(...Object.values(values)) as Run, source };
  }
  return { run: compileToClosures(chain, stale) };
}
