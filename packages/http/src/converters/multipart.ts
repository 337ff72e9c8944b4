import { forEachField, textOf } from '../request/fields.js';
import type { RequestConverter } from './converter.js';

/** Sends a FormData, or an object whose fields may also be Blobs and Files, as multipart. */
export const multipart: RequestConverter<object> = {
  encode(fields) {
    if (fields instanceof FormData) return fields;
    const parts = new FormData();
    forEachField(fields, 'a multipart body', (name, value) => {
      parts.append(name, value instanceof Blob ? value : textOf(value, 'non-Blob part', name));
    });
    return parts;
  },
};
