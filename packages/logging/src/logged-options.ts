import { type AspectOptions, type Call, checkOptions, type OptionRule } from '@heddle/core';
import type { LevelWithSilent } from 'pino';
import { isName } from './copy/secret-names.js';
import { isLevel, isLogger, LEVELS, type Logger } from './line/logger.js';

/** The options of `logged`. `Target` types the instance that a `logger` function is given. */
export interface LoggedOptions<Target = unknown> extends AspectOptions {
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
  /**
   * What to mask besides the usual secrets: a string is a key at any depth and in any letter case,
   * and a number is the position of an argument, from 0. Default: nothing more.
   */
  readonly redact?: readonly (string | number)[] | undefined;
  /** A call that takes this long or longer is logged at `'warn'` at least. Default: no limit. */
  readonly slowMs?: number | undefined;
}

const levels = `one of ${[...LEVELS, 'silent'].map((level) => `"${level}"`).join(', ')}`;

const booleanRule: OptionRule = {
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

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
    redact: {
      expected:
        'an array of keys (such as "email", with no path or wildcard: a key is masked at any ' +
        'depth) and argument positions (whole numbers from 0)',
      accepts: (value) =>
        Array.isArray(value) &&
        value.every((each) => isName(each) || (Number.isInteger(each) && each >= 0)),
    },
    slowMs: {
      expected: 'a finite number of milliseconds, 0 or more',
      accepts: (value) => typeof value === 'number' && value >= 0 && value < Infinity,
    },
    pointcut: true,
    order: true,
  });
}
