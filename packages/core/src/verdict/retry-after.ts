import { propertyAt } from '../errors/property-at.js';
import { withCauses } from './causes.js';
import { header } from './header.js';

const HEADERS_PATHS = [
  ['headers'],
  ['response', 'headers'],
  ['$response', 'headers'],
  ['output', 'headers'],
  ['metadata'],
];

/** How long the service asked to be left alone, in an error, one of its causes, or a response. */
export function retryAfterMsOf(error: unknown): number | undefined {
  for (const each of withCauses(error)) {
    const asked = [
      propertyAt(each, 'retryAfterMs'),
      ...HEADERS_PATHS.map((path) => waitIn(propertyAt(each, ...path))),
    ];
    const wait = asked.find((it): it is number => typeof it === 'number' && it >= 0);
    if (wait !== undefined) return Math.min(Math.ceil(wait), Number.MAX_SAFE_INTEGER);
  }
  return undefined;
}

function waitIn(headers: unknown): number | undefined {
  if (typeof headers !== 'object' || headers === null) return undefined;
  const pushback = header(headers, 'grpc-retry-pushback-ms');
  // gRPC's way to say "never" is a pushback that is negative or malformed.
  if (pushback !== '') return decimal(pushback) ?? Infinity;
  const exact = decimal(
    header(headers, 'retry-after-ms') || header(headers, 'x-ms-retry-after-ms'),
  );
  if (exact !== undefined) return exact;

  const value = header(headers, 'retry-after');
  const seconds = decimal(value);
  if (seconds !== undefined) return seconds * 1000;
  const until = httpDate(value);
  if (until === undefined) return undefined;
  // The server's clock set the date, and ours may disagree with it.
  return Math.max(0, until - (httpDate(header(headers, 'date')) ?? Date.now()));
}

function decimal(text: string): number | undefined {
  return /^\d+(?:\.\d+)?$/.test(text) ? Number(text) : undefined;
}

function httpDate(text: string): number | undefined {
  // Date.parse finds a date even in "-5", and reads the form that names no zone as local time.
  if (!/^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)/.test(text)) return undefined;
  const time = Date.parse(/ \d{4}$/.test(text) ? `${text} GMT` : text);
  return Number.isNaN(time) ? undefined : time;
}
