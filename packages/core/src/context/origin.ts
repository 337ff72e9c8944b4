import { fillSlot, readSlot } from './storage.js';

const ORIGINS_SLOT = { key: 'heddle.origins' };

const currentOrigins = () => (readSlot(ORIGINS_SLOT.key) ?? []) as readonly Origin[];

/** Follows the work behind one result, for an aspect that keeps results, as a cache does. */
export class Origin {
  /** True if the result may rest on a stand-in, so that it must not be kept. */
  isMadeUp = false;
  /** @internal */
  hasEnded = false;

  /** Says that the running code gives a stand-in for a real result, as a fallback does. */
  static noteStandIn(): void {
    for (const origin of currentOrigins()) origin.isMadeUp = true;
  }

  /** Whether the running code is part of this work. If so, it must not wait for the result. */
  get isRunningHere(): boolean {
    return currentOrigins().includes(this);
  }

  run<Result>(work: () => Result): Result {
    const around = currentOrigins().filter((origin) => !origin.hasEnded);
    return fillSlot(ORIGINS_SLOT, [this, ...around], work);
  }

  /** Says that the result is there. Work that goes on after that soon forgets this origin. */
  end(): void {
    this.hasEnded = true;
  }
}
