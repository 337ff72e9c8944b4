import { EventEmitter } from 'node:events';
import type { Readable } from 'node:stream';
import { bindContext } from '@heddle/core/authoring';
import type { PoolConnection } from 'mysql2/promise';
import type { Runner } from '../adapter.js';
import { listen } from '../waiting/listen.js';
import { overlay } from './overlay.js';

type Args = [string | { readonly sql?: string }, ...unknown[]];

/** The connection of mysql2's callback API. */
export interface RawConnection extends EventEmitter {
  readonly config: unknown;
  query(...args: unknown[]): unknown;
  resume(): void;
  promise(): PoolConnection;
}

interface Command extends EventEmitter {
  stream(options?: object): Readable;
}

export const mysql2SqlOf = (first: Args[0]) => (typeof first === 'string' ? first : first?.sql);

const changedRows = ([header]: [{ readonly affectedRows?: number }?]) => header?.affectedRows !== 0;

/** What mysql2 answers to BEGIN or COMMIT. */
export const mysql2Blank = () => [{ affectedRows: 0, insertId: 0, warningStatus: 0 }, undefined];

/** `query` and `execute` of `mysql2/promise`. */
export function mysql2Statements(runner: Runner<PoolConnection>) {
  const routed =
    (name: 'query' | 'execute') =>
    (...args: Args): Promise<unknown[]> =>
      runner.run({ sql: mysql2SqlOf(args[0]), changedRows }, (native) =>
        Reflect.apply(native[name], native, args),
      );
  return { query: routed('query'), execute: routed('execute') };
}

/** The callback API of a connection, with its statements sent through `runner`. */
export function mysql2RawMembers(raw: RawConnection, runner: Runner<PoolConnection>) {
  const statements = mysql2Statements(runner);
  const routed =
    (name: 'query' | 'execute') =>
    (...args: Args): EventEmitter => {
      const callback = args.at(-1);
      if (typeof callback !== 'function') return command(raw, runner, name, args);
      const result = statements[name](...(args.slice(0, -1) as Args));
      listen(
        result,
        (answer) => callback(null, ...answer),
        (error) => callback(error),
      );
      return new EventEmitter();
    };
  return {
    query: routed('query'),
    execute: routed('execute'),
    promise: () => overlay(raw.promise(), statements),
  };
}

/** With no callback, a statement gives its rows as events or as a stream. */
function command(
  raw: RawConnection,
  runner: Runner<PoolConnection>,
  name: 'query' | 'execute',
  args: Args,
): Command {
  const createQuery = Reflect.get(raw.constructor, 'createQuery');
  const face: Command = createQuery(args[0], args[1], undefined, raw.config);
  // Rows come in the socket's context, where a listener's statements would commit by themselves.
  face.emit = bindContext(face.emit);
  const { stream } = face;
  // Older versions of mysql2 leave the connection paused if a stream is closed before its end.
  face.stream = (options) =>
    stream.call(face, options).once('close', () => {
      face.removeAllListeners('result');
      if (isUnderWay) raw.resume();
    });

  let isUnderWay = false;
  let hasFailed = false;
  const work = () =>
    new Promise<void>((resolve, reject) => {
      const end = (error?: unknown) => {
        isUnderWay = false;
        raw.off('error', end);
        if (error) reject(error);
        else resolve();
      };
      raw.on('error', end);
      face.once('end', () => end());
      face.once('error', (error) => {
        hasFailed = true;
        end(error);
      });
      isUnderWay = true;
      if (name === 'query') raw.query(face);
      else relay(Reflect.apply(Reflect.get(raw, name), raw, args), face, raw);
    });

  listen(
    runner.run({ sql: mysql2SqlOf(args[0]), streams: true }, work),
    () => {},
    (error) => hasFailed || face.emit('error', error),
  );
  return face;
}

/** mysql2 cannot make the command of `execute` ahead of sending it, so a query stands for it. */
function relay(real: EventEmitter, face: Command, raw: RawConnection): void {
  Reflect.set(face, '_connection', raw);
  for (const event of ['fields', 'result', 'error', 'end']) {
    real.on(event, (...values) => face.emit(event, ...values));
  }
}
