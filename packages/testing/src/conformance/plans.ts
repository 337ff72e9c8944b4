import { isDeepStrictEqual } from 'node:util';
import { type Outcome, returns, throws } from './outcome.js';
import type { Entry, Probe } from './probe.js';
import type { ArgsFor } from './scenario.js';

/** A call, and how its own body ends. */
export interface Plan extends Entry {
  readonly self: Probe['instance'];
  readonly outcome: Outcome;
}

/** Plans a few calls that differ in one way. */
export type Planner = (probe: Probe, argsFor: ArgsFor) => Plan[];

export const byArguments: Planner = ({ instance: self }, argsFor) =>
  [0, 1, 2].map((call) => ({
    self,
    method: 'first',
    args: argsFor(call),
    outcome: returns(`the result of call ${call}`),
  }));

export const withOneFailing: Planner = (probe, argsFor) =>
  byArguments(probe, argsFor).map((plan, call) =>
    call === 1 ? { ...plan, outcome: throws(new Error('call 1 failed')) } : plan,
  );

export const byMethod: Planner = ({ instance: self }, argsFor) =>
  (['first', 'second'] as const).map((method) => ({
    self,
    method,
    args: argsFor(0),
    outcome: returns(`the result of ${method}()`),
  }));

export const byInstance: Planner = ({ Class }, argsFor) =>
  [0, 1].map((instance) => ({
    self: new Class(),
    method: 'first',
    args: argsFor(0),
    outcome: returns(`the result of instance ${instance}`),
  }));

/** How the body ends for a run, by the plan that it belongs to. */
export function outcomeFor(entry: Entry, plans: readonly Plan[]): Outcome {
  const own = plans.find(
    ({ self, method, args }) =>
      self === entry.self && method === entry.method && isDeepStrictEqual(args, entry.args),
  );
  // An aspect may change arguments by design. The result then shows what the body was given.
  return own?.outcome ?? returns({ method: entry.method, args: entry.args });
}
