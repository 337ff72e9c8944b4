import { isPlainObject } from '@heddle/core/authoring';
import { isTooDeep, TOO_DEEP } from './depth.js';
import { fromJson, toJson } from './json.js';
import {
  Fault,
  INVALID_REQUEST,
  METHOD_NOT_FOUND,
  NO_ID,
  PARSE_ERROR,
  type RequestId,
} from './response.js';

const MAX_ID_LENGTH = 256;
/** Far below the number of arguments that overflows the stack. */
const MAX_PARAMS = 256;
const STRING_OR_NUMBER = /"([^"]*)"|(-?\d[\d.eE+-]*)/g;

/** A request as a provider reads it. Without an `id` it is a notification, and gets no response. */
export interface Invocation {
  readonly id: RequestId | undefined;
  readonly args: readonly unknown[] | Fault;
}

/**
 * An `undefined` argument is sent as `null`, and its position is listed in an extra member.
 *
 * @param method A checked name, which needs no escaping.
 * @throws `Unsendable` or `TooLarge`
 */
export function writeRequest(
  id: number,
  method: string,
  args: readonly unknown[],
  maxBytes: number,
): string {
  const head = `{"jsonrpc":"2.0","id":${id},"method":"${method}","params":`;
  if (!args.includes(undefined)) return `${head}${toJson(args, maxBytes)}}`;
  const positions = args.flatMap((arg, position) => (arg === undefined ? position : []));
  return `${head}${toJson(
    args.map((arg) => arg ?? null),
    maxBytes,
  )},"undefined":[${positions}]}`;
}

/** @param method The method to which the transport delivered the message. */
export function readRequest(message: string, method: string): Invocation {
  if (isTooDeep(message)) return malformed(NO_ID, `it is ${TOO_DEEP}`);
  const request = fromJson(message);
  if (request === undefined) return malformed(NO_ID, 'it is not JSON', PARSE_ERROR);
  if (!isPlainObject(request))
    return malformed(NO_ID, 'it is not one object (batches are not served)');

  const { jsonrpc, params = [], undefined: positions } = request;
  const id = request.id === undefined ? undefined : idOf(request.id, message);
  if (id === false) {
    return malformed(
      NO_ID,
      `"id" is neither a number nor a string of up to ${MAX_ID_LENGTH} characters`,
    );
  }
  if (jsonrpc !== '2.0') return malformed(id ?? NO_ID, '"jsonrpc" is not "2.0"');
  if (typeof request.method !== 'string') return malformed(id ?? NO_ID, '"method" is not a string');
  // Otherwise whoever may publish to one method's subject could call every method.
  if (request.method !== method) {
    return malformed(id, '"method" is not the one to which it was sent', METHOD_NOT_FOUND);
  }

  const args = isPlainObject(params) ? [params] : params;
  if (!Array.isArray(args) || args.length > MAX_PARAMS) {
    return malformed(
      id ?? NO_ID,
      `"params" is neither an object nor an array of up to ${MAX_PARAMS}`,
    );
  }
  if (positions === undefined) return { id, args };
  if (
    !Array.isArray(positions) ||
    !positions.every((at) => Number.isInteger(at) && args[at] === null)
  ) {
    return malformed(id ?? NO_ID, '"undefined" is not a list of positions that hold null');
  }
  for (const position of positions) args[position] = undefined;
  return { id, args };
}

/** Gives `false` for what cannot be an id. */
function idOf(id: unknown, message: string): RequestId | false {
  if (id === null || Number.isSafeInteger(id)) return String(id);
  if (typeof id === 'string') return id.length <= MAX_ID_LENGTH && JSON.stringify(id);
  if (!Number.isFinite(id)) return false;
  // `JSON.parse` has rounded it. With every number in quotes, it gives the digits as they came.
  const quoted = message.replace(/\\./g, '_').replace(STRING_OR_NUMBER, '"$1$2"');
  const digits: string = JSON.parse(quoted).id ?? String(id);
  return digits.length <= MAX_ID_LENGTH && digits;
}

function malformed(id: RequestId | undefined, why: string, rpcCode = INVALID_REQUEST): Invocation {
  return {
    id,
    args: new Fault(rpcCode, 'HEDDLE_RPC_MALFORMED', `the request is malformed: ${why}.`),
  };
}
