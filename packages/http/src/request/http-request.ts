/** The bodies that can be sent more than once, as a retry or a redirect must. */
export type RequestBody = string | Uint8Array | Blob | FormData;

/** A request as interceptors see it. Each attempt has its own. */
export interface HttpRequest {
  /** The client's name and the endpoint's: `'Albums.read'`. */
  readonly endpoint: string;
  readonly method: string;
  /** Absolute, and encoded as it will be sent. */
  readonly url: string;
  /** May be changed in place. */
  readonly headers: Headers;
  readonly body: RequestBody | undefined;
  /** Aborts when the caller's signal does, at the timeout, or when the call fails. */
  readonly signal: AbortSignal;
}
