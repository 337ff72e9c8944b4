// Node's fetch keeps every chunk that it sends, in case of a redirect, unless it is told to fail at
// one. It then does not show the redirect, which is read from undici's diagnostics channels instead.

import { createSlot } from '@heddle/core/authoring';
import type { RequestBody } from '../request/http-request.js';

const LARGE_BYTES = 16 * 1024 * 1024;

/** Tells which upload made a request. */
const uploads = createSlot<RequestInit>(Symbol('heddle.http.upload'));

interface Exchange {
  readonly request: { readonly method: string; readonly path: string };
  readonly response?: { readonly statusCode: number; readonly headers: readonly Buffer[] };
}

/** Only a Blob can be larger than memory. Other platforms have no undici, and no such fault. */
export function isLargeUpload(body: RequestBody | undefined): boolean {
  if (typeof body !== 'object' || !globalThis.process?.versions?.undici) return false;
  const parts = body instanceof FormData ? [...body.values()] : [body];
  const sizes = parts.map((part) => (part instanceof Blob ? part.size : 0));
  return sizes.reduce((sum, size) => sum + size, 0) > LARGE_BYTES;
}

/** Gives what `send` would with `redirect: 'manual'`, but for the body of a redirect. */
export async function upload(
  send: (url: string, init: RequestInit) => Promise<Response>,
  url: string,
  init: RequestInit,
): Promise<Response> {
  // Not imported, since the package also runs in browsers.
  const { subscribe, unsubscribe } = process.getBuiltinModule('node:diagnostics_channel');
  const { pathname, search } = new URL(url);
  let ours: Exchange['request'] | undefined;
  let answer: Exchange['response'];

  const onCreate = (message: unknown) => {
    const { request } = message as Exchange;
    const isSame = request.method === init.method && request.path === pathname + search;
    if (isSame && uploads.get() === init) ours ??= request;
  };
  const onHeaders = (message: unknown) => {
    const { request, response } = message as Exchange;
    if (request === ours) answer = response;
  };
  subscribe('undici:request:create', onCreate);
  subscribe('undici:request:headers', onHeaders);
  try {
    return await uploads.run(init, () => send(url, { ...init, redirect: 'error', window: null }));
  } catch (error) {
    if (!answer || answer.statusCode < 300 || answer.statusCode > 399) throw error;
    return new Response(null, { status: answer.statusCode, headers: pairsOf(answer.headers) });
  } finally {
    unsubscribe('undici:request:create', onCreate);
    unsubscribe('undici:request:headers', onHeaders);
  }
}

function pairsOf(raw: readonly Buffer[]): [string, string][] {
  const textAt = (index: number) => raw[index]?.toString('latin1') ?? '';
  return Array.from({ length: raw.length / 2 }, (_, at) => [textAt(2 * at), textAt(2 * at + 1)]);
}
