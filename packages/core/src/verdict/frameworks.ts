// Some frameworks steer by throwing. They are told by shape, so none of them need be installed.
import { propertyAt } from '../errors/property-at.js';
import { shared } from '../method/tables.js';

/** The digests by which Next.js stops a prerender, and goes on in another way. */
const BAIL_OUTS = [
  'BAILOUT_TO_CLIENT_SIDE_RENDERING',
  'CLIENT_HOOK_DYNAMIC',
  'DYNAMIC_SERVER_USAGE',
  'HANGING_PROMISE_REJECTION',
  'NEXT_PRERENDER_INTERRUPTED',
];

const named = shared<{ isExit?: (thrown: unknown) => unknown }>('exits', () => ({}));

export function nameExits(isExit: (thrown: unknown) => unknown): void {
  named.isExit = isExit;
}

/** True for a throw that ends a call which has succeeded. */
export function isExit(thrown: unknown): boolean {
  if (digestOf(thrown)[0] === 'NEXT_REDIRECT' || isRedirect(thrown)) return true;
  try {
    return named.isExit?.(thrown) === true;
  } catch {
    // The function reads a property of `undefined`, say. A failure is the safe answer.
    return false;
  }
}

/** A `Response`, or SvelteKit's `Redirect`. A client's error for a 3xx has a message, and is none. */
function isRedirect(thrown: unknown): boolean {
  const status = propertyAt(thrown, 'status');
  if (typeof status !== 'number' || status < 300 || status > 399) return false;
  if (propertyAt(thrown, Symbol.toStringTag) === 'Response') return true;
  return (
    typeof propertyAt(thrown, 'location') === 'string' &&
    propertyAt(thrown, 'message') === undefined
  );
}

export function isBailOut(thrown: unknown): boolean {
  const isPostponed = propertyAt(thrown, '$$typeof') === Symbol.for('react.postpone');
  return isPostponed || BAIL_OUTS.includes(digestOf(thrown)[0] ?? '');
}

/** The status of Next's `notFound()`, `forbidden()` or `unauthorized()`. */
export function pageStatusOf(thrown: unknown): number | undefined {
  const [code, status] = digestOf(thrown);
  if (code === 'NEXT_HTTP_ERROR_FALLBACK') return Number(status);
  return code === 'NEXT_NOT_FOUND' ? 404 : undefined;
}

function digestOf(thrown: unknown): string[] {
  const digest = propertyAt(thrown, 'digest');
  return typeof digest === 'string' ? digest.split(';', 2) : [];
}
