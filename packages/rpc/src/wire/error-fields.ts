import { propertyAt, readServiceError, type Verdict, verdictOf } from '@heddle/core/authoring';

export const MAX_MESSAGE_LENGTH = 8192;
const MAX_NAME_LENGTH = 128;

/** All of an error that crosses. Its stack, its cause and its other properties stay behind. */
export interface ErrorFields {
  name: string;
  message: string;
  /** Of a subclass that left its `name` at "Error". */
  className?: string;
  code?: string | number;
  status?: number;
  retryAfterMs?: number;
  retryable?: false;
  timedOut?: true;
}

/**
 * Reads the fields from anything that was thrown, or from an error that came over the wire.
 *
 * @param message Stands for the error's own.
 */
export function fieldsOf(
  thrown: unknown,
  verdict: Verdict = verdictOf(thrown),
  message?: string,
): ErrorFields {
  const source = typeof thrown === 'string' ? { message: thrown } : thrown;
  const fields: ErrorFields = {
    name: cut(propertyAt(source, 'name'), MAX_NAME_LENGTH) ?? 'Error',
    message:
      cut(message ?? propertyAt(source, 'message'), MAX_MESSAGE_LENGTH) ??
      'The method failed, and gave no message.',
  };
  const className = cut(
    propertyAt(source, 'className') ?? propertyAt(source, 'constructor', 'name'),
    MAX_NAME_LENGTH,
  );
  const isUnnamed =
    propertyAt(source, 'name') === 'Error' && className !== 'Error' && className !== 'Object';
  if (isUnnamed && className) fields.className = className;

  const code = propertyAt(source, 'code');
  if (typeof code === 'string') fields.code = cut(code, MAX_NAME_LENGTH);
  if (Number.isFinite(code)) fields.code = code as number;
  const said = readServiceError(source);
  const status = said.status ?? propertyAt(source, 'status');
  if (Number.isInteger(status)) fields.status = status as number;
  const retryAfterMs = said.retryAfterMs;
  if (retryAfterMs !== undefined) fields.retryAfterMs = retryAfterMs;
  if (!verdict.mayRepeat) fields.retryable = false;
  if (said.isTimeoutAbort) fields.timedOut = true;
  return fields;
}

/** Cuts between characters: half of a surrogate pair makes JSON that some stores refuse. */
function cut(text: unknown, limit: number): string | undefined {
  if (typeof text !== 'string') return undefined;
  return text.length > limit ? text.slice(0, limit).replace(/[\ud800-\udbff]$/, '') : text;
}
