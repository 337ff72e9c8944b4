// What a remote caller may learn of a throw.
import { propertyAt, readServiceError, type Verdict } from '@heddle/core/authoring';
import { CallCopy, redactionOf } from '@heddle/masking';
import { type ErrorFields, fieldsOf, MAX_MESSAGE_LENGTH } from '../wire/error-fields.js';

const REDACTION = redactionOf('expose()', {});

const FORBIDDEN = {
  name: 'ForbiddenError',
  message: 'Access is denied.',
  code: 'HEDDLE_FORBIDDEN',
  status: 403,
};
const UNAUTHENTICATED = {
  name: 'UnauthenticatedError',
  message: 'Authentication is required.',
  code: 'HEDDLE_UNAUTHENTICATED',
  status: 401,
};
/** It tells the caller to get a new token. */
const INVALID_TOKEN = {
  ...UNAUTHENTICATED,
  message: 'The token is refused.',
  code: 'HEDDLE_INVALID_TOKEN',
};

/** @param inputs What the call was given. The secrets in it are masked where the error quotes them. */
export function disclose(
  thrown: unknown,
  verdict: Verdict,
  inputs: readonly unknown[],
): ErrorFields {
  if (verdict.kind === 'denied') {
    return { ...denialOf(thrown), ...(!verdict.mayRepeat && { retryable: false }) };
  }
  const given = typeof thrown === 'string' ? thrown : propertyAt(thrown, 'message');
  // Half of a secret cannot be recognised. So the masker gets the whole, and `fieldsOf` cuts it.
  const message =
    typeof given === 'string'
      ? new CallCopy(REDACTION, inputs).text(given, thrown, MAX_MESSAGE_LENGTH + 1)
      : undefined;
  return fieldsOf(thrown, verdict, message);
}

/** A policy may throw anything, and even the name or the code of that can give its rule away. */
function denialOf(thrown: unknown): ErrorFields {
  const statusOf = (error: unknown) => readServiceError(error).status;
  const denial = readServiceError(thrown).chain.find(
    (each) => statusOf(each) === 401 || statusOf(each) === 403,
  );
  if (statusOf(denial) !== 401) return FORBIDDEN;
  return propertyAt(denial, 'code') === INVALID_TOKEN.code ? INVALID_TOKEN : UNAUTHENTICATED;
}
