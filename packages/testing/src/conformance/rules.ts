import { abortsWhatItRejects, keepsContext } from './context.js';
import { keepsCallsApart, keepsInstancesApart } from './isolation.js';
import {
  handlesFailures,
  passesArguments,
  passesErrors,
  passesResults,
  passesThis,
  staysSync,
} from './pass-through.js';
import {
  followsObservables,
  keepsMembers,
  keepsSubclasses,
  leavesBuilders,
  leavesCallbacks,
  leavesStreams,
} from './result-kinds.js';
import type { Scenario } from './scenario.js';
import { hasTrueTraits } from './traits.js';
import { heedsVerdicts } from './verdicts.js';

/** A rule that `checkAspect` holds an aspect to. */
export type AspectRule =
  | 'sync'
  | 'arguments'
  | 'results'
  | 'errors'
  | 'this'
  | 'calls'
  | 'instances'
  | 'rejections'
  | 'context'
  | 'signal'
  | 'verdict'
  | 'traits'
  | ResultRule;

/** The rules that the option `kinds` adds. */
type ResultRule = 'members' | 'subclasses' | 'builders' | 'observables' | 'streams' | 'callbacks';

const RESULT_SCENARIOS: Record<ResultRule, readonly Scenario[]> = {
  members: keepsMembers,
  subclasses: keepsSubclasses,
  builders: leavesBuilders,
  observables: followsObservables,
  streams: leavesStreams,
  callbacks: leavesCallbacks,
};

export const SCENARIOS: Record<AspectRule, readonly Scenario[]> = {
  sync: staysSync,
  arguments: [passesArguments],
  results: passesResults,
  errors: passesErrors,
  this: [passesThis],
  calls: keepsCallsApart,
  instances: keepsInstancesApart,
  rejections: handlesFailures,
  context: keepsContext,
  signal: [abortsWhatItRejects],
  verdict: heedsVerdicts,
  traits: hasTrueTraits,
  ...RESULT_SCENARIOS,
};

export const ALL_RULES = Object.keys(SCENARIOS) as AspectRule[];
export const DEFAULT_RULES = ALL_RULES.filter((rule) => !(rule in RESULT_SCENARIOS));
