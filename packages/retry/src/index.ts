export type { CircuitChange, CircuitState } from './breaker/circuit.js';
export { type CircuitBreakerOptions, circuitBreaker } from './breaker/circuit-breaker.js';
export { type CircuitStatus, circuitsOf } from './breaker/roster.js';
export { type BulkheadOptions, bulkhead } from './bulkhead/bulkhead.js';
export {
  BulkheadFullError,
  CircuitOpenError,
  LockBusyError,
  LockLostError,
  RateLimitError,
  StoreUnavailableError,
  TimeoutError,
} from './errors.js';
export { type ExclusiveOptions, exclusive } from './exclusive/exclusive.js';
export { type FallbackOptions, fallback } from './fallback.js';
export { plugin as default } from './plugin.js';
export { type RateLimitOptions, rateLimit } from './rate-limit/rate-limit.js';
export { type ExponentialOptions, exponential } from './retry/exponential.js';
export { retry } from './retry/retry.js';
export type { RetryEvent, RetryOptions } from './retry/retry-options.js';
export type { SharedStore } from './shared-store.js';
export { timeout } from './timeout.js';
