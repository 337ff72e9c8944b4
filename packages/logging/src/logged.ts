import { type Aspect, defineAspect } from '@heddle/core';
import { redactionOf } from '@heddle/masking';
import { loggingAdvice } from './line/advice.js';
import { MethodLog } from './line/method-log.js';
import { checkLoggedOptions, type LoggedOptions } from './logged-options.js';

/**
 * Writes one structured line for each call, when it ends: class, method, duration, outcome, and
 * the error under `err`. It never changes a call's outcome. On a method, it replaces the `logged`
 * of the class, with all its options.
 */
export function logged<Target = unknown>(options: LoggedOptions<Target> = {}): Aspect {
  checkLoggedOptions(options);
  const { logger, level = 'info', errorLevel = 'error', slowMs } = options;
  const settings = {
    logger: logger as LoggedOptions['logger'],
    level,
    errorLevel,
    slowMs,
    args: options.args ?? false,
    result: options.result ?? false,
    ...redactionOf('logged()', options),
  };
  return defineAspect({
    name: 'logged',
    pointcut: options.pointcut,
    order: options.order,
    overrides: true,
    transaction: 'anywhere',
    perMethod: (method) => loggingAdvice(new MethodLog(settings, method), method),
  });
}
