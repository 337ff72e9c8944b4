import { checkOptions } from '@heddle/core';
import { nameRule } from '@heddle/core/authoring';
import { createVitePlugin } from 'unplugin';
import type { Plugin } from 'vite';
import { findConfig } from './config/config-file.js';
import { locate } from './config/locate.js';
import { readScopes } from './config/read-scopes.js';
import { type Selection, Selector, withoutFolders } from './config/selection.js';
import { ownFile } from './node/own-files.js';
import { rewrite } from './rewrite/rewrite.js';

/** Options of the Vite plugin. */
export interface PluginOptions {
  /** The config file, from Vite's root. Default: `HEDDLE_CONFIG`, or `heddle.config.*` there. */
  readonly config?: string | undefined;
}

const START = 'virtual:heddle-weaving';
const RUNTIME = ownFile('runtime.js');
const SCRIPT = /^[^\0?]*\.[cm]?[jt]sx?(?=\?|$)/;

/** Weaves the modules that the config selects, under Vite and Vitest. It never runs the config. */
export default function heddle(options: PluginOptions = {}): Plugin {
  checkOptions('heddle()', options, { config: nameRule });
  let file: string;
  let selector: Selector;
  let selection: Selection;
  let isBuild: boolean;

  return createVitePlugin<undefined, false>(() => ({
    name: 'heddle',
    // By then, TypeScript and JSX have become JavaScript.
    enforce: 'post',
    vite: {
      async configResolved({ root, command, configFileDependencies }) {
        file = findConfig(root, options.config);
        configFileDependencies.push(file);
        selection = locate(file, await readScopes(file));
        selector = new Selector(selection);
        isBuild = command === 'build';
      },
    },
    resolveId: (id) => (id === START ? `\0${START}` : undefined),
    load(id) {
      if (id !== `\0${START}`) return undefined;
      const shipped = isBuild ? withoutFolders(selection) : selection;
      return `import { startWeaving } from ${JSON.stringify(RUNTIME)};
        import config from ${JSON.stringify(file)};
        startWeaving(config, ${JSON.stringify(shipped)}, () => ${isBuild});`;
    },
    transform(source, id) {
      const selected = selector.select(SCRIPT.exec(id)?.[0] ?? '');
      if (!selected) return undefined;
      const code = rewrite(source, { ...selected, imports: { runtime: RUNTIME, start: START } });
      return { code: code.toString(), map: code.generateMap({ source: id, hires: 'boundary' }) };
    },
  }))(undefined) as Plugin;
}
