import { definePlugin } from '@heddle/plugins';
import { cache } from './cache.js';

export { type CacheOptions, cache } from './cache.js';

export default definePlugin({ name: 'heddle-plugin-cache', apiVersion: 1, aspects: { cache } });
