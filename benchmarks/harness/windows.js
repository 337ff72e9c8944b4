const WINDOW_MS = 60;
/** The windows that count in a round. A wait for a socket varies more. */
const TURNS = 6;
const TURNS_ON_A_SOCKET = 40;
/**
 * Contestants take turns in the warm-up too. One that sat idle through another's whole warm-up was a
 * tenth slower afterwards, whichever it was.
 */
const WARM_UP_WINDOW_MS = 250;

/** The spans for which each contestant runs in one round. `pace` shortens them, and makes them fewer. */
export function windowsOf({ warmUpMs, waitsForSocket }, pace) {
  const repeat = (count, ms, counts) =>
    Array(Math.ceil(count * Math.min(pace, 1))).fill({ ms: ms * pace, counts });
  return [
    ...repeat(warmUpMs / WARM_UP_WINDOW_MS, WARM_UP_WINDOW_MS, false),
    ...repeat(waitsForSocket ? TURNS_ON_A_SOCKET : TURNS, WINDOW_MS, true),
  ];
}
