import { type ContentType, parse } from 'content-type';
import type { ResponseHead } from '../response/http-response.js';

/** If a server sent the header twice, `Headers` joins both with a comma. The first one counts. */
export function contentTypeOf({ headers }: ResponseHead): ContentType {
  return parse(headers.get('content-type') ?? '', { comma: true });
}
