import { type Advice, type MethodInfo, weaveInPlace } from '@heddle/core';
import { isEnabled } from './logger.js';
import type { Entry, MethodLog } from './method-log.js';

export function loggingAdvice(log: MethodLog, method: MethodInfo): Advice {
  const { level, slowMs } = log.settings;
  const isAlwaysTimed = slowMs !== undefined || method.isAsync;
  // Reading the clock costs more than many a synchronous method does. Once a method has proved to
  // be one, it is timed only while its level is on.
  let isSync = false;

  return {
    around(call, proceed) {
      const logger = log.loggerFor(call.target);
      if (logger === undefined) return proceed();
      const isOn = isEnabled(logger, level);
      if (!isOn && isAlwaysTimed && !log.mayRaise(logger)) return proceed();

      const entry = isOn || isAlwaysTimed || !isSync ? log.begin(logger, call, isOn) : undefined;
      let result: unknown;
      try {
        result = proceed();
      } catch (error) {
        log.failed(entry ?? { logger, call }, error);
        throw error;
      }
      isSync = !endsLater(result);
      if (!isSync) return follow(result, log, entry ?? { logger, call });
      if (entry) log.succeeded(entry, result);
      return result;
    },
  };
}

function endsLater(result: unknown): boolean {
  if (typeof result !== 'object' || result === null) return false;
  try {
    const tag = (result as { readonly [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
    return tag === 'Promise' || tag === 'Generator' || tag === 'AsyncGenerator';
  } catch {
    // A strict or revoked proxy, which the caller may never have asked.
    return false;
  }
}

type Follow = (result: unknown, log: MethodLog, entry: Entry) => unknown;

let follower: { readonly follow: Follow } | undefined;

/**
 * Logs the end of a promise or a generator. It sends the result through after-advice, so the rules
 * are core's own: a lazy thenable is not started, and an unhandled rejection stays unhandled.
 */
const follow: Follow = (result, log, entry) => {
  follower ??= weaveInPlace<{ follow: Follow }>(
    { follow: (value, _log, _entry) => value },
    {
      name: 'logged',
      afterReturning: ({ args }, value) => args[1].succeeded(args[2], value),
      afterThrowing: ({ args }, error) => args[1].failed(args[2], error),
    },
  );
  return follower.follow(result, log, entry);
};
