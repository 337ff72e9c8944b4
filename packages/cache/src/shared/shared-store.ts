// Keyv cannot compare and set, so a load in one process cannot be stopped by an eviction in another.
// Instead an eviction writes a random mark. An entry records the marks that were there before its
// load began, and counts only while they are unchanged. One request reads an entry and its marks.
import { randomUUID } from 'node:crypto';
import { type Call, HeddleError, type MethodInfo, type Proceed } from '@heddle/core';
import { propertyAt } from '@heddle/core/authoring';
import { describePlace } from '../describe.js';
import { decode } from '../format/decode.js';
import { describeFault, encode, Unwritable } from '../format/encode.js';
import { ALL, type Evicted, type Miss, type Reader, type Store } from '../store.js';
import { Connection, type KeyvStore } from './connection.js';
import { digestOf } from './digest.js';
import { claimName, subclassOf } from './method-names.js';
import { Reads } from './reads.js';

export interface SharedSettings {
  readonly keyv: KeyvStore;
  readonly ttlMs: number;
  readonly name: string | undefined;
  readonly timeoutMs: number;
}

/** Releases that differ in this would not see each other's entries and evictions. */
const FORMAT = 'v1';

/** A key's mark outlives `ttlMs` by this. A load that takes longer is stored for less than `ttlMs`. */
const MARK_MARGIN_MS = 60_000;

const DAMAGED = 'An entry, or the mark of an eviction, is damaged.';

type Keys = [entry: string, markOfAll: string, mark: string];

/** The entries of one method. */
interface Shelf {
  /** What their keys start with. A digest follows. */
  readonly prefix: string;
  /** By digest. */
  readonly reads: Reads;
}

/** Keeps results as text in a Keyv, where all processes find them. */
export class SharedStore implements Store {
  readonly #settings: SharedSettings;
  readonly #connection: Connection;
  readonly #prefix: string;
  /** One for each method that this process has met. */
  readonly #shelves = new Map<string, Shelf>();

  constructor(settings: SharedSettings) {
    const { keyv, name, ttlMs, timeoutMs } = settings;
    this.#settings = settings;
    this.#connection = new Connection(keyv, timeoutMs);
    // A process may evict before it has met any cached method, so no method can name the cache.
    this.#prefix = `heddle:${FORMAT}:cache:${JSON.stringify(name ?? ttlMs)}`;
  }

  readerFor(method: MethodInfo, load: (miss: Miss, proceed: Proceed) => unknown): Reader {
    const { keyv, name } = this.#settings;
    const methodName = claimName(keyv, this.#prefix, name, method);
    const own = this.#shelfOf(methodName);
    const markOfAll = this.#markKey(undefined);

    const read: Reader['read'] = async (call, key, proceed) => {
      const subclass = subclassOf(call);
      const shelf = subclass ? this.#shelfOf(`${methodName} of ${subclass}`) : own;
      const digest = digestOf(key);
      const keys: Keys = [shelf.prefix + digest, markOfAll, this.#markKey(digest)];
      const readAt = performance.now();
      const read = shelf.reads.begin(digest);
      const found = await this.#connection.ask('read', (keyv) => readOrRepair(keyv, keys));
      shelf.reads.end(read);
      const marks = found && `${found[1] ?? ''},${found[2] ?? ''},`;
      const hit = marks && (this.#open(found?.[0], marks) ?? this.#open(read.newerEntry, marks));
      if (hit) return hit.value;

      const prepare = (value: unknown) => {
        const text = encodeResult(call, value);
        // Without the marks, nobody could tell whether the value is out of date.
        return () => marks && this.#write(shelf, digest, marks + text, readAt);
      };
      return load({ call, key, group: shelf.prefix + marks, prepare }, proceed);
    };
    return { read };
  }

  evict(evicted: Evicted): Promise<unknown> {
    const digest = evicted === ALL ? undefined : digestOf(evicted);
    // To Keyv, 0 means for ever, even if it has a default of its own.
    const ttlMs = digest ? this.#settings.ttlMs + MARK_MARGIN_MS : 0;
    const shelves = digest ? [...this.#shelves.values()] : [];
    return this.#connection.ask('eviction', (keyv) =>
      Promise.all([
        setOrFail(keyv, this.#markKey(digest), randomUUID(), ttlMs),
        ...shelves.map(({ prefix }) => keyv.delete(prefix + digest)),
      ]),
    );
  }

  #shelfOf(methodName: string): Shelf {
    const shelf = this.#shelves.get(methodName) ?? {
      prefix: `${this.#prefix}:entry:${JSON.stringify(methodName)}:`,
      reads: new Reads(),
    };
    this.#shelves.set(methodName, shelf);
    return shelf;
  }

  #markKey(digest: string | undefined): string {
    return `${this.#prefix}:mark:${digest ?? 'all'}`;
  }

  #open(entry: unknown, marks: string): { readonly value: unknown } | undefined {
    if (typeof entry !== 'string' || !entry.startsWith(marks)) return undefined;
    try {
      return { value: decode(entry.slice(marks.length)) };
    } catch {
      // The parser's own message would quote the entry.
      this.#connection.report('read', new Error(DAMAGED));
      return undefined;
    }
  }

  /** An entry must end before any mark that was written since its read, or it would count again. */
  async #write(
    { prefix, reads }: Shelf,
    digest: string,
    entry: string,
    readAt: number,
  ): Promise<void> {
    const overrunMs = Math.ceil(performance.now() - readAt - MARK_MARGIN_MS);
    const ttlMs = this.#settings.ttlMs - Math.max(overrunMs, 0);
    if (ttlMs <= 0) return;
    await this.#connection.ask('write', (keyv) => setOrFail(keyv, prefix + digest, entry, ttlMs));
    reads.noteWrite(digest, entry);
  }
}

/**
 * Keyv fails a whole read if one value is not JSON, so that entry would never be replaced. A damaged
 * mark is left to the next eviction: without it, old entries would count again.
 */
function readOrRepair(keyv: KeyvStore, keys: Keys): Promise<readonly unknown[]> {
  return keyv.getMany(keys).catch(async (error: unknown) => {
    if (propertyAt(error, 'name') !== 'SyntaxError') throw error;
    await keyv.delete(keys[0]);
    throw new Error(DAMAGED);
  });
}

async function setOrFail(keyv: KeyvStore, key: string, text: string, ttlMs: number): Promise<void> {
  if (!(await keyv.set(key, text, ttlMs))) throw new Error('Keyv could not set a key.');
}

function encodeResult({ method }: Call, value: unknown): string {
  try {
    return encode(value, false);
  } catch (error) {
    if (!(error instanceof Unwritable)) throw error;
    throw new HeddleError(
      'HEDDLE_UNCACHEABLE_VALUE',
      `${describePlace('cached', method)}: the store cannot keep the result as it is, because ` +
        `${describeFault('result', error)}. Cache a method that returns plain data, and build ` +
        'your objects from that.',
    );
  }
}
