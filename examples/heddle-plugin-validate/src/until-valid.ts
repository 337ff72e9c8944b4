import {
  type Aspect,
  type AspectOptions,
  type Call,
  checkOptions,
  control,
  defineAspect,
  HeddleError,
  type Run,
} from '@heddle/core';
import { cancellationOf, countRule, createSlot, whenDone } from '@heddle/core/authoring';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isSchema } from './validate.js';

type Issues = readonly StandardSchemaV1.Issue[];

export interface UntilValidOptions extends AspectOptions {
  /** The schema that the result must fit. */
  readonly result: StandardSchemaV1;
  /** How often the method may run, from 1 to 10. Default: 3. */
  readonly attempts?: number | undefined;
}

// A slot tells the body something, and needs no place among its arguments.
const issuesSlot = createSlot<Issues>('heddle-plugin-validate.issues');

/** Inside a method under `untilValid`: what was wrong with its last result, if anything. */
export function lastIssues(): Issues {
  return issuesSlot.get() ?? [];
}

/**
 * Runs a method again until its result fits a schema. It is for a method that is safe to repeat,
 * such as one that asks a language model.
 */
export function untilValid(options: UntilValidOptions): Aspect {
  checkOptions('untilValid()', options, {
    result: { expected: 'a Standard Schema', accepts: isSchema, required: true },
    attempts: countRule(1, 10),
    pointcut: true,
    order: true,
  });
  const { result: schema, attempts = 3, pointcut, order } = options;

  const attempt = (call: Call, run: Run, left: number, issues: Issues): unknown => {
    // The signal: once the caller has left, no attempt starts.
    cancellationOf(call.args).throwIfAborted();
    const again = (found: Issues, error: unknown) => {
      if (left === 1) throw error;
      return attempt(call, run, left - 1, found);
    };
    const returned = (value: unknown) =>
      whenDone(schema['~standard'].validate(value), ({ issues: found }) =>
        found ? again(found, invalidResult(call, found)) : value,
      );
    const threw = (error: unknown) => {
      // The verdict: a denial, a redirect, or work that may have happened is never repeated.
      const { kind, mayRepeat } = run.verdictOf(error);
      if (!(error instanceof SyntaxError && kind === 'failed' && mayRepeat)) throw error;
      return again([{ message: error.message }], error);
    };
    return issuesSlot.run(issues, () => run.attempt({ returned, threw }));
  };

  return defineAspect({
    name: 'untilValid',
    pointcut,
    order,
    // The traits: it always runs the body, and each run needs a transaction of its own.
    answers: false,
    transaction: 'outside',
    around: control((call, run) => attempt(call, run, attempts, [])),
  });
}

function invalidResult({ method }: Call, issues: Issues): HeddleError {
  const message = `${method.label}: the result is not valid. See "issues".`;
  return Object.assign(new HeddleError('VALIDATE_BAD_RESULT', message), { issues });
}
