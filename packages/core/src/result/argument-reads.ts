import { builtIn } from '../context/node.js';
import { isPlainObject } from '../method/members.js';
import { isNodeStream, type NodeStream } from './streams.js';

/** Reaches `post(url, { body })` and `send(new PutObjectCommand({ Body }))`. */
const MAX_DEPTH = 3;
/** Keeps the search short in a large argument. */
const MAX_OBJECTS = 64;

type Probe = () => boolean;

const neverRead: Probe = () => false;
const nextCalls = new WeakMap<object, { count: number }>();

/**
 * Finds the streams and iterators among a call's arguments, and in the plain objects and arrays
 * inside them. Returns a function that says whether any of them has been read from since.
 */
export function watchReads(args: readonly unknown[]): () => boolean {
  return args.some((arg) => typeof arg === 'object') ? search(args) : neverRead;
}

function search(args: readonly unknown[]): Probe {
  const probes: Probe[] = [];
  let budget = MAX_OBJECTS;
  const visit = (value: unknown, depth: number): void => {
    if (typeof value !== 'object' || value === null || (depth > 0 && budget-- <= 0)) return;
    try {
      const probe = probeFor(value);
      if (probe) probes.push(probe);
      else if (depth < MAX_DEPTH)
        for (const each of contentsOf(value, depth)) visit(each, depth + 1);
    } catch {
      // A strict Proxy or a getter threw. The method may never read that property.
    }
  };
  for (const arg of args) visit(arg, 0);
  return probes.length === 0 ? neverRead : () => probes.some((wasRead) => wasRead());
}

function contentsOf(value: object, depth: number): readonly unknown[] {
  if (Array.isArray(value)) return value.length > MAX_OBJECTS ? value.slice(0, MAX_OBJECTS) : value;
  if (ArrayBuffer.isView(value)) return [];
  // Deeper in, an instance is more likely a client with a socket than a part of the request.
  return isPlainObject(value) || depth === 0 ? Object.values(value) : [];
}

function probeFor(value: object): Probe | undefined {
  const { next, getReader, bodyUsed } = value as Record<string, unknown>;
  if (isNodeStream(value)) return probeForStream(value);
  if (typeof bodyUsed === 'boolean') return () => Reflect.get(value, 'bodyUsed') !== bodyUsed;
  if (typeof getReader === 'function') {
    return () => Reflect.get(value, 'locked') || (builtIn('stream')?.isDisturbed(value) ?? true);
  }
  const isIterable =
    typeof next === 'function' && (Symbol.iterator in value || Symbol.asyncIterator in value);
  return isIterable ? probeForIterator(value) : undefined;
}

function probeForStream(stream: NodeStream): Probe {
  // An HTTP request whose body was parsed earlier, or a stream that can only be written to.
  if (stream.readableEnded || !Reflect.get(stream, 'readable')) return neverRead;
  // form-data's streams cannot tell.
  if (stream.readableDidRead === undefined) return () => true;
  // A connection is read all the time, and is no part of the request.
  if ('remoteAddress' in stream) return neverRead;
  const state = () => {
    const { destroyed, readableDidRead, readableEnded, readableFlowing, readableLength } = stream;
    return [destroyed, readableEnded, readableFlowing, readableDidRead && readableLength].join();
  };
  const before = state();
  return () => state() !== before;
}

/** An iterator shows nothing of its position, so its calls to `next` are counted. */
function probeForIterator(iterator: object): Probe {
  let calls = nextCalls.get(iterator);
  if (!calls) {
    const counter = { count: 0 };
    const counting = (key: string) => {
      const original = Reflect.get(iterator, key);
      if (typeof original !== 'function') return true;
      const apply = (...call: Parameters<typeof Reflect.apply>) => {
        counter.count++;
        return Reflect.apply(...call);
      };
      const value = new Proxy(original, { apply });
      return Reflect.defineProperty(iterator, key, { value, writable: true, configurable: true });
    };
    if (!counting('next') || !counting('return')) return () => true;
    nextCalls.set(iterator, counter);
    calls = counter;
  }
  const before = calls.count;
  return () => calls.count !== before;
}
