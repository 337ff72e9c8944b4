/**
 * For what the application's code returns to logging. Should that be a promise, nobody awaits it,
 * and its rejection must not end the process.
 */
export function abandon(value: unknown): void {
  if (value instanceof Promise) value.catch(() => {});
}
