import { isPlainObject } from '@heddle/core/authoring';
import { type Address, type FaultCode, RemoteError, RpcError } from '../errors.js';
import { isTooDeep, TOO_DEEP } from './depth.js';
import { type ErrorFields, fieldsOf } from './error-fields.js';
import { fromJson, toJson } from './json.js';

export const PARSE_ERROR = -32700;
export const INVALID_REQUEST = -32600;
export const METHOD_NOT_FOUND = -32601;
export const INTERNAL_ERROR = -32603;
/** The first of the codes that JSON-RPC leaves to servers. Here: the method threw. */
const THROWN = -32000;

/** The faults that a provider reports. None of them invites another attempt. */
const REPORTED: readonly unknown[] = [
  'HEDDLE_RPC_MALFORMED',
  'HEDDLE_RPC_TOO_LARGE',
  'HEDDLE_RPC_UNSENDABLE',
] satisfies FaultCode[];

/** The id of a request as JSON text, since a number may have more digits than JavaScript keeps. */
export type RequestId = string;
export const NO_ID: RequestId = 'null';

/** Something that is wrong with a message, as opposed to an error of the method. */
export class Fault {
  constructor(
    readonly rpcCode: number,
    readonly code: FaultCode,
    readonly problem: string,
  ) {}
}

/**
 * JSON-RPC demands a result, so `undefined` is sent as `null` and marked by an extra member.
 *
 * @throws `Unsendable` or `TooLarge`
 */
export function writeResult(id: RequestId, result: unknown, maxBytes: number): string {
  const json = result === undefined ? 'null,"undefined":true' : toJson(result, maxBytes);
  return `{"jsonrpc":"2.0","id":${id},"result":${json}}`;
}

export function writeThrown(id: RequestId, { message, ...data }: ErrorFields): string {
  return writeError(id, { code: THROWN, message, data });
}

export function writeFault(id: RequestId, { service, method }: Address, fault: Fault): string {
  const message = `${service}.${method}: ${fault.problem}`;
  const data = { name: 'RpcError', code: fault.code };
  return writeError(id, { code: fault.rpcCode, message, data });
}

function writeError(id: RequestId, error: object): string {
  return `{"jsonrpc":"2.0","id":${id},"error":${JSON.stringify(error)}}`;
}

/** Gives the result of a response, or throws its error. */
export function readResponse(message: string, id: number, address: Address): unknown {
  if (isTooDeep(message)) throw malformed(address, `it is ${TOO_DEEP}`);
  const response = fromJson(message);
  if (!isPlainObject(response) || response.jsonrpc !== '2.0') {
    throw malformed(address, 'it is not JSON-RPC 2.0');
  }
  const { result, error } = response;
  // A provider that could not read the request does not know its id.
  if (response.id !== id && (response.id !== null || error === undefined)) {
    throw malformed(address, 'it answers another request');
  }
  if (error === undefined && result !== undefined) {
    return response.undefined === true ? undefined : result;
  }
  if (result !== undefined || !isPlainObject(error) || typeof error.message !== 'string') {
    throw malformed(address, 'it must have either a result or an error with a message');
  }
  const failure = errorFrom(
    error.code,
    error.message,
    isPlainObject(error.data) ? error.data : {},
    address,
  );
  if (Number.isInteger(error.code))
    Object.defineProperty(failure, 'rpcCode', { value: error.code });
  throw failure;
}

function errorFrom(
  rpcCode: unknown,
  message: string,
  data: Record<string, unknown>,
  address: Address,
) {
  if (rpcCode === THROWN || !REPORTED.includes(data.code)) {
    // A provider that is not Heddle's may have no code but that of JSON-RPC.
    const code = rpcCode === THROWN ? undefined : rpcCode;
    return new RemoteError(address, fieldsOf({ code, ...data, message }));
  }
  const problem = message.replace(`${address.service}.${address.method}: `, '');
  return new RpcError(data.code as FaultCode, address, problem);
}

function malformed(address: Address, why: string): RpcError {
  const problem = `the response is malformed: ${why}. The method may have run.`;
  return new RpcError('HEDDLE_RPC_MALFORMED', address, problem);
}
