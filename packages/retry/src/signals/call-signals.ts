/** The signals that can end a call. Most calls have none. */
export type Signals = readonly AbortSignal[];

const NONE: Signals = [];

/**
 * A `timeout` leaves its signal on the argument list under this key. The aspects inside it then
 * stop when time is up, even if the method takes no signal.
 */
const DEADLINE = Symbol.for('heddle.retry.deadline');

const CONTROLLER = Symbol('controller of the deadline');

/** One getter for all lists. With a getter of its own, each list would get a new shape in V8. */
const READS_SIGNAL = {
  get(this: { readonly [CONTROLLER]: AbortController }) {
    return this[CONTROLLER].signal;
  },
};

export function withDeadline(args: unknown[], controller: AbortController): readonly unknown[] {
  Object.defineProperty(args, CONTROLLER, { value: controller });
  return Object.defineProperty(args, DEADLINE, READS_SIGNAL);
}

/** The signals among a call's arguments, that of an enclosing `timeout`, and `extra`. */
export function signalsOf(
  args: readonly unknown[] & { readonly [DEADLINE]?: AbortSignal },
  extra?: AbortSignal,
): Signals {
  let signals = extra === undefined ? NONE : [extra];
  const deadline = args[DEADLINE];
  if (deadline !== undefined) signals = including(signals, deadline);
  // Every call comes through here, and `for…of` makes the function too large for V8 to inline.
  for (let index = 0; index < args.length; index++) {
    const signal = signalIn(args[index]);
    if (signal !== undefined) signals = including(signals, signal);
  }
  return signals;
}

/** The argument itself if it is a signal, or else its `signal` property. */
export function signalIn(arg: unknown): AbortSignal | undefined {
  if (typeof arg !== 'object' || arg === null) return undefined;
  try {
    if (arg instanceof AbortSignal) return arg;
    const { signal } = arg as { readonly signal?: unknown };
    return signal instanceof AbortSignal ? signal : undefined;
  } catch {
    // A strict proxy or a getter may throw, and the method would never have asked.
    return undefined;
  }
}

export function throwIfAborted(signals: Signals): void {
  for (let index = 0; index < signals.length; index++) signals[index]?.throwIfAborted();
}

function including(signals: Signals, signal: AbortSignal): Signals {
  return signals.includes(signal) ? signals : [...signals, signal];
}
