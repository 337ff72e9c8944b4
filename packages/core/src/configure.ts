import { allowGeneration } from './chain/codegen.js';
import { checkOptions } from './errors/check-options.js';
import { booleanRule, functionRule } from './errors/option-rules.js';
import { nameExits } from './verdict/frameworks.js';

export interface Configuration {
  /**
   * Whether to compile hot chains with `new Function`. Where that is forbidden, Heddle does without
   * by itself. `false` skips the attempt, and the CSP report that it causes. Default: `true`.
   */
  readonly codegen?: boolean;
  /**
   * Names more throws that end a call which has succeeded, as a framework's redirect does. They
   * commit, and are not retried or logged as errors. Default: none but those that Heddle knows.
   */
  readonly isExit?: (thrown: unknown) => boolean;
}

/** Sets process-wide options. Call it before anything is woven: compiled code stays as it is. */
export function configure(options: Configuration): void {
  checkOptions('configure()', options, { codegen: booleanRule, isExit: functionRule });
  if (options.codegen !== undefined) allowGeneration(options.codegen);
  if (options.isExit) nameExits(options.isExit);
}
