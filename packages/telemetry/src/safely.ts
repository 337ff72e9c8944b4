import { diag } from '@opentelemetry/api';

/** Runs a piece of telemetry. Its failure is reported, and never reaches the traced call. */
export function safely<Result>(subject: string, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    diag.error(`${subject} failed. The call is not affected.`, error);
    return undefined;
  }
}
