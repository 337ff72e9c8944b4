// Jest compiles each file with the user's transformer, then counts it for coverage, then weaves it.
import { checkOptions, type OptionRule } from '@heddle/core';
import { nameRule } from '@heddle/core/authoring';
import { hashOf } from './build/hash.js';
import { Compiler, type CompilerName } from './jest/compiler.js';
import { engineOf, refuseStaleModules } from './jest/project.js';
import type { Transformer } from './jest/transformer.js';
import { ownFile, ownStamp } from './node/own-files.js';

/** What follows `'heddle/loader/jest'` in Jest's `transform`. */
export interface JestOptions {
  /** What compiles the files, as `'ts-jest'` or `['@swc/jest', options]`. Default: nothing does. */
  readonly transformer?: CompilerName | undefined;
  /** The config file, from the package's folder. Default: `HEDDLE_CONFIG`, or `heddle.config.*` there. */
  readonly config?: string | undefined;
}

const transformerRule: OptionRule = {
  expected: 'the name of a Jest transformer, or a list of that name and its options',
  accepts: (value) => nameRule.accepts(Array.isArray(value) ? value[0] : value),
};

const RUNTIME = ownFile('jest-runtime.js', 'cjs');
const STAMP = ownStamp();

/** Jest calls this for each test file. */
export function createTransformer(options: JestOptions = {}): object {
  checkOptions('heddle/loader/jest', options, { transformer: transformerRule, config: nameRule });
  refuseStaleModules();
  const compiler = new Compiler(options.transformer);
  return {
    canInstrument: true,
    getCacheKey(source, file, context) {
      const { key } = engineOf(context, file, options.config);
      const { configString, instrument } = context;
      const compiled = compiler.cacheKey(source, file, context);
      return hashOf(key, STAMP, RUNTIME, file, configString, instrument, compiled);
    },
    process(source, file, context) {
      const engine = engineOf(context, file, options.config);
      const script = compiler.compile(source, file, context);
      if (!engine.selects(file)) return script;
      const { code, map } = engine.weave(file, script, {
        runtime: RUNTIME,
        isModule: context.supportsStaticESM,
        isServed: true,
        opensLate: true,
      });
      return { code, map: map() };
    },
  } satisfies Transformer;
}

/** Jest reads the default export. */
export default { createTransformer };
