import { HeddleError } from '@heddle/core';
import { invalidArgument, quote } from '../errors/wording.js';
import { ExtensionLoader } from '../extension/extension-loader.js';
import { checkPlugin } from '../plugin/plugin.js';
import type { AspectFactory, Plugin, Registry } from '../plugin-api.js';
import { makeAspects } from './aspect-config.js';
import { Catalogue } from './catalogue.js';

/**
 * Checks plugins and indexes what they offer. It calls no factory.
 *
 * @throws `HEDDLE_INVALID_PLUGIN`, `HEDDLE_PLUGIN_API_VERSION` or `HEDDLE_PLUGIN_CLASH`.
 */
export function createRegistry<const Plugins extends readonly Plugin[]>(
  plugins: Plugins,
): Registry<Plugins[number]>;
export function createRegistry(given: readonly Plugin[]): Registry {
  if (!Array.isArray(given)) {
    throw invalidArgument('createRegistry()', 'an array of plugins', given);
  }
  const sources = new Map<Plugin, string>();
  for (const [index, plugin] of given.entries()) {
    checkPlugin(plugin, `createRegistry(), entry [${index}]`);
    sources.set(plugin, `entry [${index}]`);
  }
  return registryOf(sources);
}

/** @param sources Plugins that have been checked, each with where it came from. */
export function registryOf(sources: ReadonlyMap<Plugin, string>): Registry {
  refuseNamesakes(sources);
  const plugins = Object.freeze([...sources.keys()]);
  const factories = new Catalogue<AspectFactory>('aspect', 'HEDDLE_UNKNOWN_ASPECT');
  for (const plugin of plugins) {
    const { aspects = {} } = plugin;
    for (const [name, factory] of Object.entries(aspects)) {
      factories.add(name, { plugin: plugin.name, value: factory.bind(aspects) });
    }
  }
  const loader = new ExtensionLoader(plugins, () => registry);
  const registry: Registry = Object.freeze<Registry>({
    plugins,
    aspectNames: Object.freeze(factories.names),
    aspects: (config) => makeAspects(config, factories),
    extensions: (point, options) => loader.open(point, options),
  });
  return registry;
}

function refuseNamesakes(sources: ReadonlyMap<Plugin, string>): void {
  const seen = new Map<string, string>();
  for (const [{ name }, source] of sources) {
    if (seen.has(name)) {
      throw new HeddleError(
        'HEDDLE_PLUGIN_CLASH',
        `Two plugins are named ${quote(name)}: ${seen.get(name)} and ${source}. Keep one.`,
      );
    }
    seen.set(name, source);
  }
}
