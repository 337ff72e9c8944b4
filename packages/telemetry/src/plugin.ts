import { traced } from './traced.js';

/** This package as a plugin, for `@heddle/plugins`. */
export const plugin = { name: 'telemetry', apiVersion: 1, aspects: { traced } } as const;
