import { HeddleError } from '@heddle/core';
import { markThrown, mayHaveArrived } from '@heddle/core/authoring';
import { allowRetry } from '../errors/retryable.js';
import type { HttpRequest } from '../request/http-request.js';

/** What the server may have done with the requests of one attempt. Redirects and interceptors make several. */
export class Delivery {
  readonly #isEndpointIdempotent: boolean;
  #isIdempotent: boolean;
  #unanswered = 0;
  #mayHaveActed = false;

  constructor(isIdempotent: boolean) {
    this.#isEndpointIdempotent = isIdempotent;
    this.#isIdempotent = isIdempotent;
  }

  /** Notes a request as it leaves. Its interceptors have had their turn to add a key. */
  sent({ headers }: HttpRequest): void {
    // A key covers its own request, and neither an earlier nor a later one.
    if (!this.#isEndpointIdempotent && !this.#isUncertain) {
      this.#isIdempotent = Boolean(new Headers(headers).get('idempotency-key'));
    }
    this.#unanswered++;
  }

  answered(status: number): void {
    this.#unanswered--;
    const isPassedOn = status === 307 || status === 308;
    this.#mayHaveActed ||= status < 400 ? !isPassedOn : mayHaveArrived({ status });
  }

  failed(cause: unknown): void {
    this.#unanswered--;
    this.#mayHaveActed ||= mayHaveArrived(cause);
  }

  /** Has the error that ends the attempt tell whether another is safe. Returns it. */
  explain(error: unknown): unknown {
    if (this.#isIdempotent) allowRetry(error);
    else if (this.cutOff(error) && error instanceof HeddleError) {
      Object.assign(error, { retryable: false });
    }
    return error;
  }

  /** The same for the reason of an abort, which is not ours to change. True if it may have acted. */
  cutOff(reason: unknown): boolean {
    if (this.#isUncertain) markThrown(reason, 'sent');
    return this.#isUncertain;
  }

  get #isUncertain(): boolean {
    return !this.#isIdempotent && (this.#mayHaveActed || this.#unanswered > 0);
  }
}
