import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { checkOptions } from '@heddle/core';
import { booleanRule, functionRule, warn } from '@heddle/core/authoring';
import { requireFunction } from '../arguments.js';
import { ForbiddenError, UnauthenticatedError } from '../errors.js';
import { type Identity, identities } from '../identity.js';
import { type BearerOptions, identify, type TokenVerifier } from './bearer.js';

const IDENTITY = Symbol.for('heddle.v1.auth.emitsAs');
const CHALLENGE = 'www-authenticate';

export interface BearerMiddlewareOptions extends BearerOptions {
  /**
   * Told why a request was turned away, after the answer is sent. Default: a fault that is not the
   * client's, such as a key set that is out of reach, becomes a process warning.
   */
  readonly onError?: ((error: unknown, request: IncomingMessage) => unknown) | undefined;
}

/**
 * Middleware for Node's http, Express and NestJS, which runs the rest of a request as the principal
 * of its bearer token. It answers a bad token itself and never calls `next` with an error, which a
 * plain handler would take for consent.
 */
export function bearerMiddleware(verify: TokenVerifier, options: BearerMiddlewareOptions = {}) {
  requireFunction('bearerMiddleware()', 'a verifier, such as jwtVerifier(…)', verify);
  checkOptions('bearerMiddleware()', options, { required: booleanRule, onError: functionRule });
  const { required = false, onError = warnOfServerFault } = options;

  return async (
    request: IncomingMessage,
    response: ServerResponse,
    next: () => unknown,
  ): Promise<void> => {
    challengeOn401(response);
    let identity: Identity;
    try {
      identity = await identify(request.headers.authorization, verify, required);
    } catch (error) {
      turnAway(response, error);
      try {
        await onError(error, request);
      } catch (fault) {
        warnOf(fault);
      }
      return;
    }
    emitAs(identity, request);
    emitAs(identity, response);
    await identities.run(identity, next);
  };
}

/**
 * Every 401 must have a challenge (RFC 9110, 15.5.2), but NestJS and most error handlers send only
 * the status of an error. A challenge that the application sets takes the place of this one.
 */
function challengeOn401(response: ServerResponse): void {
  const { writeHead } = response;
  response.writeHead = (...head) => {
    if (head[0] === 401 && !response.hasHeader(CHALLENGE)) response.setHeader(CHALLENGE, 'Bearer');
    return Reflect.apply(writeHead, response, head);
  };
}

/** These events come from the socket, in no request's context or in that of another on it. */
function emitAs(identity: Identity, emitter: EventEmitter): void {
  // A later middleware replaces the identity. Of two wrappers, the earlier would have the last word.
  const isWrapped = IDENTITY in emitter;
  Object.defineProperty(emitter, IDENTITY, { value: identity, configurable: true });
  if (isWrapped) return;
  const emit = emitter.emit.bind(emitter);
  emitter.emit = (...event) => identities.run(Reflect.get(emitter, IDENTITY), () => emit(...event));
}

function turnAway(response: ServerResponse, error: unknown): void {
  // Something else, such as a timeout, may have answered while the token was being verified.
  if (response.headersSent) return;
  const { status, code, message } = answerTo(error);
  const headers = error instanceof UnauthenticatedError ? error.headers : {};
  response.writeHead(status, { ...headers, 'content-type': 'application/json' });
  response.end(JSON.stringify({ code, message }));
}

function answerTo(error: unknown): { status: number; code: string; message: string } {
  if (isDenial(error)) return error;
  return { status: 503, code: 'HEDDLE_VERIFIER_FAILED', message: 'The token cannot be verified.' };
}

function isDenial(error: unknown): error is UnauthenticatedError | ForbiddenError {
  return error instanceof UnauthenticatedError || error instanceof ForbiddenError;
}

function warnOfServerFault(error: unknown): void {
  if (!isDenial(error)) warnOf(error);
}

function warnOf(error: unknown): void {
  warn(error instanceof Error ? error : new Error('bearerMiddleware() failed.'));
}
