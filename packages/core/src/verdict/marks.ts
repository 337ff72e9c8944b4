// What the aspect that saw a throw knows of it. The error is the user's, and stays untouched.
import { HeddleError } from '../errors/heddle-error.js';
import { isObject } from '../method/members.js';
import { shared } from '../method/tables.js';

/**
 * - `'denied'`: an access rule threw it.
 * - `'refused'`: the call was turned away to shed load, and did not run.
 * - `'sent'`: a remote peer may have done the work.
 * - `'committed'`: the work is, or may be, in the database.
 */
export type Mark = 'denied' | 'refused' | 'sent' | 'committed';

/** When a value last got each mark. */
type Times = Partial<Record<Mark, number>>;

/** A thrown string cannot be held weakly. Its mark is needed only while the throw is on its way. */
const MAX_PRIMITIVES = 256;

const marks = shared('marks', () => ({
  time: 0,
  ofObjects: new WeakMap<object, Times>(),
  ofPrimitives: new Map<unknown, Times>(),
}));

/** Tells `verdictOf` what a throw means, where the value itself does not show it. Returns the value. */
export function markThrown<Thrown>(thrown: Thrown, mark: Mark): Thrown {
  const times = { ...timesOf(thrown), [mark]: ++marks.time };
  if (isObject(thrown)) {
    marks.ofObjects.set(thrown, times);
  } else {
    const { ofPrimitives } = marks;
    ofPrimitives.delete(thrown);
    ofPrimitives.set(thrown, times);
    if (ofPrimitives.size > MAX_PRIMITIVES) ofPrimitives.delete(ofPrimitives.keys().next().value);
  }
  return thrown;
}

/** The present moment, to give to `hasMark` later. */
export function markTime(): number {
  return marks.time;
}

/**
 * A program may throw one constant from many places. So a mark counts only if it is newer than
 * `since`, unless the error is Heddle's, which is made for one occasion.
 */
export function hasMark(thrown: unknown, mark: Mark, since: number | undefined): boolean {
  const time = timesOf(thrown)?.[mark];
  if (time === undefined) return false;
  if (since === undefined) return isObject(thrown);
  return time > since || thrown instanceof HeddleError;
}

function timesOf(thrown: unknown): Times | undefined {
  return isObject(thrown) ? marks.ofObjects.get(thrown) : marks.ofPrimitives.get(thrown);
}
