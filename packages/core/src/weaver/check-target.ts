import { checkOptions } from '../errors/check-options.js';
import { describeValue } from '../errors/describe-value.js';
import { HeddleError } from '../errors/heddle-error.js';
import { nameRule, type OptionRule } from '../errors/option-rules.js';
import { isClass, isObject } from '../method/members.js';
import type { TargetOptions } from './weaver.js';

const namesRule: OptionRule = {
  expected: 'a list of method names',
  accepts: (value) => Array.isArray(value) && value.every(nameRule.accepts),
};

const TARGET_RULES = { module: nameRule, name: nameRule, hooks: namesRule };

const FITS = {
  'a class': (target: unknown) => typeof target === 'function' && isObject(target.prototype),
  'a function': (target: unknown) => typeof target === 'function' && !isClass(target),
  'an object or a function': (target: unknown) => isObject(target) && !isClass(target),
};

export function checkTarget(
  subject: string,
  expected: keyof typeof FITS,
  target: unknown,
  options: TargetOptions,
): void {
  if (!FITS[expected](target)) {
    const got = isClass(target) ? `the class ${target.name}` : describeValue(target);
    throw new HeddleError(
      'HEDDLE_INVALID_TARGET',
      `${subject}: expected ${expected}, but got ${got}.`,
    );
  }
  checkOptions(subject, options, TARGET_RULES);
}
