import type { Site } from '../errors/endpoint-error.js';
import { networkError } from '../errors/network-error.js';
import type { Attempt } from '../exchange/attempt.js';

/** Relays a body, under the caller's signal until it ends, with failures that name the endpoint. */
export function streamBody(
  site: Site,
  body: ReadableStream<Uint8Array> | null,
  attempt: Attempt,
): ReadableStream<Uint8Array> {
  if (!body) return new ReadableStream({ start: (controller) => controller.close() });
  const reader = body.getReader();
  attempt.hold();
  return new ReadableStream({
    start(controller) {
      attempt.onStop((reason) => {
        controller.error(reason);
        reader.cancel(reason).catch(() => {});
      });
    },
    async pull(controller) {
      try {
        const { done, value } = await reader.read();
        if (!done) return controller.enqueue(value);
        controller.close();
      } catch (cause) {
        // This does nothing to a stream that was stopped or cancelled during the read.
        controller.error(
          attempt.delivery.explain(networkError(site, 'the response broke off', cause)),
        );
      }
      attempt.release();
    },
    cancel(reason) {
      attempt.release();
      return reader.cancel(reason);
    },
  });
}
