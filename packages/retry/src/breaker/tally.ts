/** When a closed circuit opens. A threshold that is `Infinity` is never reached. */
export interface Thresholds {
  readonly failures: number;
  readonly failureRate: number;
  readonly sampleSize: number;
}

/** The recent outcomes of a closed circuit. */
export class Tally {
  readonly #thresholds: Thresholds;
  /** A ring of the latest outcomes, with 1 for a failure. */
  readonly #sample: Uint8Array | undefined;
  #calls = 0;
  #failuresInSample = 0;
  #failuresInARow = 0;

  constructor(thresholds: Thresholds) {
    const { failureRate, sampleSize } = thresholds;
    this.#thresholds = thresholds;
    this.#sample = failureRate === Infinity ? undefined : new Uint8Array(sampleSize);
  }

  /** Adds an outcome, and says whether the circuit should open. */
  add(hasFailed: boolean): boolean {
    this.#failuresInARow = hasFailed ? this.#failuresInARow + 1 : 0;
    if (this.#failuresInARow >= this.#thresholds.failures) return true;

    const sample = this.#sample;
    if (!sample) return false;
    const slot = this.#calls++ % sample.length;
    this.#failuresInSample += Number(hasFailed) - (sample[slot] ?? 0);
    sample[slot] = Number(hasFailed);
    const rate = this.#failuresInSample / sample.length;
    return this.#calls >= sample.length && rate >= this.#thresholds.failureRate;
  }
}
