import { type Address, RpcError } from '../errors.js';
import { nameRule } from '../rules.js';
import type { Metadata } from '../transport.js';

const MAX_METADATA_BYTES = 32 * 1024;
/** No line break, which would start another header; no space at an end, which would be lost. */
const VALUE = /^(?! )[ -~]*(?<! )$/;

type Entries = Readonly<Record<string, string | undefined>> | undefined;

/** Gives metadata for one call, in the caller's context. An `undefined` entry is left out. */
export type MetadataSource = (call: Address) => Entries | PromiseLike<Entries>;

export type TokenSource = () => string | undefined | PromiseLike<string | undefined>;

export function bearerSource(token: string | TokenSource): MetadataSource {
  return async (address) => {
    const value = typeof token === 'string' ? token : await token();
    if (value === undefined) return undefined;
    if (typeof value === 'string' && value !== '') return { authorization: `Bearer ${value}` };
    throw unsendable(address, 'the token must be a string that is not empty, or undefined.');
  };
}

/** Later sources win. No error shows a value, which may be a credential. */
export async function gatherMetadata(
  sources: readonly MetadataSource[],
  address: Address,
): Promise<Metadata> {
  const metadata: Record<string, string> = Object.create(null);
  let bytes = 0;
  for (const source of sources) {
    const entries = (await source(address)) ?? {};
    if (typeof entries !== 'object' || Symbol.iterator in entries) {
      throw unsendable(address, 'a source of metadata must give a plain object, or undefined.');
    }
    for (const [name, value] of Object.entries(entries)) {
      if (value === undefined) continue;
      checkEntry(name, value, address);
      metadata[name.toLowerCase()] = value;
      bytes += name.length + value.length;
    }
  }
  if (bytes <= MAX_METADATA_BYTES) return metadata;
  const problem = `the metadata has ${bytes} bytes, and the limit is ${MAX_METADATA_BYTES}.`;
  throw new RpcError('HEDDLE_RPC_TOO_LARGE', address, problem);
}

function checkEntry(name: string, value: unknown, address: Address): void {
  if (!nameRule.accepts(name)) {
    throw unsendable(address, `a name in metadata must be ${nameRule.expected}.`);
  }
  if (typeof value === 'string' && VALUE.test(value)) return;
  throw unsendable(
    address,
    `the metadata "${name}" must be a string of printable ASCII, with no space at either end.`,
  );
}

function unsendable(address: Address, problem: string): RpcError {
  return new RpcError('HEDDLE_RPC_UNSENDABLE', address, problem);
}
