import { checkOptions } from '@heddle/core';
import { booleanRule, choiceRule, functionRule, isPlainObject } from '@heddle/core/authoring';
import { atomicity } from './atomicity.js';
import { control } from './control.js';
import { faults } from './faults.js';
import { hooks } from './hooks.js';
import { manualTransactions } from './manual-transactions.js';
import { ownTransactions } from './own-transactions.js';
import { propagation } from './propagation.js';
import { Rig } from './rig.js';
import { servers } from './servers.js';
import { settings } from './settings.js';
import type { ConformanceCase, ConformanceSubject } from './subject.js';

export type { ConformanceCase, ConformanceSubject } from './subject.js';

export interface ConformanceSuite {
  /** Run them one at a time. They use `node:assert`, and so fit any test runner. */
  readonly cases: readonly ConformanceCase[];
  /** Closes the adapter that the cases have shared. */
  close(): Promise<void>;
}

const GROUPS = [propagation, atomicity, hooks, settings, faults];
const SQL_GROUPS = [control, ownTransactions, manualTransactions, servers];

const limitRule = choiceRule(['refuses-read-only', 'reuses-dead-connections', 'loses-connections']);
const required = { ...functionRule, required: true };
const RULES = {
  isPooled: { ...booleanRule, required: true },
  isSynchronous: booleanRule,
  limits: {
    expected: `an array, each of whose items is ${limitRule.expected}`,
    accepts: (value: unknown) => Array.isArray(value) && value.every(limitRule.accepts),
  },
  open: required,
  insert: required,
  script: functionRule,
  transaction: functionRule,
  begin: functionRule,
};
const SQL_RULES = {
  ...RULES,
  dialect: { ...choiceRule(['postgres', 'mysql', 'sqlite']), required: true },
  admin: required,
  query: required,
  notes: { expected: 'absent with a built-in dialect', accepts: () => false },
};
const OWN_DIALECT_RULES = {
  ...RULES,
  dialect: true,
  admin: functionRule,
  query: functionRule,
  notes: { expected: 'an object', accepts: isPlainObject, required: true },
} as const;

/** The tests that every adapter must pass. Nothing is opened before the first of them runs. */
export function conformanceSuite<Client>(subject: ConformanceSubject<Client>): ConformanceSuite {
  checkOptions(
    'conformanceSuite()',
    subject,
    typeof subject?.dialect === 'object' ? OWN_DIALECT_RULES : SQL_RULES,
  );
  const rig = new Rig(subject as ConformanceSubject<unknown>);
  const cases: ConformanceCase[] = [];
  for (const group of rig.hasSql ? [...GROUPS, ...SQL_GROUPS] : GROUPS) {
    group(rig, (name, body) => cases.push({ name, run: () => rig.runCase(body) }));
  }
  return { cases, close: () => rig.close() };
}
