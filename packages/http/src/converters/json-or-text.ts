import { contentTypeOf } from './content-type.js';
import type { ResponseConverter } from './converter.js';
import { json } from './json.js';
import { text } from './text.js';

/** For a body that nothing was declared about: goes by its Content-Type. */
export const jsonOrText: ResponseConverter<unknown> = {
  decode(body, head) {
    const { type } = contentTypeOf(head);
    const isJson = type.endsWith('/json') || type.endsWith('+json');
    return (isJson ? json : text).decode(body, head);
  },
};
