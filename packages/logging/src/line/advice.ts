import { type Advice, type Call, type MethodInfo, onSettled, type Watch } from '@heddle/core';
import { verdictOf } from '@heddle/core/authoring';
import type { CallCopy } from '@heddle/masking';
import type { CheckedLogger } from './logger.js';
import type { Entry, MethodLog } from './method-log.js';

export function loggingAdvice(log: MethodLog, method: MethodInfo): Advice {
  const { slowMs } = log.settings;
  const isAlwaysTimed = slowMs !== undefined || method.isAsync;
  return {
    around: onSettled((call) => {
      const logger = log.loggerFor(call.target);
      if (logger === undefined) return undefined;
      const { isOn, mayRaise } = log.levelsOf(logger);
      if (!isOn && isAlwaysTimed && !mayRaise) return undefined;
      // Reading the clock costs more than many a synchronous method does. Once a method has proved
      // to be one, it is timed only while its level is on.
      return new LoggedCall(log, logger, call, isOn, isOn || isAlwaysTimed || !log.wasSync);
    }),
  };
}

class LoggedCall implements Entry, Watch {
  readonly copy: CallCopy | undefined;
  readonly startedAt: number | undefined;

  constructor(
    private readonly log: MethodLog,
    readonly logger: CheckedLogger,
    readonly call: Call,
    readonly isOn: boolean,
    isTimed: boolean,
  ) {
    // If the level is on, a line will follow. Copy the arguments before the method changes them.
    this.copy = isOn ? log.copyArguments(call) : undefined;
    this.startedAt = isTimed ? performance.now() : undefined;
  }

  returned(result: unknown, isLate: boolean): void {
    this.log.wasSync = !isLate;
    this.log.ended(this, 'success', result);
  }

  threw(error: unknown): void {
    const { kind } = verdictOf(error);
    if (kind === 'exit') this.log.ended(this, 'success', undefined);
    else if (kind !== 'bail-out') this.log.failed(this, error);
  }

  dropped(reason: 'cancelled' | 'unknown'): void {
    this.log.ended(this, reason, undefined);
  }
}
