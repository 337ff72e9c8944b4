import type { AspectOptions, Call } from '@heddle/core';
import { circuitBreaker } from './breaker/circuit-breaker.js';
import { bulkhead } from './bulkhead/bulkhead.js';
import { exclusive } from './exclusive/exclusive.js';
import { type FallbackOptions, fallback } from './fallback.js';
import { rateLimit } from './rate-limit/rate-limit.js';
import { retry } from './retry/retry.js';
import { timeout } from './timeout.js';

type Handler = (call: Call, error: unknown) => unknown;

/** The package as a plugin. A positional argument becomes the option `ms` or `handler`. */
export const plugin = {
  name: 'retry',
  apiVersion: 1,
  aspects: {
    retry,
    timeout: ({ ms, ...options }: AspectOptions & { readonly ms: number }) => timeout(ms, options),
    circuitBreaker,
    bulkhead,
    rateLimit,
    exclusive,
    fallback: ({ handler, ...options }: FallbackOptions & { readonly handler: Handler }) =>
      fallback(handler, options),
  },
} as const;
