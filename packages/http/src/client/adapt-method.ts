import type { Adapter } from '../endpoint/steps.js';
import { isRecord } from '../request/fields.js';

/**
 * Puts an adapter outside the advised method. Inside it, the adapter would show the aspects an
 * Observable that has yet to fail, and `retry` would never run.
 */
export function adaptMethod(client: object, name: string, adapter: Adapter): void {
  const prototype: object = Object.getPrototypeOf(client);
  const adapted = (args?: unknown) =>
    adapter((signal) => Reflect.get(prototype, name).call(client, withSignal(args, signal)));
  Object.defineProperty(adapted, 'name', { value: name });
  Object.defineProperty(client, name, { value: adapted, writable: true, configurable: true });
}

/** The signal goes into the argument, where aspects look for it. Bad input is left to be refused. */
function withSignal(args: unknown = {}, signal: AbortSignal | undefined): unknown {
  if (signal === undefined || !isRecord(args)) return args;
  if (args.signal === undefined) return { ...args, signal };
  if (!(args.signal instanceof AbortSignal)) return args;
  return { ...args, signal: AbortSignal.any([args.signal, signal]) };
}
