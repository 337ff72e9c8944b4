import { checkOptions, HeddleError, type OptionRule } from '@heddle/core';
import {
  type CryptoKey,
  type JWK,
  type JWTPayload,
  type JWTVerifyGetKey,
  jwtVerify,
  type KeyObject,
} from 'jose';
import { functionRule, isName, namesRule } from '../arguments.js';
import { UnauthenticatedError } from '../errors.js';
import { faultOfPrincipal, type Principal } from '../principal.js';
import { algorithmsRule, checkKey } from './key.js';

const MAX_TOKEN_LENGTH = 16_384;
const MAX_CLOCK_TOLERANCE_MS = 600_000;

export interface JwtVerifierOptions {
  /** A public key, a shared secret, or a key set such as jose's `createRemoteJWKSet(url)`. */
  readonly key: CryptoKey | KeyObject | JWK | Uint8Array | JWTVerifyGetKey;
  /** The algorithms that a token may be signed with. */
  readonly algorithms: readonly string[];
  /** The token's `iss` must be one of these. */
  readonly issuer: string | readonly string[];
  /** The token's `aud` must hold one of these. */
  readonly audience: string | readonly string[];
  /** The header's `typ`, such as `'at+jwt'`, which keeps out ID tokens. Default: any. */
  readonly type?: string | undefined;
  /** How far clocks may differ, for `exp` and `nbf`. Default: 0. */
  readonly clockToleranceMs?: number | undefined;
  /**
   * Makes the principal from verified claims, or refuses them with `undefined`. Default: `id` from
   * `sub`, `roles` from `roles`, and `permissions` from `permissions` or else `scope`.
   */
  readonly principal?:
    | ((claims: JWTPayload) => Principal | undefined | PromiseLike<Principal | undefined>)
    | undefined;
}

const pinRule: OptionRule = {
  expected: 'a string that is not empty, or an array of one or more',
  accepts: (value) => isName(value) || namesRule.accepts(value),
  required: true,
};

/** jose's codes for faults of the token. Any other fault is the server's. */
const REASONS = new Map([
  ['ERR_JWT_EXPIRED', 'it has expired'],
  ['ERR_JOSE_ALG_NOT_ALLOWED', 'its algorithm is not allowed'],
  ['ERR_JWS_SIGNATURE_VERIFICATION_FAILED', 'its signature is wrong'],
  ['ERR_JWKS_NO_MATCHING_KEY', 'its key is unknown'],
  ['ERR_JWKS_MULTIPLE_MATCHING_KEYS', 'it does not say which key signed it'],
  ['ERR_JOSE_NOT_SUPPORTED', 'it uses a feature that is not supported'],
  ['ERR_JWS_INVALID', 'it is malformed'],
  ['ERR_JWT_INVALID', 'it is malformed'],
]);

/**
 * Makes a function that verifies a JWT and gives its principal. A token must have an `exp`.
 *
 * The function rejects with an `UnauthenticatedError` if the token is at fault, and with
 * `HEDDLE_VERIFIER_FAILED` (status 503) if the key is.
 */
export function jwtVerifier(options: JwtVerifierOptions): (token: string) => Promise<Principal> {
  checkOptions('jwtVerifier()', options, {
    key: true,
    algorithms: algorithmsRule,
    issuer: pinRule,
    audience: pinRule,
    type: { expected: 'a string that is not empty', accepts: isName },
    clockToleranceMs: {
      expected: `a number from 0 to ${MAX_CLOCK_TOLERANCE_MS}`,
      accepts: (it) => typeof it === 'number' && it >= 0 && it <= MAX_CLOCK_TOLERANCE_MS,
    },
    principal: functionRule,
  });
  const { key, principal: principalOf = standardPrincipal } = options;
  checkKey(key, options.algorithms);
  const keyOf = typeof key === 'function' ? key : () => key;
  const demands = {
    algorithms: [...options.algorithms],
    issuer: [options.issuer].flat(),
    audience: [options.audience].flat(),
    typ: options.type,
    clockTolerance: (options.clockToleranceMs ?? 0) / 1000,
    requiredClaims: ['exp'],
  };

  return async (token) => {
    if (typeof token !== 'string') throw refusal('it is not a string');
    if (token.length > MAX_TOKEN_LENGTH) throw refusal(`it is over ${MAX_TOKEN_LENGTH} characters`);
    const { payload } = await jwtVerify(token, keyOf, demands).catch(translate);
    const principal = await principalOf(payload);
    if (!principal) throw refusal('it stands for no principal');
    const fault = faultOfPrincipal(principal);
    if (fault) throw refusal(`its claims make no principal (${fault})`);
    return principal;
  };
}

function standardPrincipal({ sub, roles, permissions, scope }: JWTPayload): Principal {
  const scopes = typeof scope === 'string' ? scope.split(' ').filter(Boolean) : scope;
  // The verifier checks the shape.
  return { id: sub, roles: roles ?? [], permissions: permissions ?? scopes ?? [] } as Principal;
}

/** A refusal has no `cause`: jose's error holds the token's claims. */
function translate(error: unknown): never {
  const { code, claim }: { code?: string; claim?: string } = Object(error);
  const reason =
    code === 'ERR_JWT_CLAIM_VALIDATION_FAILED'
      ? `its "${claim}" is missing or not acceptable`
      : REASONS.get(code ?? '');
  if (reason) throw refusal(reason);
  const message = 'The token cannot be verified: the key is out of reach, or does not fit.';
  const failure = new HeddleError('HEDDLE_VERIFIER_FAILED', message, { cause: error });
  throw Object.assign(failure, { status: 503 });
}

function refusal(reason: string): UnauthenticatedError {
  return new UnauthenticatedError(`The token is refused: ${reason}.`, 'HEDDLE_INVALID_TOKEN');
}
