import { AsyncResource } from 'node:async_hooks';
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

/** All that pg calls on a submittable as the server answers. */
const HANDLERS = [
  'handleRowDescription',
  'handleDataRow',
  'handlePortalSuspended',
  'handleEmptyQuery',
  'handleCommandComplete',
  'handleCopyInResponse',
  'handleCopyData',
  'handleError',
  'handleReadyForQuery',
];

/** pg's `query` in all its forms: with a promise, with a callback, and with a submittable. */
export function pgQuery(runner: Runner<PoolClient>) {
  return (config: string | Partial<Submittable>, ...rest: unknown[]): unknown => {
    const { text: sql, callback: own } =
      typeof config === 'string' ? { text: config } : (config ?? {});
    const callback = [rest.at(-1), own].find((each) => typeof each === 'function');

    if (typeof config === 'object' && typeof config?.submit === 'function') {
      const submittable = config as Submittable;
      if (callback) submittable.callback ??= callback;
      keepContext(submittable);
      submit(runner, submittable);
      return submittable;
    }

    const values = typeof rest[0] === 'function' ? undefined : rest[0];
    // Given a callback pg returns no promise, and the turn would end before the statement does.
    const query = own
      ? Object.create(config as object, { callback: { value: undefined, writable: true } })
      : config;
    const result = runner.run({ sql }, (client) => client.query(query as string, values as []));
    if (!callback) return result;
    result.then(
      (value) => callback(undefined, value),
      (error: unknown) => callback(error),
    );
    return undefined;
  };
}

/** pg calls from its socket's context, where a callback's statements would commit by themselves. */
function keepContext(submittable: Submittable): void {
  const sender = new AsyncResource('HeddleSubmittable');
  for (const name of HANDLERS) {
    const handler = Reflect.get(submittable, name);
    if (typeof handler === 'function') Reflect.set(submittable, name, sender.bind(handler));
  }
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
