import { kindOf, quote, Refusal } from '../errors/refusal.js';
import { holdsOwnFields, type Scalar } from './fields.js';
import type { HeaderValues } from './header-layers.js';

/** What every call may be given. */
export interface CallOptions {
  /** For this call alone. They replace those of the client and the endpoint. */
  readonly headers?: HeaderValues | undefined;
  /** Stops the call, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * The argument of an endpoint that declares a template and nothing else. It resolves to exported
 * types alone, so that the declaration file of a module that exports a client can name them.
 */
export type TemplateArgs<Template extends string> = string extends Template
  ? CallOptions & { readonly path?: Readonly<Record<string, Scalar>> }
  : [PathNames<Template>] extends [never]
    ? CallOptions
    : CallOptions & { readonly path: { readonly [Name in PathNames<Template>]: Scalar } };

type PathNames<Template> = Template extends `${string}{${infer Name}}${infer Rest}`
  ? Name | PathNames<Rest>
  : never;

/** A call's argument, once its outline is checked. */
export interface CallArgs {
  readonly path?: unknown;
  readonly url?: unknown;
  readonly query?: unknown;
  readonly body?: unknown;
  readonly headers?: unknown;
  readonly signal?: AbortSignal | undefined;
}

/** Refuses what would otherwise be left out of the request in silence. */
export function readCallArgs(args: unknown, accepted: readonly string[]): CallArgs {
  if (args === undefined) return {};
  if (!holdsOwnFields(args)) {
    throw new Refusal(`expected an object of { ${accepted.join(', ')} }, but got ${kindOf(args)}.`);
  }
  for (const key of Object.keys(args)) {
    if (accepted.includes(key) || args[key] === undefined) continue;
    const remedy = ['url', 'query', 'body'].includes(key)
      ? ` Declare ${key}() on the endpoint.`
      : '';
    throw new Refusal(`takes { ${accepted.join(', ')} }, but got ${quote(key)}.${remedy}`);
  }
  if (args.signal !== undefined && !(args.signal instanceof AbortSignal)) {
    throw new Refusal(`"signal" must be an AbortSignal, but got ${kindOf(args.signal)}.`);
  }
  return args;
}
