const UNRESERVED = /^[\w.~-]*$/;
// "$&,:=@" mean nothing in a segment. ";" stays escaped, since servlet containers climb at "..;",
// and "+" does, since some servers read it as a space.
const HARMLESS_IN_SEGMENT = /%(?:24|26|2C|3A|3D|40)/g;

export function encodePathValue(text: string): string {
  if (UNRESERVED.test(text)) return text;
  return encodeURIComponent(text).replace(HARMLESS_IN_SEGMENT, decodeURIComponent);
}

export function encodeQueryValue(text: string): string {
  return UNRESERVED.test(text) ? text : escapeApostrophes(encodeURIComponent(text));
}

/** Encodes a template's own text, and keeps the escapes that it already has. */
export function encodeLiteral(text: string): string {
  return text.replace(/[^\w.~!$&'()*+,;=:@/?%[\]-]+/g, encodeURIComponent);
}

/** `fetch` does this to a query. Doing it first lets an interceptor sign the URL that is sent. */
export function escapeApostrophes(query: string): string {
  return query.replaceAll("'", '%27');
}
