import { context, propagation, ROOT_CONTEXT } from '@opentelemetry/api';
import { safely } from './safely.js';

const HEADER_NAME = /^[\w-]{1,128}$/;
const HEADER_VALUE = /^[ -~]*$/;

/**
 * The active trace context as headers, written by the global propagator. It is what the `metadata`
 * option of `connect()` takes.
 */
export function traceMetadata(): Record<string, string> {
  const metadata: Record<string, string> = {};
  safely('traceMetadata()', () => propagation.inject(context.active(), metadata, { set }));
  return metadata;
}

/**
 * Runs `next` in the trace that the metadata names, or in none. It is what the `context` option of
 * `expose()` takes.
 */
export function traceContext<Result>(
  metadata: Readonly<Record<string, string | undefined>>,
  next: () => Result,
): Result {
  const named = safely('traceContext()', () => propagation.extract(ROOT_CONTEXT, metadata));
  return context.with(named ?? ROOT_CONTEXT, next);
}

/** Baggage comes from outside. A name or a value that metadata cannot hold must not fail the call. */
function set(metadata: Record<string, string>, name: string, value: string): void {
  if (HEADER_NAME.test(name) && HEADER_VALUE.test(value)) metadata[name] = value.trim();
}
