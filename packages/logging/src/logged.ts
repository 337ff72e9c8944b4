import { type Aspect, defineAspect } from '@heddle/core';
import { inheritingMasks, type MaskOptions, redactionOf } from '@heddle/masking';
import { loggingAdvice } from './line/advice.js';
import { MethodLog } from './line/method-log.js';
import { checkLoggedOptions, type LoggedOptions } from './logged-options.js';

/**
 * Writes one structured line for each call, when it ends: class, method, duration, outcome, and
 * the error under `err`. It never changes a call's outcome. On a method, it replaces the `logged`
 * of the class, and keeps only its `redact`.
 */
export function logged<Target = unknown>(options: LoggedOptions<Target> = {}): Aspect {
  checkLoggedOptions(options);
  const { logger, level = 'info', errorLevel = 'error', slowMs, redact, keep, maskText } = options;
  const settings = {
    logger: logger as LoggedOptions['logger'],
    level,
    errorLevel,
    slowMs,
    args: options.args ?? false,
    result: options.result ?? false,
  };
  const masks: MaskOptions = { redact, keep, maskText };
  const own = redactionOf('logged()', masks);
  return defineAspect({
    name: 'logged',
    pointcut: options.pointcut,
    order: options.order,
    overrides: true,
    transaction: 'anywhere',
    perMethod: inheritingMasks(masks, (method, inherited) => {
      const redaction = inherited.length > 0 ? redactionOf('logged()', masks, inherited) : own;
      return loggingAdvice(new MethodLog({ ...settings, ...redaction }, method), method);
    }),
  });
}
