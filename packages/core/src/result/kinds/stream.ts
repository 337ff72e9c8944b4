import { captureContext } from '../../context/storage.js';
import { watchStream } from '../streams.js';
import { Ending } from '../watch/watch.js';
import type { Adapter } from './adapter.js';

const bound = new WeakSet<object>();

/** A stream of Node's or of the web platform. */
export const STREAM: Adapter<object> = {
  unshareable: () => 'a stream',

  watch(stream, { watch, method }) {
    watchStream(stream, new Ending(watch, method));
    return stream;
  },

  check: (_, inspection) => inspection.refuse('a stream'),

  // `Readable.from(rows())` does its work in `_read`. A web stream has no such member to replace,
  // and a socket belongs to no one call.
  bind(stream) {
    const read: unknown = Reflect.get(stream, '_read');
    if (typeof read !== 'function' || 'remoteAddress' in stream || bound.has(stream)) return stream;
    bound.add(stream);
    const inCall = captureContext();
    Reflect.set(stream, '_read', (size: number) => inCall(() => read.call(stream, size)));
    return stream;
  },
};
