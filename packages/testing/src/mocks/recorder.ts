import { invalidArgument } from '../show.js';

/** A method and its arguments: a call that happened, or the pattern of one. */
export interface Invocation {
  readonly method: string;
  readonly args: readonly unknown[];
}

export interface RecordedCall extends Invocation {
  /** The name of the mock. */
  readonly owner: string;
  /** Rises from call to call, across all mocks. */
  readonly sequence: number;
  isVerified: boolean;
}

export interface Stub extends Invocation {
  /** One for each call in turn. The last is used from then on. */
  readonly answers: ((...args: unknown[]) => unknown)[];
  used: number;
}

/** All that is known of one mock or spy. */
export interface Recorder {
  readonly name: string;
  readonly calls: RecordedCall[];
  readonly stubs: Stub[];
}

interface Shared {
  readonly recorders: WeakMap<object, Recorder>;
  sequence: number;
}

// The ESM and the CommonJS copy of this package must know each other's mocks, and count together.
const SHARED = Symbol.for('heddle.testing.v1');
const host = globalThis as { [SHARED]?: Shared };
host[SHARED] ??= { recorders: new WeakMap(), sequence: 0 };
const shared = host[SHARED];

export function attachRecorder(subject: object, recorder: Recorder): void {
  shared.recorders.set(subject, recorder);
}

export function isRecorded(value: object): boolean {
  return shared.recorders.has(value);
}

/** @param caller The public function, for the error. */
export function recorderOf(subject: object, caller: string): Recorder {
  const recorder = shared.recorders.get(subject);
  if (recorder) return recorder;
  throw invalidArgument(caller, 'the very object that mock() or spy() returned', subject);
}

export function record({ name: owner, calls }: Recorder, { method, args }: Invocation): void {
  calls.push({ owner, method, args, sequence: ++shared.sequence, isVerified: false });
}
