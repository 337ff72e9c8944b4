export { plugin as default } from './plugin.js';
export { traceContext, traceMetadata } from './propagation.js';
export { type TracedOptions, traced } from './traced.js';
