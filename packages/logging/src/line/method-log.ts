import { type Call, HeddleError, type MethodInfo } from '@heddle/core';
import type { Level, LevelWithSilent } from 'pino';
import { abandon } from '../abandon.js';
import { CallCopy, type Redaction } from '../copy/call-copy.js';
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

/** What is known of a call before it ends. */
export interface Entry {
  readonly logger: CheckedLogger;
  readonly call: Call;
  /** Whether `level` was on when the call began. */
  readonly isOn?: boolean;
  readonly startedAt?: number;
  readonly copy?: CallCopy | undefined;
}

/**
 * True while logging runs the application's code: a `logger` function, a `toJSON`, a mixin. That
 * code may call logged methods, and logging those in turn might never end.
 */
let isBusy = false;

/** Writes the lines of one method. Nothing here throws: a fault becomes a process warning. */
export class MethodLog {
  readonly settings: Settings;
  readonly #logger: CheckedLogger | ((target: unknown) => unknown);
  readonly #className: string | undefined;
  readonly #name: string;
  readonly #label: string;
  readonly #successMessage: string;
  #hasWarned = false;

  constructor(settings: Settings, { className, name }: MethodInfo) {
    this.settings = settings;
    this.#logger = (settings.logger as CheckedLogger | undefined) ?? defaultLogger();
    this.#className = className || undefined;
    this.#name = name || '(anonymous)';
    this.#label = className ? `${className}.${this.#name}` : this.#name;
    this.#successMessage = `${this.#label} succeeded`;
  }

  /** The logger for a call, or `undefined` if the call is to go unlogged. */
  loggerFor(target: unknown): CheckedLogger | undefined {
    if (isBusy) return undefined;
    const logger = this.#logger;
    return typeof logger === 'function' ? this.#find(logger, target) : logger;
  }

  /** Whether a failure or slowness could lift a call to a level that is on. */
  mayRaise(logger: CheckedLogger): boolean {
    const { errorLevel, slowMs } = this.settings;
    if (typeof errorLevel === 'function' || isEnabled(logger, errorLevel)) return true;
    return slowMs !== undefined && isEnabled(logger, 'warn');
  }

  /** If the level is on, a line will follow: copy the arguments before the method changes them. */
  begin(logger: CheckedLogger, call: Call, isOn: boolean): Entry {
    const copy =
      isOn && this.settings.args
        ? this.#guarded(() => new CallCopy(this.settings, call.args))
        : undefined;
    return { logger, call, isOn, copy, startedAt: performance.now() };
  }

  succeeded(entry: Entry, result: unknown): void {
    const { settings } = this;
    if (!entry.isOn && settings.slowMs === undefined) return;
    this.#guarded(() => {
      const line = this.#line(entry, 'success');
      const level = levelOf(entry.logger, settings.level, line);
      if (!level) return;
      if (settings.args || settings.result) {
        const copy = entry.copy ?? new CallCopy(settings, entry.call.args);
        if (settings.args) line.args = copy.args;
        if (settings.result) line.result = copy.result(result);
      }
      entry.logger[level](line, this.#successMessage);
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
      withPlainErrors(entry.logger)[level](line, `${this.#label} failed`);
      markPrinted();
    });
  }

  #line({ startedAt }: Entry, outcome: 'success' | 'error'): Line {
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
    process.emitWarning(new HeddleError('HEDDLE_LOGGING_FAILED', message, { cause }));
  }
}

interface Line {
  class: string | undefined;
  method: string;
  outcome: 'success' | 'error';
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
  return level !== 'silent' && logger.isLevelEnabled(level) ? level : undefined;
}
