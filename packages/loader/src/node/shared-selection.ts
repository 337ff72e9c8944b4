// Tells other threads what the config selects. They may have started before it had run to its end.
import type { Selection } from '../config/selection.js';

/** The length of a selection's JSON, which is 0 until it is known, and then that JSON. */
export type SharedSelection = SharedArrayBuffer;

const HEAD = Int32Array.BYTES_PER_ELEMENT;

export function createSharedSelection(): SharedSelection {
  // The system gives memory only to the pages that are written.
  return new SharedArrayBuffer(16 * 1024 * 1024);
}

export function share(shared: SharedSelection, selection: Selection): void {
  const json = Buffer.from(JSON.stringify(selection));
  new Uint8Array(shared).set(json, HEAD);
  Atomics.store(new Int32Array(shared), 0, json.length);
  Atomics.notify(new Int32Array(shared), 0);
}

/** @param waitMs How long to block this thread for a selection that is not known yet. */
export function selectionIn(shared: SharedSelection, waitMs = 0): Selection | undefined {
  const head = new Int32Array(shared);
  if (waitMs > 0) Atomics.wait(head, 0, 0, waitMs);
  const length = Atomics.load(head, 0);
  return length === 0 ? undefined : JSON.parse(Buffer.from(shared, HEAD, length).toString());
}
