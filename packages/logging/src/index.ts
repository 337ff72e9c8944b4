export { type MaskOptions, masker } from '@heddle/masking';
export { logged } from './logged.js';
export type { LoggedOptions } from './logged-options.js';
export { plugin as default } from './plugin.js';
