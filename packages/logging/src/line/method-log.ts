import type { Call, MethodInfo } from '@heddle/core';
import { abandon, warn } from '@heddle/core/authoring';
import { CallCopy, type Redaction } from '@heddle/masking';
import type { Level, LevelWithSilent } from 'pino';
import type { LoggedOptions } from '../logged-options.js';
import {
  type CheckedLogger,
  defaultLogger,
  isEnabled,
  isLevel,
  isLogger,
  LEVELS,
  withPlainErrors,
} from './logger.js';

/** The options, checked and with their defaults. */
export interface Settings extends Redaction {
  readonly logger: LoggedOptions['logger'];
  readonly level: LevelWithSilent;
  readonly errorLevel: NonNullable<LoggedOptions['errorLevel']>;
  readonly args: boolean;
  readonly result: boolean;
  readonly slowMs: number | undefined;
}

type Outcome = 'success' | 'error' | 'cancelled' | 'unknown';

interface Levels {
  /** The logger's level, as a number. */
  readonly value: number | undefined;
  readonly isOn: boolean;
  /** Whether a failure or slowness could lift a call to a level that is on. */
  readonly mayRaise: boolean;
}

/** What is known of a call before it ends. */
export interface Entry {
  readonly logger: CheckedLogger;
  readonly call: Call;
  /** Whether `level` was on when the call began. */
  readonly isOn: boolean;
  readonly startedAt: number | undefined;
  readonly copy: CallCopy | undefined;
}

/**
 * True while logging runs the application's code: a `logger` function, a `toJSON`, a mixin. That
 * code may call logged methods, and logging those in turn might never end.
 */
let isBusy = false;

/** Writes the lines of one method. Nothing here throws: a fault becomes a process warning. */
export class MethodLog {
  readonly settings: Settings;
  /** Whether the last call that succeeded gave a plain value. */
  wasSync = false;
  readonly #logger: CheckedLogger | ((target: unknown) => unknown);
  readonly #className: string | undefined;
  readonly #name: string;
  readonly #label: string;
  readonly #messages: Readonly<Record<Outcome, string>>;
  #levels: Levels | undefined = undefined;
  #hasWarned = false;

