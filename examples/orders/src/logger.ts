import { pino } from 'pino';
import pretty from 'pino-pretty';

/** The application's own pino logger, made to print one short line for each entry. */
export const logger = pino(
  pretty({
    sync: true,
    hideObject: true,
    ignore: 'time,pid,hostname',
    messageFormat:
      '{msg} in {durationMs} ms{if err}: {err.message}{end}{if err.reason} {err.reason}{end}',
  }),
);
