import { cancellationOf } from '@heddle/core/authoring';
import type { Plan } from '../endpoint/plan.js';
import { locate } from '../errors/endpoint-error.js';
import { buildRequest } from '../request/build-request.js';
import { type CallArgs, readCallArgs } from '../request/call-args.js';
import { readResponse } from '../response/read-response.js';
import { Attempt } from './attempt.js';

/** One attempt, from the call's argument to its result: the body of every method of a client. */
export async function execute(plan: Plan, argument: unknown): Promise<unknown> {
  let args: CallArgs;
  try {
    args = readCallArgs(argument, plan.accepted);
  } catch (error) {
    throw locate(plan, 'HEDDLE_INVALID_ARGUMENT', error);
  }
  const attempt = new Attempt(plan, cancellationOf([], args.signal));
  return await attempt.run(async () => {
    const request = await buildRequest(plan, args, attempt.signal);
    const response = await plan.transport(request, attempt.delivery);
    const body = await readResponse(plan, response, attempt);
    if (!plan.isWhole) return body;
    const { status, headers, url } = response;
    return { status, headers, url: url || request.url, body };
  });
}
