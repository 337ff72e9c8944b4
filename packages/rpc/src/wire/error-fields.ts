const MAX_MESSAGE_LENGTH = 8192;
const MAX_NAME_LENGTH = 128;
const MAX_CAUSES = 16;

/** All of an error that crosses. Its stack, its cause and its other properties stay behind. */
export interface ErrorFields {
  name: string;
  message: string;
  code?: string | number;
  status?: number;
  retryable?: false;
}

/** Reads the fields from anything that was thrown, or from an error that came over the wire. */
export function fieldsOf(thrown: unknown): ErrorFields {
  const fields: ErrorFields = { name: 'Error', message: 'The method failed, and gave no message.' };
  try {
    const source = typeof thrown === 'string' ? { message: thrown } : Object(thrown);
    const { name, message, code, status }: Record<string, unknown> = source;
    if (typeof name === 'string') fields.name = name.slice(0, MAX_NAME_LENGTH);
    if (typeof message === 'string') fields.message = message.slice(0, MAX_MESSAGE_LENGTH);
    if (typeof code === 'string') fields.code = code.slice(0, MAX_NAME_LENGTH);
    if (Number.isFinite(code)) fields.code = code as number;
    if (Number.isInteger(status)) fields.status = status as number;
    if (forbidsRetry(source, MAX_CAUSES)) fields.retryable = false;
  } catch {
    // A getter threw. The caller must still get an answer.
  }
  return fields;
}

/** Looks through causes, as `retry` would if they crossed. */
function forbidsRetry(error: unknown, causes: number): boolean {
  const { retryable, cause }: Record<string, unknown> = Object(error);
  return (
    retryable === false || (causes > 0 && cause !== undefined && forbidsRetry(cause, causes - 1))
  );
}
