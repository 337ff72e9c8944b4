import { checkOptions } from '@heddle/core';
import { booleanRule } from '@heddle/core/authoring';
import { invalidArgument, requireFunction } from '../arguments.js';
import { UnauthenticatedError } from '../errors.js';
import { type Identity, identities } from '../identity.js';
import { faultOfPrincipal, type Principal } from '../principal.js';

/** Gives the principal that a token stands for, or throws an `UnauthenticatedError`. */
export type TokenVerifier = (token: string) => Principal | PromiseLike<Principal>;

export interface BearerOptions {
  /** Refuse a request that has no bearer token. Default: `false`, and it runs as nobody. */
  readonly required?: boolean | undefined;
}

const BEARER_SCHEME = /^bearer(?: +|$)/i;

/**
 * Makes a function that verifies the bearer token in `headers.authorization`, and runs `next` as
 * its principal. It fits Fastify's hooks, Koa, and the `context` option of `@heddle/rpc`.
 */
export function bearerContext(verify: TokenVerifier, options: BearerOptions = {}) {
  requireFunction('bearerContext()', 'a verifier, such as jwtVerifier(…)', verify);
  checkOptions('bearerContext()', options, { required: booleanRule });
  const { required = false } = options;

  return async <Result>(
    headers: { readonly authorization?: string | undefined },
    next: () => Result | PromiseLike<Result>,
  ): Promise<Result> => {
    const identity = await identify(headers.authorization, verify, required);
    // Awaited inside, since a lazy thenable starts its work in the context that awaits it.
    return identities.run(identity, async () => next());
  };
}

/** The verified bearer token of the current principal, to hand on to another service. */
export function currentToken(): string | undefined {
  return identities.get()?.token;
}

export async function identify(
  authorization: string | undefined,
  verify: TokenVerifier,
  required: boolean,
): Promise<Identity> {
  if (authorization === undefined || !BEARER_SCHEME.test(authorization)) {
    if (required) throw new UnauthenticatedError('A bearer token is required.');
    return { principal: undefined };
  }
  const token = authorization.replace(BEARER_SCHEME, '');
  const principal = await verify(token);
  const fault = faultOfPrincipal(principal);
  if (fault) throw invalidArgument('A token verifier', `its result is no principal: ${fault}.`);
  return { principal, token };
}
