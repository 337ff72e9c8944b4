import { kindOf, quote, Refusal } from '../errors/refusal.js';
import { forEachField, isWellFormed, textOf } from './fields.js';
import {
  encodeLiteral,
  encodePathValue,
  encodeQueryValue,
  escapeApostrophes,
} from './percent-encoding.js';

/** Makes the URL of one call. */
export type UrlBuilder = (path: unknown, query: unknown) => string;
type Segment = (path: Readonly<Record<string, unknown>>) => string;

const PLACEHOLDER = /\{([\w-]+)\}/;
// URL parsers resolve these, escaped or not.
const DOT_SEGMENT = /^(?:\.|%2e){1,2}$/i;
const FAULTS: readonly (readonly [RegExp, string])[] = [
  [/^(?:[a-z][a-z\d+.-]*:)?\/\//i, 'must be a path under "baseUrl", not a URL with a host'],
  [/\?.*[{}]/s, 'has a placeholder in its query. Declare query() and pass the value there'],
  [/#/, 'has a fragment, which is never sent. Write a "#" as %23'],
  [/\\/, 'has a backslash. Write it as "/" or %5C'],
  [/%(?![\da-f]{2})/i, 'has a "%" that starts no escape. Write it as %25'],
];

/** Parses a template once. Values are only ever appended to `baseUrl`, never resolved against it. */
export function compileUrl(baseUrl: string, template: unknown): UrlBuilder {
  checkTemplate(template);
  const [route = '', ...rest] = template.split('?');
  const fixedQuery = escapeApostrophes(encodeLiteral(rest.join('?')));
  const root = route === '' ? baseUrl : baseUrl.replace(/\/$/, '');
  const segments = route === '' ? [] : route.replace(/^\//, '').split('/').map(compileSegment);

  return (path, query) => {
    let url = root;
    for (const segment of segments) url += `/${segment(Object(path))}`;
    const search = query === undefined ? fixedQuery : appendQuery(fixedQuery, query);
    return search === '' ? url : `${url}?${search}`;
  };
}

function checkTemplate(template: unknown): asserts template is string {
  if (typeof template !== 'string') {
    throw new Refusal(`the template must be a string, but got ${kindOf(template)}.`);
  }
  if (!isWellFormed(template)) throw new Refusal('the template holds a lone surrogate.');
  for (const [pattern, fault] of FAULTS) {
    if (pattern.test(template)) throw new Refusal(`the template ${fault}.`);
  }
}

function compileSegment(source: string): Segment {
  const pieces = source.split(PLACEHOLDER);
  const names = pieces.filter((_, index) => index % 2 === 1);
  const literals = pieces.filter((_, index) => index % 2 === 0);
  if (literals.some((literal) => /[{}]/.test(literal))) {
    throw new Refusal(
      `the template has a malformed placeholder in ${quote(source)}. ` +
        'Write {name}, with letters, digits, "_" and "-".',
    );
  }
  if (DOT_SEGMENT.test(source)) {
    throw new Refusal(`the template has the segment ${quote(source)}. Shorten "baseUrl" instead.`);
  }
  const [prefix = '', ...suffixes] = literals.map(encodeLiteral);
  if (names.length === 0) return () => prefix;

  return (path) => {
    let segment = prefix;
    for (const [index, name] of names.entries()) segment += fill(path, name) + suffixes[index];
    // The whole segment is judged, since "{a}{b}" makes ".." of two values that are not.
    if (!DOT_SEGMENT.test(segment)) return segment;
    throw new Refusal(
      `the path parameter ${names.map(quote).join(' with ')} makes a segment of "." or "..", ` +
        'which would address another resource.',
    );
  };
}

function fill(path: Readonly<Record<string, unknown>>, name: string): string {
  const text = textOf(path[name], 'path parameter', name);
  if (text !== '') return encodePathValue(text);
  throw new Refusal(
    `the path parameter ${quote(name)} is empty, which would address another resource.`,
  );
}

function appendQuery(fixedQuery: string, query: unknown): string {
  let search = fixedQuery;
  forEachField(query, '"query"', (name, value) => {
    const text = textOf(value, 'query parameter', name);
    search += `${search === '' ? '' : '&'}${encodeQueryValue(name)}=${encodeQueryValue(text)}`;
  });
  return search;
}
