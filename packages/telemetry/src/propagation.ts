import { context, propagation, ROOT_CONTEXT } from '@opentelemetry/api';

const HEADER_VALUE = /^[ -~]*$/;

/**
 * The active trace context as headers, written by the global propagator. It is what the `metadata`
 * option of `connect()` takes.
 */
export function traceMetadata(): Record<string, string> {
  const metadata: Record<string, string> = {};
  propagation.inject(context.active(), metadata, {
    // Baggage comes from outside. A value that no header can hold must not fail the call.
    set(carrier, name, value) {
      if (HEADER_VALUE.test(value)) carrier[name] = value.trim();
    },
  });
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
  return context.with(propagation.extract(ROOT_CONTEXT, metadata), next);
}
