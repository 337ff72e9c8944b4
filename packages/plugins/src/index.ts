export { type DiscoveryOptions, discoverPlugins } from './discovery/discover-plugins.js';
export {
  defineExtensionPoint,
  type Extension,
  type ExtensionPoint,
  type ExtensionPointOptions,
} from './extension/extension-point.js';
export type { Extensions, ExtensionsOptions } from './extension/extensions.js';
export { definePlugin, type Plugin } from './plugin/plugin.js';
export { withSchema } from './plugin/with-schema.js';
export type { AspectConfig } from './registry/aspect-config.js';
export { createRegistry, type Registry } from './registry/registry.js';
