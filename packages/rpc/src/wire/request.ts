import { fromJson, isRecord, toJson } from './json.js';
import {
  Fault,
  INVALID_REQUEST,
  METHOD_NOT_FOUND,
  PARSE_ERROR,
  type RequestId,
} from './response.js';

const MAX_ID_LENGTH = 256;
/** Far below the number of arguments that overflows the stack. */
const MAX_PARAMS = 256;

/** A request as a provider reads it. Without an `id` it is a notification, and gets no response. */
export interface Invocation {
  readonly id: RequestId | undefined;
  readonly args: readonly unknown[] | Fault;
}

/**
 * An `undefined` argument is sent as `null`, and its position is listed in an extra member.
 *
 * @param method A checked name, which needs no escaping.
 * @throws `Unsendable`
 */
export function writeRequest(id: number, method: string, args: readonly unknown[]): string {
  const head = `{"jsonrpc":"2.0","id":${id},"method":"${method}","params":`;
  if (!args.includes(undefined)) return `${head}${toJson(args)}}`;
  const positions = args.flatMap((arg, position) => (arg === undefined ? position : []));
  return `${head}${toJson(args.map((arg) => arg ?? null))},"undefined":[${positions}]}`;
}

/** @param method The method to which the transport delivered the message. */
export function readRequest(message: string, method: string): Invocation {
  const request = fromJson(message);
  if (request === undefined) return malformed(null, 'it is not JSON', PARSE_ERROR);
  if (!isRecord(request)) return malformed(null, 'it is not one object (batches are not served)');

  const { jsonrpc, id, params = [], undefined: positions } = request;
  if (id !== undefined && !isId(id)) {
    return malformed(
      null,
      `"id" is neither a number nor a string of up to ${MAX_ID_LENGTH} characters`,
    );
  }
  if (jsonrpc !== '2.0') return malformed(id ?? null, '"jsonrpc" is not "2.0"');
  if (typeof request.method !== 'string') return malformed(id ?? null, '"method" is not a string');
  // Otherwise whoever may publish to one method's subject could call every method.
  if (request.method !== method) {
    return malformed(id, '"method" is not the one to which it was sent', METHOD_NOT_FOUND);
  }

  const args = isRecord(params) ? [params] : params;
  if (!Array.isArray(args) || args.length > MAX_PARAMS) {
    return malformed(
      id ?? null,
      `"params" is neither an object nor an array of up to ${MAX_PARAMS}`,
    );
  }
  if (positions === undefined) return { id, args };
  if (
    !Array.isArray(positions) ||
    !positions.every((at) => Number.isInteger(at) && args[at] === null)
  ) {
    return malformed(id ?? null, '"undefined" is not a list of positions that hold null');
  }
  for (const position of positions) args[position] = undefined;
  return { id, args };
}

function isId(id: unknown): id is RequestId {
  return (
    id === null || Number.isFinite(id) || (typeof id === 'string' && id.length <= MAX_ID_LENGTH)
  );
}

function malformed(id: RequestId | undefined, why: string, rpcCode = INVALID_REQUEST): Invocation {
  return {
    id,
    args: new Fault(rpcCode, 'HEDDLE_RPC_MALFORMED', `the request is malformed: ${why}.`),
  };
}
