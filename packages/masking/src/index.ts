export { CallCopy } from './call-copy.js';
export { inheritingMasks } from './inheriting-masks.js';
export { type MaskOptions, maskRules, type Redaction, redactionOf } from './mask-options.js';
export { masker } from './masker.js';
