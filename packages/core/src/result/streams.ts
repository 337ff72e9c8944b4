import { builtIn } from '../context/node.js';
import { type Ending, Endings } from './watch/watch.js';

export interface NodeStream {
  on(event: string | symbol, listener: (error?: unknown) => void): unknown;
  off(event: string | symbol, listener: (error?: unknown) => void): unknown;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly readableLength?: number;
  readonly writableFinished?: boolean;
}

const watched = new WeakMap<object, Endings>();

export function isNodeStream(value: object): value is NodeStream {
  const { pipe, on, readable, writable } = value as Record<string, unknown>;
  if (typeof pipe !== 'function' || typeof on !== 'function') return false;
  // A mock or a dynamic proxy answers every name with a function.
  return typeof readable === 'boolean' || typeof writable === 'boolean';
}

export function isWebStream(tag: unknown): boolean {
  return tag === 'ReadableStream' || tag === 'WritableStream';
}

/** Reports a stream's end. It does not read the stream, and does not handle its errors. */
export function watchStream(stream: object, ending: Ending): void {
  const known = watched.get(stream);
  const endings = known ?? new Endings();
  endings.add(ending);
  if (known) return;

  watched.set(stream, endings);
  const listen = isNodeStream(stream) ? listenToNodeStream : listenToWebStream;
  listen(stream as NodeStream, (tell) => {
    watched.delete(stream);
    endings.end(tell);
  });
}

type End = Endings['end'];

function listenToNodeStream(stream: NodeStream, end: End): void {
  const errorMonitor = builtIn('events')?.errorMonitor;
  // A stream from before Node 14 has no flags that tell how it ended.
  if (!errorMonitor || (stream.readableEnded ?? stream.writableFinished) === undefined) {
    end((ending) => ending.dropped('unknown'));
    return;
  }
  const isComplete = () => stream.readableEnded ?? stream.writableFinished;
  const events = [stream.readableEnded === undefined ? 'finish' : 'end', 'close', errorMonitor];
  const report = (error: unknown) => {
    // `break` in a `for await` destroys the stream with an AbortError.
    const hasFailed = error && (error as Error).name !== 'AbortError';
    end((ending) => {
      if (hasFailed) ending.threw(error);
      else if (isComplete()) ending.returned(stream);
      else ending.dropped('cancelled');
    });
  };
  const listener = (error: unknown) => {
    for (const event of events) stream.off(event, listener);
    // A socket's `close` event passes a boolean.
    report(typeof error === 'boolean' ? stream.errored : (error ?? stream.errored));
  };
  if (stream.destroyed || isComplete()) report(stream.errored);
  else for (const event of events) stream.on(event, listener);
}

function listenToWebStream(stream: object, end: End): void {
  const report = (error: unknown) =>
    end((ending) => (error === undefined ? ending.returned(stream) : ending.threw(error)));
  try {
    if (builtIn('stream')?.finished(stream, report)) return;
  } catch {
    // Node knows only its own web streams, not those of a polyfill.
  }
  end((ending) => ending.dropped('unknown'));
}
