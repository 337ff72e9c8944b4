import { logged } from './logged.js';

/** The package as a plugin. */
export const plugin = { name: 'logging', apiVersion: 1, aspects: { logged } } as const;