  constructor(settings: Settings, { className, name, label }: MethodInfo) {
    this.settings = settings;
    this.#logger = (settings.logger as CheckedLogger | undefined) ?? defaultLogger();
    this.#className = className || undefined;
    this.#name = name || '(anonymous)';
    this.#label = label;
    this.#messages = {
      success: `${label} succeeded`,
      error: `${label} failed`,
      cancelled: `${label} was cancelled`,
      unknown: `${label} returned, and its end cannot be seen`,
    };
  }

  /** The logger for a call, or `undefined` if the call is to go unlogged. */
  loggerFor(target: unknown): CheckedLogger | undefined {
    if (isBusy) return undefined;
    const logger = this.#logger;
    return typeof logger === 'function' ? this.#find(logger, target) : logger;
  }

  /** What a logger lets through. Asking pino is slow, so the answer is kept until its level changes. */
  levelsOf(logger: CheckedLogger): Levels {
    const known = this.#levels;
    const isCurrent =
      known !== undefined && logger === this.#logger && known.value === logger.levelVal;
    return isCurrent ? known : this.#readLevels(logger);
  }

  #readLevels(logger: CheckedLogger): Levels {
    const { level, errorLevel, slowMs } = this.settings;
    const mayRaise =
      typeof errorLevel === 'function' ||
      isEnabled(logger, errorLevel) ||
      (slowMs !== undefined && isEnabled(logger, 'warn'));
    const levels = { value: logger.levelVal, isOn: isEnabled(logger, level), mayRaise };
    if (logger === this.#logger && levels.value !== undefined) this.#levels = levels;
    return levels;
  }

  copyArguments({ args }: Call): CallCopy | undefined {
    return this.settings.args ? this.#guarded(() => new CallCopy(this.settings, args)) : undefined;
  }

  ended(entry: Entry, outcome: Exclude<Outcome, 'error'>, result: unknown): void {
    if (entry.isOn || this.settings.slowMs !== undefined) this.#writeEnd(entry, outcome, result);
  }

  #writeEnd(entry: Entry, outcome: Exclude<Outcome, 'error'>, result: unknown): void {
    const { settings } = this;
    this.#guarded(() => {
      const line = this.#line(entry, outcome);
      const level = levelOf(entry.logger, settings.level, line);
      if (!level) return;
      if (settings.args || settings.result) {
        const copy = entry.copy ?? new CallCopy(settings, entry.call.args);
        if (settings.args) line.args = copy.args;
        if (settings.result && outcome === 'success') line.result = copy.result(result);
      }
      entry.logger[level](line, this.#messages[outcome]);
    });
  }

  failed(entry: Entry, error: unknown): void {
    this.#guarded(() => {
      const line = this.#line(entry, 'error');
      const level = levelOf(entry.logger, this.#errorLevel(error, entry.call), line);
      if (!level) return;
      const copy = entry.copy ?? new CallCopy(this.settings, entry.call.args);
      const { err, markPrinted } = copy.failure(error);
      if (this.settings.args) line.args = copy.args;
      line.err = err;
      withPlainErrors(entry.logger)[level](line, this.#messages.error);
      markPrinted();
    });
  }

  #line({ startedAt }: Entry, outcome: Outcome): Line {
    const { slowMs } = this.settings;
    const durationMs =
      startedAt === undefined
        ? undefined
        : Math.round((performance.now() - startedAt) * 1000) / 1000;
    const line: Line = { class: this.#className, method: this.#name, outcome, durationMs };
    if (slowMs !== undefined && durationMs !== undefined && durationMs >= slowMs) line.slow = true;
    return line;
  }

  /** A faulty `errorLevel` function must not cost the line that tells of a failure. */
  #errorLevel(error: unknown, call: Call): LevelWithSilent {
    const { errorLevel } = this.settings;
    if (typeof errorLevel !== 'function') return errorLevel;
    try {
      const level: unknown = errorLevel(error, call);
      if (isLevel(level)) return level;
      abandon(level);
      this.#warn(new TypeError('"errorLevel" must return the name of a level.'));
    } catch (fault) {
      this.#warn(fault);
    }
    return 'error';
  }

  #find(find: (target: unknown) => unknown, target: unknown): CheckedLogger | undefined {
    return this.#guarded(() => {
      const found = find(target);
      if (isLogger(found)) return found;
      abandon(found);
      const got = found === undefined || found === null ? found : `another ${typeof found}`;
      throw new TypeError(`"logger" must return a pino logger, but returned ${got}.`);
    });
  }

  #guarded<Result>(work: () => Result): Result | undefined {
    const wasBusy = isBusy;
    isBusy = true;
    try {
      return work();
    } catch (fault) {
      this.#warn(fault);
      return undefined;
    } finally {
      isBusy = wasBusy;
    }
  }

  #warn(cause: unknown): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const reason = cause instanceof Error ? `: ${cause.message}` : '.';
    const message = `Aspect "logged" on ${this.#label}: the call goes on, but logging failed${reason}`;
    warn('HEDDLE_LOGGING_FAILED', message, { cause });
  }
}

interface Line {
  class: string | undefined;
  method: string;
  outcome: Outcome;
  durationMs: number | undefined;
  slow?: true;
  args?: unknown;
  result?: unknown;
  err?: unknown;
}

/** The level to write a line at, or `undefined` if that level is off. */
function levelOf(logger: CheckedLogger, usual: LevelWithSilent, line: Line): Level | undefined {
  const isRaised =
    line.slow && (usual === 'silent' || LEVELS.indexOf(usual) < LEVELS.indexOf('warn'));
  const level = isRaised ? 'warn' : usual;
  return level !== 'silent' && isEnabled(logger, level) ? level : undefined;
}
