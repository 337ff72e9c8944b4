import { Queue } from '@heddle/core/authoring';

/** Lets one holder in at a time, in order of arrival. */
export class Lock {
  readonly #waiting = new Queue<() => void>();
  #isHeld = false;

  get isHeld(): boolean {
    return this.#isHeld;
  }

  async take(): Promise<void> {
    if (this.#isHeld) await new Promise<void>((resolve) => this.#waiting.add(resolve));
    this.#isHeld = true;
  }

  give(): void {
    const next = this.#waiting.shift();
    if (next) next();
    else this.#isHeld = false;
  }
}
