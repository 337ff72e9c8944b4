import { setTimeout as sleep } from 'node:timers/promises';
import { currentSignal } from '@heddle/core';

export class GatewayBusyError extends Error {}

/** Stands in for a payment gateway that now and then turns a request away, or hangs. */
export class Payments {
  next: 'works' | 'is busy' | 'hangs' = 'works';

  async charge(_cents: number): Promise<void> {
    const { next } = this;
    this.next = 'works';
    if (next === 'is busy') throw new GatewayBusyError('the payment gateway is busy');
    // The signal comes from the `timeout` of whoever called. A real gateway would give it to fetch.
    if (next === 'hangs') await sleep(60_000, undefined, { signal: currentSignal() });
  }
}
