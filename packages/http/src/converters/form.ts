import { forEachField, textOf } from '../request/fields.js';
import type { RequestConverter } from './converter.js';

/** Sends an object, by the rules of a query, or a URLSearchParams, as a URL-encoded form. */
export const form: RequestConverter<object> = {
  contentType: 'application/x-www-form-urlencoded',
  encode(fields) {
    if (fields instanceof URLSearchParams) return fields.toString();
    const encoded = new URLSearchParams();
    forEachField(fields, 'a form body', (name, value) => {
      encoded.append(name, textOf(value, 'form field', name));
    });
    return encoded.toString();
  },
};
