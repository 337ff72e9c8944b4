import { HeddleError, type OptionRule } from '@heddle/core';
import { booleanRule, describeValue } from '@heddle/core/authoring';
import { isName, SecretNames } from './secret-names.js';

/** What to mask. `logged` and `masker` take the same options. */
export interface MaskOptions {
  /**
   * What to mask besides the usual secrets: a string is a key at any depth and in any letter case,
   * and a number is the position of an argument, from 0. Default: nothing more.
   */
  readonly redact?: readonly (string | number)[] | undefined;
  /**
   * Keys that look like a secret's and hold none, such as `'nextPageToken'`. Each must match a
   * whole key, in any letter case. Default: none.
   */
  readonly keep?: readonly string[] | undefined;
  /**
   * Look for secrets inside messages, stacks and other strings. If `false`, only keys and
   * positions are masked. Default: `true`.
   */
  readonly maskText?: boolean | undefined;
}

/** The options, ready for use. */
export interface Redaction {
  readonly secretNames: SecretNames;
  readonly secretPositions: readonly number[];
  readonly maskText: boolean;
}

/** The rules for `checkOptions`. */
export const maskRules = {
  redact: {
    expected:
      'an array of keys (such as "email", with no path or wildcard: a key is masked at any ' +
      'depth) and argument positions (whole numbers from 0)',
    accepts: (value) =>
      Array.isArray(value) &&
      value.every((each) => isName(each) || (Number.isInteger(each) && each >= 0)),
  },
  keep: {
    expected: 'an array of keys (such as "nextPageToken", with no path or wildcard)',
    accepts: (value) => Array.isArray(value) && value.every(isName),
  },
  maskText: booleanRule,
} satisfies Record<keyof MaskOptions, OptionRule>;

/**
 * @param options Checked by {@link maskRules}.
 * @param inherited What their `redact` names is masked too, whatever `options` says.
 */
export function redactionOf(
  subject: string,
  options: MaskOptions,
  inherited: readonly MaskOptions[] = [],
): Redaction {
  const binding = inherited.filter(({ redact }) => redact?.length);
  const redact = [options, ...binding].flatMap((each) => each.redact ?? []);
  const keep = options.keep?.filter((key) =>
    binding.every(
      (each) => new SecretNames(namesIn(each.redact), each.keep).judge(key) !== 'named',
    ),
  );
  const secretNames = new SecretNames(namesIn(redact), keep);
  const disputed = namesIn(redact).find((name) => secretNames.isKept(name));
  if (disputed !== undefined) {
    throw new HeddleError(
      'HEDDLE_INVALID_OPTION',
      `${subject}: ${describeValue(disputed)} is in both "redact" and "keep". Take it out of "keep".`,
    );
  }
  return {
    secretNames,
    secretPositions: redact.filter((each) => typeof each === 'number'),
    maskText: [options, ...binding].some(({ maskText = true }) => maskText),
  };
}

function namesIn(redact: MaskOptions['redact'] = []): string[] {
  return redact.filter((each) => typeof each === 'string');
}
