/** The levels of a result, or of the list of arguments. The message around them is one more. */
export const MAX_DEPTH = 100;
export const TOO_DEEP = `nested over ${MAX_DEPTH} deep`;

/** Reads a message that has arrived, so that a deep one is refused before it is parsed. */
export function isTooDeep(message: string): boolean {
  if (message.length <= 2 * MAX_DEPTH) return false;
  let depth = -1;
  let isInString = false;
  for (let at = 0; at < message.length; at++) {
    const character = message[at];
    if (character === '"') isInString = !isInString;
    else if (character === '\\') at++;
    else if (isInString) continue;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > MAX_DEPTH) return true;
  }
  return false;
}
