import type { OptionRule } from '@heddle/core';

/** `setTimeout` takes any longer wait for 1 ms. */
const MAX_TIMER_MS = 2 ** 31 - 1;

export const functionRule: OptionRule = {
  expected: 'a function',
  accepts: (value) => typeof value === 'function',
};

export function durationRule(least: number): OptionRule {
  return {
    expected: `a number of milliseconds from ${least} to ${MAX_TIMER_MS}`,
    accepts: (value) => typeof value === 'number' && value >= least && value <= MAX_TIMER_MS,
  };
}

export function countRule(least: number, most = 1_000_000): OptionRule {
  return {
    expected: `a whole number from ${least} to ${most}`,
    accepts: (value) =>
      typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most,
  };
}

export function choiceRule(choices: readonly string[]): OptionRule {
  return {
    expected: `one of ${choices.map((choice) => `"${choice}"`).join(', ')}`,
    accepts: (value) => choices.some((choice) => choice === value),
  };
}
