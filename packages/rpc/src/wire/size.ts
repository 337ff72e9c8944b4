/** Says by how much a message is too large, or gives `undefined` if it fits. */
export function excessOf(what: string, message: string, maxBytes: number): string | undefined {
  // No UTF-16 code unit takes more than three bytes, so most messages need no counting.
  if (message.length * 3 <= maxBytes) return undefined;
  const bytes = Buffer.byteLength(message);
  return bytes > maxBytes ? `${what} has ${bytes} bytes, and the limit is ${maxBytes}.` : undefined;
}
