import { show } from '../show.js';
import type { Invocation } from './recorder.js';

const MAX_LISTED = 30;

export function showCall(owner: string, { method, args }: Invocation): string {
  return `${owner}.${method}(${args.map(show).join(', ')})`;
}

/** A numbered list for a failure. If it must be cut, the calls to `focus` are kept first. */
export function listCalls(
  calls: readonly (Invocation & { readonly owner: string })[],
  focus?: string,
): string {
  const rows = calls.map((call, at) => ({ call, number: at + 1 }));
  const rank = ({ call }: (typeof rows)[number]) => (call.method === focus ? 0 : 1);
  const lines = rows
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_LISTED)
    .sort((a, b) => a.number - b.number)
    .map(({ call, number }) => `${number}. ${showCall(call.owner, call)}`);
  if (calls.length > MAX_LISTED) lines.push(`and ${calls.length - MAX_LISTED} more`);
  return lines.length === 0 ? ' none.' : lines.map((line) => `\n  ${line}`).join('');
}
