/** What travels beside a call, as headers do: lower-case names, and values of printable ASCII. */
export type Metadata = Readonly<Record<string, string>>;

/** One call on its way. Both names hold only letters, digits, `_` and `-`. */
export interface RpcRequest {
  readonly service: string;
  readonly method: string;
  /** A JSON-RPC 2.0 request. */
  readonly message: string;
  readonly metadata: Metadata;
}

/**
 * A JSON-RPC 2.0 response, or why there is none. `'no-provider'` and `'too-large'` promise that the
 * request reached no method.
 */
export type Reply = string | { readonly failure: 'no-provider' | 'timeout' | 'too-large' };

/** A service as a transport sees it. */
export interface Service {
  readonly name: string;
  readonly methods: readonly string[];
  /** Takes a request for one of `methods`. It never throws, and responds at most once. */
  handle(request: RpcRequest, respond: (message: string) => void): void;
}

/** A transport's hold on a service that it serves. */
export interface Listener {
  /** Resolves once no more requests will be handed over. Responses must still go out. */
  stop(): Promise<void>;
  /** Resolves once the responses that were given have left the process. */
  flush?(): Promise<void>;
}

/** Carries messages between stubs and providers, and never looks into them. */
export interface Transport {
  /** The size limit of one message, in bytes of UTF-8. */
  readonly maxMessageBytes: number;
  /** Hands a request to one provider, once. A rejection means that the outcome is unknown. */
  request(request: RpcRequest, timeoutMs: number): Promise<Reply>;
  /** Resolves once the service can be reached. */
  serve(service: Service): Promise<Listener>;
}
