// esbuild gives a plugin the file as it is written, so the plugin has to compile it first.
import { readFile } from 'node:fs/promises';
import { dirname, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Loader, PluginBuild } from 'esbuild';
import { type Cache, getTsconfig, parseTsconfig } from 'get-tsconfig';
import { findSourceMap } from '../node/source-map.js';
import type { Script } from './script.js';

/** Makes JavaScript of files, as one run of a build would. */
export function compilerFor({ esbuild, initialOptions: settings }: PluginBuild) {
  const { absWorkingDir = '.', tsconfig, tsconfigRaw } = settings;
  const jsx = Object.entries(settings).filter(([name]) => name.startsWith('jsx'));
  const cache: Cache<string> = new Map();

  // Unlike a build, `transform` reads no tsconfig.json.
  function tsconfigOf(file: string) {
    if (tsconfig) return parseTsconfig(resolve(absWorkingDir, tsconfig), cache);
    if (file.includes(`${sep}node_modules${sep}`)) return undefined;
    return getTsconfig(dirname(file), undefined, cache)?.config;
  }

  return async (file: string, loader: Loader): Promise<Script> => {
    const code = await readFile(file, 'utf8');
    if (!loader.startsWith('ts')) return { code, map: findSourceMap(code, file)?.json };
    return esbuild.transform(code, {
      ...Object.fromEntries(jsx),
      loader,
      tsconfigRaw: tsconfigRaw ?? JSON.stringify(tsconfigOf(file) ?? {}),
      sourcefile: pathToFileURL(file).href,
      sourcemap: Boolean(settings.sourcemap),
      supported: { decorators: false },
    });
  };
}
