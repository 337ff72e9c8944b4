// The cases of several calls. Each call must end as it does when it is the only one, which holds
// even for an aspect that changes results or errors by design.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { Breach, describe, isAlike, type Outcome } from './outcome.js';
import {
  byArguments,
  byInstance,
  byMethod,
  outcomeFor,
  type Plan,
  type Planner,
  withOneFailing,
} from './plans.js';
import type { Probe, Style } from './probe.js';
import { EVERY_STYLE, PROMISING, type Scenario } from './scenario.js';

/** How long a body waits for the others. An aspect may well let in one call at a time. */
const GATHER_MS = 25;

/** A way to make the planned calls. It gives their outcomes, in the order of the plans. */
type Schedule = (probe: Probe, plans: readonly Plan[]) => Promise<Outcome[]>;

export const keepsCallsApart: Scenario[] = [
  apart('calls in turn that differ in their arguments', byArguments, inTurn, EVERY_STYLE),
  apart('equal calls in turn to two methods', byMethod, inTurn, EVERY_STYLE),
  apart('calls made inside one another', byArguments, nested, ['sync']),
  // State that is kept on a stack survives one order of ending, and state in a queue the other.
  apart('three calls at once', byArguments, together('first'), PROMISING),
  apart('three calls at once that end in reverse', byArguments, together('last'), PROMISING),
  apart('three calls at once, of which one fails', withOneFailing, together('first'), PROMISING),
];

export const keepsInstancesApart: Scenario[] = [
  apart('equal calls in turn to two instances', byInstance, inTurn, EVERY_STYLE),
  apart('equal calls at once to two instances', byInstance, together('last'), PROMISING),
];

function apart(
  situation: string,
  planner: Planner,
  schedule: Schedule,
  styles: readonly Style[],
): Scenario {
  return {
    styles,
    async run(probe, argsFor) {
      const plans = planner(probe, argsFor);
      for (const [at, outcome] of (await schedule(probe, plans)).entries()) {
        if (isAlike(outcome, (plans[at] as Plan).outcome)) continue;
        const lone = probe.another();
        const [alone] = (await inTurn(lone, planner(lone, argsFor).slice(at, at + 1))) as [Outcome];
        if (isAlike(outcome, alone)) continue;
        throw new Breach(
          `with ${situation}, call ${at} got ${describe(outcome)}; alone it gets ${describe(alone)}.`,
          outcome,
        );
      }
    },
  };
}

async function inTurn(probe: Probe, plans: readonly Plan[]): Promise<Outcome[]> {
  probe.script = (entry) => outcomeFor(entry, plans);
  const outcomes: Outcome[] = [];
  for (const plan of plans) outcomes.push(await call(probe, plan));
  return outcomes;
}

/** Recursion is how the calls of a synchronous method overlap. */
function nested(probe: Probe, plans: readonly Plan[]): Promise<Outcome[]> {
  const waiting = [...plans];
  const outcomes: Promise<Outcome>[] = [];
  const callNext = () => {
    const plan = waiting.shift();
    if (plan) outcomes[plans.indexOf(plan)] = call(probe, plan);
  };
  probe.script = (entry) => {
    callNext();
    return outcomeFor(entry, plans);
  };
  // An aspect that skips or defers a body leaves the next call to be made from here.
  while (waiting.length > 0) callNext();
  return Promise.all(outcomes);
}

/** Holds the bodies until all have begun, then ends them a turn of the event loop apart. */
function together(endsFirst: 'first' | 'last'): Schedule {
  return (probe, plans) => {
    const allBegun = new AbortController();
    const gathered = sleep(GATHER_MS, undefined, { signal: allBegun.signal }).catch(() => {});
    probe.script = async (entry) => {
      const place = probe.entries.length;
      if (place === plans.length) allBegun.abort();
      await gathered;
      const turns = endsFirst === 'first' ? place : plans.length - place;
      for (let turn = 0; turn < turns; turn++) await nextTurn();
      return outcomeFor(entry, plans);
    };
    return Promise.all(plans.map((plan) => call(probe, plan)));
  };
}

function call(probe: Probe, { args, self, method }: Plan): Promise<Outcome> {
  return probe.call(args, self, method);
}
