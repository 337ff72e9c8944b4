import { HeddleError } from '@heddle/core';
import type { AspectRule } from './rules.js';

/** A rule that an aspect broke, and the first case that showed it. */
export interface Violation {
  readonly rule: AspectRule;
  readonly problem: string;
  /** What the call threw, where that was the problem. */
  readonly cause?: unknown;
}

/** Why `checkAspect` rejected an aspect. Its code is `HEDDLE_ASPECT_BREAKS_RULES`. */
export class AspectCheckError extends HeddleError {
  override readonly name = 'AspectCheckError';
  readonly violations: readonly Violation[];

  constructor(aspect: string, violations: readonly Violation[]) {
    const lines = [
      `Aspect "${aspect}" breaks ${violations.length === 1 ? 'a rule' : `${violations.length} rules`}:`,
      ...violations.map(({ rule, problem }) => `  ${rule}: ${problem}`),
      'If it does so by design, name the rule in the option `except`.',
    ];
    const thrown = violations.find(({ cause }) => cause !== undefined);
    super('HEDDLE_ASPECT_BREAKS_RULES', lines.join('\n'), thrown && { cause: thrown.cause });
    this.violations = violations;
  }
}
