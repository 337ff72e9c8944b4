import { withSignal } from '@heddle/core';
import type { Adapter } from '../endpoint/steps.js';

/**
 * Puts an adapter outside the advised method. Inside it, the adapter would show the aspects an
 * Observable that has yet to fail, and `retry` would never run.
 */
export function adaptMethod(client: object, name: string, adapter: Adapter): void {
  const prototype: object = Object.getPrototypeOf(client);
  const adapted = (args?: unknown) =>
    adapter((signal) => {
      const send = () => Reflect.get(prototype, name).call(client, args);
      return signal ? withSignal(signal, send) : send();
    });
  Object.defineProperty(adapted, 'name', { value: name });
  Object.defineProperty(client, name, { value: adapted, writable: true, configurable: true });
}
