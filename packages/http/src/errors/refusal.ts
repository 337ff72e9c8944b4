/**
 * A fault found by code that does not know which endpoint it works for. `locate` adds that.
 * The message is fit for a log: it names parameters and headers, and never shows their values.
 */
export class Refusal extends Error {}

const MAX_QUOTED_LENGTH = 60;

/** Quotes a name that may come from outside, so that it can neither split nor flood a log line. */
export function quote(name: string): string {
  return JSON.stringify(
    name.length > MAX_QUOTED_LENGTH ? `${name.slice(0, MAX_QUOTED_LENGTH)}…` : name,
  );
}

/** Says what kind of value this is. The value itself may be a secret. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Date && Number.isNaN(value.getTime())) return 'an invalid Date';
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return tag === 'Object' ? 'an object' : `an instance of ${tag}`;
}
