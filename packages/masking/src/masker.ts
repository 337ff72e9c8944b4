import { checkOptions } from '@heddle/core';
import { CallCopy } from './call-copy.js';
import { type MaskOptions, maskRules, redactionOf } from './mask-options.js';

/** Where a text came from. The secrets that are found there are masked in the text too. */
interface Source {
  readonly args?: readonly unknown[] | undefined;
  readonly error?: unknown;
}

/**
 * Makes a function that masks a text as `logged` masks an error's stack, and cuts it at the same
 * length. `traced` uses it by default, and takes one with other options as `mask`.
 */
export function masker(options: MaskOptions = {}): (text: string, source?: Source) => string {
  checkOptions('masker()', options, maskRules);
  const redaction = redactionOf('masker()', options);
  return (text, source) => new CallCopy(redaction, source?.args ?? []).text(text, source?.error);
}
