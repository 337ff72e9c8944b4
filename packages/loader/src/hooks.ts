// What `module.register` runs in a thread of its own. It gets plain data, and never runs the config.
import type { InitializeHook, LoadHook } from 'node:module';
import { readFileSync } from './node/fs.js';
import { Transformer, type TransformSettings } from './node/transformer.js';

let transformer: Transformer;

export const initialize: InitializeHook<TransformSettings> = (settings) => {
  transformer = new Transformer(settings);
};

export const load: LoadHook = async (url, context, nextLoad) => {
  if (!transformer.select(url)) return nextLoad(url, context);
  // Node takes a source from the context. Its own read is asynchronous, and several times slower.
  const source = context.format === 'module' ? readIfPresent(url) : undefined;
  const given = source ? { ...context, source } : context;
  return transformer.afterLoad(url, await nextLoad(url, given));
};

function readIfPresent(url: string): Buffer | undefined {
  try {
    return readFileSync(new URL(url));
  } catch {
    // Another hook may provide the module.
    return undefined;
  }
}
