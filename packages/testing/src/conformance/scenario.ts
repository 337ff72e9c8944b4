import type { Probe, Style } from './probe.js';

/** Gives new arguments, which are equal for equal numbers and differ otherwise. */
export type ArgsFor = (call: number) => readonly unknown[];

/** One case of a rule. It runs on a probe of its own, and throws a `Breach` if the aspect fails. */
export interface Scenario {
  readonly styles: readonly Style[];
  run(probe: Probe, argsFor: ArgsFor): Promise<void>;
}

export const PROMISING: readonly Style[] = ['async', 'promise'];
export const EVERY_STYLE: readonly Style[] = ['sync', ...PROMISING];
