import {
  type Aspect,
  type AspectOptions,
  type Call,
  checkOptions,
  defineAspect,
  HeddleError,
} from '@heddle/core';
import { brandError, propertyAt, whenDone } from '@heddle/core/authoring';
import type { StandardSchemaV1 } from '@standard-schema/spec';

export interface ValidateOptions extends AspectOptions {
  /** A schema for each argument, in order. `undefined` leaves that argument unchecked. */
  readonly args: readonly (StandardSchemaV1 | undefined)[];
}

/** A schema refused an argument, so the method did not run. */
export class ValidationError extends HeddleError {
  readonly status = 400;
  /** The same arguments would be refused again. */
  readonly retryable = false;
  /** What the schema said. It may quote the argument, so the message leaves it out. */
  readonly issues: readonly StandardSchemaV1.Issue[];

  constructor({ method }: Call, index: number, issues: readonly StandardSchemaV1.Issue[]) {
    super('VALIDATE_BAD_ARGUMENT', `${method.label}: args[${index}] is not valid. See "issues".`);
    this.issues = issues;
  }

  static {
    brandError(ValidationError, 'ValidationError', 'heddle-plugin-validate.ValidationError');
  }
}

/** Refuses a call unless each argument fits its schema. The method gets the arguments unchanged. */
export function validate(options: ValidateOptions): Aspect {
  checkOptions('validate()', options, {
    args: {
      expected: 'an array of Standard Schemas',
      accepts: (it) =>
        Array.isArray(it) && it.every((each) => each === undefined || isSchema(each)),
      required: true,
    },
    pointcut: true,
    order: true,
  });
  const { args: schemas, pointcut, order } = options;

  // It gives a promise only if a schema does, so a sync method stays sync.
  const checkFrom = (index: number, call: Call): unknown => {
    if (index === schemas.length) return undefined;
    return whenDone(schemas[index]?.['~standard'].validate(call.args[index]), (result) => {
      if (result?.issues) throw new ValidationError(call, index, result.issues);
      return checkFrom(index + 1, call);
    });
  };
  return defineAspect({
    name: 'validate',
    pointcut,
    order,
    transaction: 'anywhere',
    before: (call) => checkFrom(0, call),
  });
}

export function isSchema(value: unknown): boolean {
  return typeof propertyAt(value, '~standard', 'validate') === 'function';
}
