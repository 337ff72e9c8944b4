import { NativePromise, whenSettled } from '../context/promises.js';

declare function setImmediate(callback: () => unknown): unknown;
declare function setTimeout(callback: () => unknown, ms: number): { unref(): number };

/**
 * Settles as a server's reply does, or rejects with what `giveUp` returns if none comes in `ms`.
 * It is for Node alone.
 */
export function replyWithin<Reply>(
  ms: number,
  reply: PromiseLike<Reply>,
  giveUp: () => Error,
): Promise<Reply> {
  return new NativePromise((resolve, reject) => {
    let hasReplied = false;
    // Timers run before sockets are read. If this process was busy, the reply may be there.
    const timer = setTimeout(() => setImmediate(() => hasReplied || reject(giveUp())), ms);
    const endWith =
      <Outcome>(settle: (outcome: Outcome) => void) =>
      (outcome: Outcome) => {
        hasReplied = true;
        // Node keeps its list of such timers for the next one only if this one is not referenced.
        clearTimeout(timer.unref());
        settle(outcome);
      };
    whenSettled(reply, endWith(resolve), endWith(reject));
  });
}
