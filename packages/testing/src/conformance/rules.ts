import { keepsCallsApart, keepsInstancesApart } from './isolation.js';
import {
  handlesFailures,
  passesArguments,
  passesErrors,
  passesResults,
  passesThis,
  staysSync,
} from './pass-through.js';
import type { Scenario } from './scenario.js';

/** A rule that `checkAspect` holds an aspect to. */
export type AspectRule =
  'sync' | 'arguments' | 'results' | 'errors' | 'this' | 'calls' | 'instances' | 'rejections';

export const SCENARIOS: Record<AspectRule, readonly Scenario[]> = {
  sync: staysSync,
  arguments: [passesArguments],
  results: passesResults,
  errors: passesErrors,
  this: [passesThis],
  calls: keepsCallsApart,
  instances: keepsInstancesApart,
  rejections: handlesFailures,
};

export const RULES = Object.keys(SCENARIOS) as AspectRule[];
