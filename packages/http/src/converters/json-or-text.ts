import type { ResponseConverter } from './converter.js';
import { json } from './json.js';
import { text } from './text.js';

const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i;

/** For a body that nothing was declared about: goes by its Content-Type. */
export const jsonOrText: ResponseConverter<unknown> = {
  decode: (body, head) =>
    (JSON_TYPE.test(head.headers.get('content-type') ?? '') ? json : text).decode(body, head),
};
