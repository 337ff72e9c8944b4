// Answers a denial as Nest answers its own: in the same words, and with no log line.
import { HeddleError } from '@heddle/core';
import {
  type ArgumentsHost,
  Catch,
  type ExceptionFilter,
  ForbiddenException,
  type HttpException,
  UnauthorizedException,
} from '@nestjs/common';
import { throwError } from 'rxjs';
import { interceptHttpErrors } from './nest-internals.js';

const CODES = ['HEDDLE_UNAUTHENTICATED', 'HEDDLE_INVALID_TOKEN', 'HEDDLE_FORBIDDEN'];

/** The errors of `@heddle/auth`, which this package does not depend on. */
class Denial extends HeddleError {
  declare readonly headers?: Readonly<Record<string, string>>;

  static override [Symbol.hasInstance](value: unknown): value is Denial {
    return value instanceof HeddleError && CODES.includes(value.code);
  }
}

/** Answers the denials of microservices and of GraphQL. */
class DenialFilter implements ExceptionFilter {
  catch(denial: Denial, host: ArgumentsHost): unknown {
    const exception = exceptionFor(denial);
    if (host.getType() !== 'rpc') throw exception;
    return throwError(() => ({
      status: 'error',
      statusCode: exception.getStatus(),
      message: exception.message,
    }));
  }

  static {
    Catch(Denial)(DenialFilter);
  }
}

let filter: DenialFilter | undefined;

/**
 * Teaches Nest the denials, and returns the global filter that an application needs for them.
 *
 * Over HTTP, a filter is not enough. Many applications have one that catches everything, reports it,
 * and calls `super.catch()`. That one would win, and Nest would log the denial as a fault.
 */
export function denialFilter(): ExceptionFilter {
  if (!filter) {
    filter = new DenialFilter();
    interceptHttpErrors(translate, filter);
  }
  return filter;
}

function translate(error: unknown, host: ArgumentsHost): unknown {
  if (!(error instanceof Denial) || host.getType() !== 'http') return error;
  const response = host.switchToHttp().getResponse();
  // In middleware, Fastify gives Node's own response.
  const raw = response.raw ?? response;
  for (const [name, value] of Object.entries(error.headers ?? {})) {
    if (!raw.headersSent) raw.setHeader(name, value);
  }
  return exceptionFor(error);
}

function exceptionFor(denial: Denial): HttpException {
  return denial.code === 'HEDDLE_FORBIDDEN'
    ? new ForbiddenException(undefined, { cause: denial, description: 'Forbidden' })
    : new UnauthorizedException(undefined, { cause: denial, description: 'Unauthorized' });
}
