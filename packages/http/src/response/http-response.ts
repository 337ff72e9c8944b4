/** What is known of a response before its body is read. */
export interface ResponseHead {
  readonly status: number;
  readonly headers: Headers;
}

/** The result of an endpoint declared `withResponse()`. */
export interface HttpResponse<Body> extends ResponseHead {
  /** Where the response came from, after any redirects. */
  readonly url: string;
  readonly body: Body;
}
