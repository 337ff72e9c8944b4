import Module, { type LoadFnOutput } from 'node:module';
import { type Selected, type Selection, Selector } from '../config/selection.js';
import { isRewritten, rewrite, unparsable } from '../rewrite/rewrite.js';
import { Cache } from './cache.js';
import { findSourceMap, withSourceMap } from './source-map.js';

/** Plain data, as it may go to the thread that runs the hooks. */
export interface TransformSettings {
  readonly selection: Selection;
  /** The folder of the cache, if there is to be one. */
  readonly cache: string | undefined;
  /** Whether Node read source maps when the loader started. */
  readonly hasSourceMaps: boolean;
}

/** The formats that hold a script, and what each is once its types are gone. */
const FORMATS = new Map([
  [undefined, undefined],
  ['module', 'module'],
  ['commonjs', 'commonjs'],
  ['javascript', 'javascript'],
  ['module-typescript', 'module'],
  ['commonjs-typescript', 'commonjs'],
  ['typescript', undefined],
]);

const decoder = new TextDecoder();

/** Rewrites the selected modules that Node loads. It does not look into any other. */
export class Transformer {
  readonly #selector: Selector;
  readonly #cache: Cache;
  readonly #hasSourceMaps: boolean;

  constructor({ selection, cache, hasSourceMaps }: TransformSettings) {
    this.#selector = new Selector(selection);
    this.#cache = new Cache(cache);
    this.#hasSourceMaps = hasSourceMaps || Boolean(process.env.NODE_V8_COVERAGE);
  }

  /** Takes what the next load hook gave. CommonJS without a source comes to `_compile` later. */
  afterLoad(url: string, loaded: LoadFnOutput): LoadFnOutput {
    const woven = loaded.source && this.transform(url, loaded.source, loaded.format ?? undefined);
    return woven ? ({ ...loaded, ...woven } as LoadFnOutput) : loaded;
  }

  /** Returns `undefined` for a module that is to load as it is. */
  transform(location: string, content: NonNullable<LoadFnOutput['source']>, given?: string) {
    const selected = FORMATS.has(given) ? this.#selector.select(location) : undefined;
    if (!selected) return undefined;
    const text = typeof content === 'string' ? content : decoder.decode(content);
    if (isRewritten(text, selected)) return undefined;

    const name = `${given} ${location.split('?')[0]}`;
    const format = FORMATS.get(given);
    const isMapped = this.#hasSourceMaps || process.sourceMapsEnabled;
    const map = isMapped ? findSourceMap(text, location) : undefined;
    // A source map names the module's URL, and nothing else in the output does.
    const input = JSON.stringify([selected, given, isMapped && name, map]) + text;
    const source = this.#cache.get(name, input, () => {
      const script = format === given ? text : stripTypes(text, selected);
      const output = rewrite(script, { ...selected, isModule: format === 'module' });
      return isMapped ? withSourceMap(output, location, map) : output.toString();
    });
    return { source, format };
  }
}

/** Node would strip the types after the hooks. It leaves spaces, so no position moves. */
function stripTypes(source: string, { module }: Selected): string {
  try {
    return (Module as unknown as TypeStripper).stripTypeScriptTypes(source);
  } catch (error) {
    throw unparsable(module, error);
  }
}

interface TypeStripper {
  stripTypeScriptTypes(source: string): string;
}
