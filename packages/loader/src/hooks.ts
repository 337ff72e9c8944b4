// What `module.register` runs in a thread of its own. It gets plain data, and never runs the config.
import type { InitializeHook, LoadHook } from 'node:module';
import { Transformer, type TransformSettings } from './node/transformer.js';

let transformer: Transformer;

export const initialize: InitializeHook<TransformSettings> = (settings) => {
  transformer = new Transformer(settings);
};

export const load: LoadHook = async (url, context, nextLoad) =>
  transformer.select(url)
    ? transformer.afterLoad(url, await nextLoad(url, context))
    : nextLoad(url, context);
