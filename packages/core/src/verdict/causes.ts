import { propertyAt } from '../errors/property-at.js';

/** Ends the search in a chain of causes that is circular. */
const MAX_CAUSES = 16;

/** The error, its cause, and so on. */
export function withCauses(error: unknown): unknown[] {
  const chain = [error];
  for (
    let cause = propertyAt(error, 'cause');
    cause !== undefined && chain.length <= MAX_CAUSES;
    cause = propertyAt(cause, 'cause')
  ) {
    chain.push(cause);
  }
  return chain;
}
