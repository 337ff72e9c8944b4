import { checkOptions, type OptionRule } from '@heddle/core';
import { nameRule } from '@heddle/core/authoring';
import type { JWK, JWTPayload, JWTVerifyGetKey } from 'jose';
import { UnauthenticatedError } from '../errors.js';
import { faultOfPrincipal, type Principal } from '../principal.js';
import {
  type ClaimMap,
  claimMapRule,
  isPin,
  pinsRule,
  principalReader,
  unmetPin,
} from './claims.js';
import { loadJose, verifierFailure } from './jose.js';
import { algorithmsRule, checkKey } from './key.js';

const MAX_TOKEN_LENGTH = 16_384;
const MAX_CLOCK_TOLERANCE_MS = 600_000;

export interface JwtVerifierOptions {
  /**
   * A public key or a shared secret (a `CryptoKey`, a `KeyObject`, a JWK or bytes), or a key set
   * such as jose's `createRemoteJWKSet(url)`.
   */
  readonly key: { readonly type: string } | JWK | Uint8Array | JWTVerifyGetKey;
  /** The algorithms that a token may be signed with. */
  readonly algorithms: readonly string[];
  /** The token's `iss` must be one of these. */
  readonly issuer: string | readonly string[];
  /**
   * The token's `aud` must hold one of these. `false` is for tokens that have no `aud`, such as
   * Cognito's: name the client in `claims` then, or a token for any client of the issuer passes.
   */
  readonly audience: string | readonly string[] | false;
  /** More claims that a token must have, each with one of the given values. Default: none. */
  readonly claims?: Readonly<Record<string, string | readonly string[]>> | undefined;
  /** The header's `typ`, such as `'at+jwt'`, which keeps out ID tokens. Default: any. */
  readonly type?: string | undefined;
  /** How far clocks may differ, for `exp` and `nbf`. Default: 0. */
  readonly clockToleranceMs?: number | undefined;
  /**
   * The claims that make the principal; or a function that makes it from verified claims, or
   * refuses them with `undefined`. Default: `id` from `sub`, `roles` from `roles`, and
   * `permissions` from the first of `permissions`, `scope` and `scp` that the token has.
   */
  readonly principal?:
    | ClaimMap
    | ((claims: JWTPayload) => Principal | undefined | PromiseLike<Principal | undefined>)
    | undefined;
}

const pinRule: OptionRule = {
  expected: 'a string that is not empty, or an array of one or more',
  accepts: isPin,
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
    audience: {
      expected: `${pinRule.expected}, or false if the tokens have no "aud"`,
      accepts: (it) => it === false || isPin(it),
      required: true,
    },
    claims: pinsRule,
    type: nameRule,
    clockToleranceMs: {
      expected: `a number from 0 to ${MAX_CLOCK_TOLERANCE_MS}`,
      accepts: (it) => typeof it === 'number' && it >= 0 && it <= MAX_CLOCK_TOLERANCE_MS,
    },
    principal: {
      expected: `a function, or ${claimMapRule.expected}`,
      accepts: (it) => typeof it === 'function' || claimMapRule.accepts(it),
    },
  });
  const { key, audience, principal: source = {} } = options;
  const principalOf = typeof source === 'function' ? source : principalReader(source);
  const pins = Object.entries(options.claims ?? {}).map(
    ([claim, values]) => [claim, [values].flat()] as const,
  );
  checkKey(key, options.algorithms);
  const keyOf = typeof key === 'function' ? key : () => key;
  const demands = {
    algorithms: [...options.algorithms],
    issuer: [options.issuer].flat(),
    audience: audience === false ? undefined : [audience].flat(),
    typ: options.type,
    clockTolerance: (options.clockToleranceMs ?? 0) / 1000,
    requiredClaims: ['exp'],
  };

  const loading = loadJose();

  return async (token) => {
    if (typeof token !== 'string') throw refusal('it is not a string');
    if (token.length > MAX_TOKEN_LENGTH) throw refusal(`it is over ${MAX_TOKEN_LENGTH} characters`);
    const jose = await loading;
    if (jose instanceof Error) throw jose;
    let payload: JWTPayload;
    try {
      ({ payload } = await jose.jwtVerify(token, keyOf, demands));
    } catch (error) {
      throw translate(error);
    }
    const unmet = unmetPin(pins, payload);
    if (unmet !== undefined) throw claimRefusal(unmet);
    const principal = await principalOf(payload);
    if (!principal) throw refusal('it stands for no principal');
    const fault = faultOfPrincipal(principal);
    if (fault) throw refusal(`its claims make no principal (${fault})`);
    return principal;
  };
}

/** A refusal has no `cause`: jose's error holds the token's claims. */
function translate(error: unknown): Error {
  const { code = '', claim = '' }: { code?: string; claim?: string } = Object(error);
  if (code === 'ERR_JWT_CLAIM_VALIDATION_FAILED') return claimRefusal(claim);
  const reason = REASONS.get(code);
  if (reason) return refusal(reason);
  return verifierFailure('the key is out of reach, or does not fit.', error);
}

function claimRefusal(claim: string): UnauthenticatedError {
  return refusal(`its "${claim}" is missing or not acceptable`);
}

function refusal(reason: string): UnauthenticatedError {
  return new UnauthenticatedError(`The token is refused: ${reason}.`, 'HEDDLE_INVALID_TOKEN');
}
