import type { MethodInfo } from '@heddle/core';

const MAX_QUOTED_LENGTH = 60;

/** Opens a message as core's do: `Aspect "retry" on OrderService.place`. */
export function describePlace(aspect: string, { className, name }: MethodInfo): string {
  return `Aspect "${aspect}" on ${className && `${className}.`}${name || '(anonymous)'}`;
}

/** Says what a value is, without running its code or showing its contents. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_QUOTED_LENGTH));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return value instanceof Promise ? 'a promise' : 'an object';
}
