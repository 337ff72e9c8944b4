export const DEADLINE = 'heddle-deadline';

/** Both clocks are read to the millisecond, and one after the other. */
const SAME_MACHINE_MS = 10;
const MAX_WAIT_MS = 2 ** 31 - 1;

/** Milliseconds since the machine started. All its processes and threads agree on it. */
const uptime = () => Number(process.hrtime.bigint() / 1_000_000n);

export function writeDeadline(leftMs: number): string {
  return `${Math.ceil(leftMs)} ${Date.now()} ${uptime()}`;
}

/** How much longer the caller waits. `undefined` if it did not say, or not in a form that is known. */
export function readDeadline(text = ''): number | undefined {
  const parts = /^(\d{1,10})(?: (\d+) (\d+))?$/.exec(text);
  if (!parts) return undefined;
  const [leftMs, sentAt, sentAtUptime] = parts.slice(1).map(Number) as [number, number, number];
  const underWayMs = uptime() - sentAtUptime;
  const isSameMachine = Math.abs(Date.now() - sentAt - underWayMs) <= SAME_MACHINE_MS;
  return Math.min(isSameMachine ? leftMs - Math.max(underWayMs, 0) : leftMs, MAX_WAIT_MS);
}
