import { checkOptions, type OptionRule } from '@heddle/core';

/** How many calls must match: `times`, or one or both bounds. Default: exactly one. */
export interface VerifyOptions {
  readonly times?: number | undefined;
  readonly atLeast?: number | undefined;
  readonly atMost?: number | undefined;
}

export interface CountRange {
  readonly least: number;
  readonly most: number;
}

export function rangeOf(options: VerifyOptions): CountRange {
  const { times, atLeast, atMost }: VerifyOptions = Object(options);
  const countFrom = (least: number): OptionRule => ({
    expected: `a whole number, ${least} or more`,
    accepts: (it) => Number.isInteger(it) && Number(it) >= least,
  });
  const excluded = { expected: 'left out when "times" is set', accepts: () => false };
  checkOptions('verify()', options, {
    times: countFrom(0),
    atLeast: times === undefined ? countFrom(0) : excluded,
    atMost: times === undefined ? countFrom(atLeast ?? 0) : excluded,
  });
  if (atLeast === undefined && atMost === undefined) return { least: times ?? 1, most: times ?? 1 };
  return { least: atLeast ?? 0, most: atMost ?? Number.POSITIVE_INFINITY };
}

export function describeRange({ least, most }: CountRange): string {
  if (least === most) return describeCount(least);
  if (most === Number.POSITIVE_INFINITY) return `at least ${describeCount(least)}`;
  return least === 0 ? `at most ${describeCount(most)}` : `${least} to ${most} times`;
}

export function describeCount(count: number): string {
  return count === 1 ? 'once' : `${count} times`;
}
