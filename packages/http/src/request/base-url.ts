import { kindOf, Refusal } from '../errors/refusal.js';

/** Checks a base URL, and normalises it. No refusal shows it, since it may hold a password. */
export function parseBaseUrl(baseUrl: unknown): string {
  if (typeof baseUrl !== 'string' && !(baseUrl instanceof URL)) {
    throw new Refusal(`"baseUrl" must be a string or a URL, but got ${kindOf(baseUrl)}.`);
  }
  const url = URL.canParse(String(baseUrl)) ? new URL(baseUrl) : undefined;
  if (!url || !isHttp(url)) {
    throw new Refusal('"baseUrl" must be an absolute URL that starts with http:// or https://.');
  }
  if (url.username || url.password) {
    throw new Refusal('"baseUrl" must not hold credentials. Send an Authorization header.');
  }
  if (url.search || url.hash) {
    throw new Refusal(
      '"baseUrl" must not have a query or a fragment. Put a fixed query in the template.',
    );
  }
  return url.origin + url.pathname;
}

export function isHttp(url: URL): boolean {
  return url.protocol === 'http:' || url.protocol === 'https:';
}
