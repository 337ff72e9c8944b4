import Module from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readGlob } from '../config/glob.js';
import { locate } from '../config/locate.js';
import { readRules } from '../config/rule.js';
import { Selector } from '../config/selection.js';
import { hasStarted, loadedTooEarly, openModule, startWeaving } from '../weaving/current.js';
import { OPEN } from '../weaving/skips.js';
import { Cache } from './cache.js';
import { ownFile } from './own-files.js';
import { Transformer, type TransformSettings } from './transformer.js';
import { registerHooks } from './watch-loads.js';

const isTestFile = Boolean(process.env.NODE_TEST_CONTEXT);

/** What Node has, and its types lack. */
interface Internals {
  readonly prototype: {
    _compile(source: string, file: string, format?: string): unknown;
  };
}

/**
 * Has Node weave the modules that a config selects, from now on.
 *
 * @param loaded The URLs of all modules that have loaded so far, if they are known.
 */
export function install(config: string, exported: unknown, loaded?: readonly string[]): void {
  // The flag may be both in NODE_OPTIONS and on the command line, for either build.
  if (hasStarted()) return;
  const cache = cacheFolder(config);
  const selection = locate(config, readRules(config, exported), globsThrough(new Cache(cache)));
  const weaving = startWeaving(exported, selection, isWhole);
  const selector = new Selector(selection);
  const early = loaded?.every((url) => !selector.select(url)) ? [] : weaving.unwoven();
  if (early.length > 0) throw loadedTooEarly(early);
  Object.defineProperty(globalThis, OPEN, { value: openModule });
  addHooks({ selection, cache, hasSourceMaps: process.sourceMapsEnabled });
}

/** Asked only at exit, as node:worker_threads is slow to load. */
function isWhole(): boolean {
  // `node --test` starts a process for each file, which loads only a part of the program.
  return process.getBuiltinModule('node:worker_threads').isMainThread && !isTestFile;
}

function cacheFolder(config: string): string | undefined {
  const named = process.env.HEDDLE_WEAVE_CACHE;
  if (named === '0') return undefined;
  return named ? resolve(named) : join(dirname(config), 'node_modules/.cache/heddle');
}

function globsThrough(cache: Cache): typeof readGlob {
  return (glob) =>
    JSON.parse(cache.get(`glob ${glob}`, glob, () => JSON.stringify(readGlob(glob))));
}

function addHooks(settings: TransformSettings): void {
  const transformer = new Transformer(settings);
  const { prototype } = Module as unknown as Internals;
  if (registerHooks) {
    registerHooks({ load: (url, context, next) => transformer.afterLoad(url, next(url, context)) });
  } else Module.register(pathToFileURL(ownFile('hooks.js')), { data: settings });

  // tsx and ts-node hand their CommonJS straight to this method, past any hook.
  const compile = prototype._compile;
  prototype._compile = function (source, file, format, ...rest) {
    const woven = transformer.transform(file, source, format) ?? { source, format };
    return compile.call(this, woven.source, file, woven.format, ...rest);
  };
}
