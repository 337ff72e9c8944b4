import { createRequire } from 'node:module';
import { join } from 'node:path';
import { HeddleError } from '@heddle/core';
import type { Script } from '../build/script.js';
import { findSourceMap } from '../node/source-map.js';
import type { TransformContext, Transformer } from './transformer.js';

/** The name of a Jest transformer, alone or with its options. */
export type CompilerName = string | readonly [name: string, options: object];

/** Gives for a file what Jest would have made of it with the user's transformer alone. */
export class Compiler {
  readonly #name: string | undefined;
  readonly #options: object;
  #transformer: Transformer | undefined;

  constructor(named: CompilerName | undefined) {
    [this.#name, this.#options = {}] = typeof named === 'object' ? named : [named, {}];
  }

  cacheKey(source: string, file: string, context: TransformContext): string {
    return this.#load(context).getCacheKey?.(source, file, this.#own(context)) ?? source;
  }

  compile(source: string, file: string, context: TransformContext): Script {
    const transformer = this.#load(context);
    const { code, map } = transformer.process(source, file, this.#own(context));
    const script = { code, map: jsonOf(map) ?? inlineMapIn(code, file) };
    return context.instrument && !transformer.canInstrument
      ? instrument(script, file, context)
      : script;
  }

  #own(context: TransformContext): TransformContext {
    return { ...context, transformerConfig: this.#options };
  }

  /** Only with the first file does Jest tell the folder to load the transformer from. */
  #load({ config: { rootDir } }: TransformContext): Transformer {
    if (this.#name === undefined) return { process: (code) => ({ code }) };
    if (this.#transformer) return this.#transformer;
    const require = createRequire(join(rootDir, 'package.json'));
    const loaded = require(this.#name.replace('<rootDir>', () => rootDir));
    const exported = loaded.default ?? loaded;
    const transformer = exported.createTransformer?.(this.#options) ?? exported;
    if (typeof transformer.process !== 'function') {
      throw new HeddleError(
        'HEDDLE_INVALID_ARGUMENT',
        `heddle/loader/jest: "${this.#name}" is not a synchronous transformer for Jest.`,
      );
    }
    this.#transformer = transformer;
    return transformer;
  }
}

function jsonOf(map: unknown): string | undefined {
  if (!map) return undefined;
  return typeof map === 'string' ? map : JSON.stringify(map);
}

/** Jest reads no map from a file of its own. */
function inlineMapIn(code: string, file: string): string | undefined {
  return code.includes('sourceMappingURL=data:') ? findSourceMap(code, file)?.json : undefined;
}

/** Jest would do this after the weaving, and so count the added code. This uses Jest's own Istanbul. */
function instrument(script: Script, file: string, { config }: TransformContext): Script {
  const require = createRequire(createRequire(config.runner).resolve('@jest/transform'));
  const inputSourceMap = script.map && JSON.parse(script.map);
  const counting = { cwd: config.rootDir, exclude: [], extension: false, inputSourceMap };
  const { code, map } = require('@babel/core').transformSync(script.code, {
    filename: file,
    babelrc: false,
    configFile: false,
    compact: false,
    plugins: [[require('babel-plugin-istanbul'), { ...counting, useInlineSourceMaps: false }]],
    inputSourceMap: inputSourceMap ?? false,
    sourceMaps: true,
  });
  return { code, map: jsonOf(map) };
}
