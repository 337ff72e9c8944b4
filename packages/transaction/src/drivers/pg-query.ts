import type { PoolClient } from 'pg';
import type { Runner } from '../adapter.js';

/** What pg calls on a cursor, a query stream or a `Query`. */
interface Submittable {
  readonly text?: string;
  callback?: unknown;
  submit(connection: unknown): unknown;
  handleError(error: unknown, connection?: unknown): void;
  handleReadyForQuery(connection: unknown): void;
}

/** pg's `query` in all its forms: with a promise, with a callback, and with a submittable. */
export function pgQuery(runner: Runner<PoolClient>) {
  return (config: string | Partial<Submittable>, ...rest: unknown[]): unknown => {
    const last = rest.at(-1);
    const callback = typeof last === 'function' ? last : undefined;
    const sql = typeof config === 'string' ? config : config?.text;

    if (typeof config === 'object' && typeof config?.submit === 'function') {
      const submittable = config as Submittable;
      if (callback) submittable.callback ??= callback;
      submit(runner, submittable);
      return submittable;
    }

    const values = typeof rest[0] === 'function' ? undefined : rest[0];
    const result = runner.run({ sql }, (client) => client.query(config as string, values as []));
    if (!callback) return result;
    result.then(
      (value) => callback(undefined, value),
      (error: unknown) => callback(error),
    );
    return undefined;
  };
}

/** Keeps the connection's turn until pg tells the submittable that it is over. */
function submit(runner: Runner<PoolClient>, submittable: Submittable): void {
  const { handleError, handleReadyForQuery } = submittable;
  let isSubmitted = false;
  const work = (client: PoolClient) =>
    new Promise<void>((resolve, reject) => {
      submittable.handleError = (error, connection) => {
        reject(error);
        handleError.call(submittable, error, connection);
      };
      submittable.handleReadyForQuery = (connection) => {
        resolve();
        handleReadyForQuery.call(submittable, connection);
      };
      client.query(submittable);
      isSubmitted = true;
    });

  runner.run({ sql: submittable.text, streams: true }, work).catch((error: unknown) => {
    if (!isSubmitted) handleError.call(submittable, error);
  });
}
