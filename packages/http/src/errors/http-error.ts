import { HeddleError } from '@heddle/core';
import { brandError, readServiceError } from '@heddle/core/authoring';

/** A response whose status is outside 200 to 299. Its code is `HEDDLE_HTTP_STATUS`. */
export class HttpError extends HeddleError {
  /** The client's name and the endpoint's: `'Albums.read'`. */
  readonly endpoint: string;
  readonly status: number;
  /** The wait that the Retry-After header asks for, if it is there and well formed. */
  readonly retryAfterMs: number | undefined;
  // Behind getters, so that a logger that prints an error's fields prints no cookie or token.
  readonly #headers: Headers;
  readonly #body: unknown;

  constructor(
    message: string,
    details: {
      readonly endpoint: string;
      readonly status: number;
      readonly headers?: Headers;
      readonly body?: unknown;
    },
  ) {
    super('HEDDLE_HTTP_STATUS', message);
    this.endpoint = details.endpoint;
    this.status = details.status;
    this.#headers = details.headers ?? new Headers();
    this.#body = details.body;
    this.retryAfterMs = readServiceError({ headers: this.#headers }).retryAfterMs;
  }

  get headers(): Headers {
    return this.#headers;
  }

  /**
   * The first 64 KiB of the body: parsed if it is JSON by its type and well formed, otherwise as
   * text, and `undefined` if there is none.
   */
  get body(): unknown {
    return this.#body;
  }

  static {
    brandError(HttpError, 'HttpError', 'heddle.http.error');
  }
}
