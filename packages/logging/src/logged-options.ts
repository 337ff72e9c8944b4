import { type AspectOptions, type Call, checkOptions } from '@heddle/core';
import { booleanRule } from '@heddle/core/authoring';
import { type MaskOptions, maskRules } from '@heddle/masking';
import type { LevelWithSilent } from 'pino';
import { isLevel, isLogger, LEVELS, type Logger } from './line/logger.js';

/** The options of `logged`. `Target` types the instance that a `logger` function is given. */
export interface LoggedOptions<Target = unknown> extends AspectOptions, MaskOptions {
  /**
   * A pino logger, or a function that finds one at each call from the instance. Default: a logger
   * that writes to standard output from `'info'` up.
   */
  readonly logger?: Logger | ((target: Target) => Logger) | undefined;
  /** The level of a call that succeeds. Default: `'info'`. */
  readonly level?: LevelWithSilent | undefined;
  /** The level of a call that fails, or a function that picks it. Default: `'error'`. */
  readonly errorLevel?:
    | LevelWithSilent
    | ((error: unknown, call: Call) => LevelWithSilent)
    | undefined;
  /** Log a bounded, masked copy of the arguments. Default: `false`. */
  readonly args?: boolean | undefined;
  /** Log a bounded, masked copy of the result. Default: `false`. */
  readonly result?: boolean | undefined;
  /** A call that takes this long or longer is logged at `'warn'` at least. Default: no limit. */
  readonly slowMs?: number | undefined;
}

const levels = `one of ${[...LEVELS, 'silent'].map((level) => `"${level}"`).join(', ')}`;

export function checkLoggedOptions<Target>(options: LoggedOptions<Target>): void {
  checkOptions('logged()', options, {
    logger: {
      expected: 'a pino logger with the standard levels, or a function that returns one',
      accepts: (value) =>
        typeof value === 'function' || (isLogger(value) && LEVELS.every((level) => level in value)),
    },
    level: { expected: levels, accepts: isLevel },
    errorLevel: {
      expected: `${levels}, or a function that returns one`,
      accepts: (value) => typeof value === 'function' || isLevel(value),
    },
    args: booleanRule,
    result: booleanRule,
    ...maskRules,
    slowMs: {
      expected: 'a finite number of milliseconds, 0 or more',
      accepts: (value) => typeof value === 'number' && value >= 0 && value < Infinity,
    },
    pointcut: true,
    order: true,
  });
}
