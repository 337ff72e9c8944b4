import { HeddleError } from '@heddle/core';
import { brandError } from '@heddle/core/authoring';

/**
 * Servers send an error's message to the client, and Express and Apollo its stack too, unless
 * NODE_ENV says "production". So neither tells what was denied, or why. The fields do, for logs.
 */
export abstract class Denial extends HeddleError {
  abstract readonly status: number;
  /** With `statusCode`, this is the shape of `http-errors`, which NestJS and Koa look for. */
  readonly expose = true;
  /** The guarded method: `'OrderService.cancel'`. Only an aspect's own denial has it. */
  declare readonly method?: string;
  /** The name of that method's policy: `'hasRole("admin")'`. */
  declare readonly rule?: string;
  /** Both in a sentence, with what went wrong. */
  declare readonly reason?: string;

  constructor(code: string, message: string) {
    super(code, message);
    this.stack = `${this.name}: ${message}`;
  }

  /** What a client may see, for a handler that answers with the error itself. */
  toJSON(): { code: string; message: string; status: number; statusCode: number } {
    const { code, message, status } = this;
    return { code, message, status, statusCode: status };
  }
}

/** Nobody is signed in, or a token was refused. The client sees the message. */
export class UnauthenticatedError extends Denial {
  readonly status = 401;
  readonly statusCode = 401;
  /** The challenge that a 401 must carry. Express, Fastify and Koa copy it to the response. */
  headers: Record<string, string>;

  constructor(message = 'Authentication is required.', code = 'HEDDLE_UNAUTHENTICATED') {
    super(code, message);
    const challenge = code === 'HEDDLE_INVALID_TOKEN' ? 'Bearer error="invalid_token"' : 'Bearer';
    this.headers = { 'www-authenticate': challenge };
  }

  static {
    brandError(UnauthenticatedError, 'UnauthenticatedError', 'heddle.auth.UnauthenticatedError');
  }
}

/** The principal is known, and may not do this. The client sees the message. */
export class ForbiddenError extends Denial {
  readonly status = 403;
  readonly statusCode = 403;

  constructor(message = 'Access is denied.') {
    super('HEDDLE_FORBIDDEN', message);
  }

  static {
    brandError(ForbiddenError, 'ForbiddenError', 'heddle.auth.ForbiddenError');
  }
}
