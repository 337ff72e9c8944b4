import type { Aspect, UnknownSignature } from '@heddle/core';
import { type ManagerSource, type TransactionalOptions, transactional } from './transactional.js';

interface PluginOptions extends TransactionalOptions {
  readonly manager: ManagerSource<never>;
}

/** The package as a plugin, for a registry of `@heddle/plugins`. */
export const plugin = {
  name: 'transaction',
  apiVersion: 1,
  aspects: {
    transactional: ({ manager, ...options }: PluginOptions): Aspect<UnknownSignature, true> =>
      transactional(manager, options),
  },
} as const;
