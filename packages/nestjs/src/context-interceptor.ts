import { bindContext, describeValue, whenDone } from '@heddle/core/authoring';
import type { NestInterceptor } from '@nestjs/common';
import { Observable, type Subscriber } from 'rxjs';
import { type Context, invalidOption } from './options.js';

/** Runs the pipes, the other interceptors and the handler in the async context that `context` sets. */
export function contextInterceptor(context: Context): NestInterceptor {
  return {
    intercept(execution, handler) {
      let hasProceeded = false;
      const next = () => {
        hasProceeded = true;
        // Nest subscribes after `context` has returned, and only then does the handler run.
        return new Observable(
          bindContext((subscriber: Subscriber<unknown>) => handler.handle().subscribe(subscriber)),
        );
      };
      return whenDone(context(execution, next), (result) => {
        if (hasProceeded && result) return result;
        throw invalidOption(
          `"context" must return what next() gives, but returned ${describeValue(result)}.`,
        );
      }) as ReturnType<Context>;
    },
  };
}
