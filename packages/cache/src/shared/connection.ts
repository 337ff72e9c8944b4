import { propertyAt, replyWithin, warn, whenSettled } from '@heddle/core/authoring';
import type { KeyvStore } from './keyv.js';

export const DAMAGED = 'An entry, or the mark of an eviction, is damaged.';

const QUIET_MS = 60_000;

/** A client may queue every request until its server is back. With this many unanswered, reads pause. */
const MAX_UNANSWERED = 100;
const PAUSE_MS = 1000;

const CONSEQUENCES = {
  read: 'Calls run as misses, and evictions may not arrive.',
  write: 'Results are not stored.',
  eviction: 'An eviction is sent again. Until it arrives, other processes may serve old entries.',
};
type Task = keyof typeof CONSEQUENCES;

/** When each Keyv was last warned of, for each task. All caches on one Keyv share this. */
const warnedAt = new WeakMap<KeyvStore, Map<Task, number>>();

/** A Keyv that cannot fail a call or hold it up for long. What goes wrong becomes a warning. */
export class Connection {
  readonly keyv: KeyvStore;
  readonly #timeoutMs: number;
  /** How many requests have been given up since the last reply. */
  #unanswered = 0;
  #pausedAt = 0;

  constructor(keyv: KeyvStore, timeoutMs: number) {
    this.keyv = keyv;
    this.#timeoutMs = timeoutMs;
    if (warnedAt.has(keyv)) return;
    warnedAt.set(keyv, new Map());
    // By default an adapter reports a failed read only in this way, and then gives a miss.
    keyv.on('error', (error) => this.report('read', error));
  }

  /** Gives the reply, or `undefined` if the store fails or is too slow. */
  ask<Reply>(task: Task, send: (keyv: KeyvStore) => Promise<Reply>): Promise<Reply | undefined> {
    if (task === 'read' && this.#isPaused()) return Promise.resolve(undefined);
    const sent = send(this.keyv);
    const giveUp = () => {
      this.#unanswered++;
      this.#pausedAt = performance.now();
      // A late reply shows that the store is back.
      whenSettled(sent, this.#noteReply, () => {});
      return new Error(`It did not answer within ${this.#timeoutMs} ms.`);
    };
    return whenSettled(replyWithin(this.#timeoutMs, sent, giveUp), this.#noteReply, (error) => {
      this.report(task, error);
      return undefined;
    });
  }

  readonly #noteReply = <Reply>(reply: Reply): Reply => {
    this.#unanswered = 0;
    return reply;
  };

  /** After each pause one read goes through, in case the earlier ones are never answered. */
  #isPaused(): boolean {
    if (this.#unanswered < MAX_UNANSWERED) return false;
    const now = performance.now();
    if (now < this.#pausedAt + PAUSE_MS) return true;
    this.#pausedAt = now;
    return false;
  }

  report(task: Task, error: unknown): void {
    const times = warnedAt.get(this.keyv);
    const now = performance.now();
    if (now < (times?.get(task) ?? -Infinity) + QUIET_MS) return;
    times?.set(task, now);
    // The message of a parser would quote the entry.
    const cause = propertyAt(error, 'name') === 'SyntaxError' ? new Error(DAMAGED) : error;
    const reason = propertyAt(cause, 'message') || propertyAt(cause, 'code') || 'See the cause.';
    const message = `The store of a cache has failed. ${CONSEQUENCES[task]} The reason: ${reason}`;
    warn('HEDDLE_CACHE_STORE_FAILED', message, { cause });
  }
}
