import { authorize, hasRole, runAs, UnauthenticatedError } from '@heddle/auth';
import { weave } from '@heddle/core';
import { fallback, retry } from '@heddle/retry';
import { expect, it, vi } from 'vitest';
import { describeTransports, errorOf } from './support/transports.js';

const raise = (thrown) => {
  throw thrown;
};
const failure = (fields) => Object.assign(new Error('break-glass is needed'), fields);
class BreakGlassError extends Error {
  code = 'BREAK_GLASS';
}

const under = (policy) => () =>
  runAs(
    { id: 'bob' },
    weave(async () => {}, authorize(policy)),
  );
const wrapping = (work) => () =>
  work().catch((cause) => raise(new Error(`Payroll: ${cause.reason}`, { cause })));
const asNobody = weave(async () => {}, authorize(hasRole('break-glass')));

const FORBIDDEN = [403, 'ForbiddenError', 'HEDDLE_FORBIDDEN', 'Access is denied.'];
const NOBODY = [
  401,
  'UnauthenticatedError',
  'HEDDLE_UNAUTHENTICATED',
  'Authentication is required.',
];

describeTransports('what a caller learns', (start) => {
  it.each([
    ['a rule', under(hasRole('break-glass')), FORBIDDEN],
    ['a missing principal', asNobody, NOBODY],
    ["a policy's own error", under(() => raise(new BreakGlassError('break-glass'))), FORBIDDEN],
    ["a policy's rejection", under(async () => raise(failure({ status: 503 }))), FORBIDDEN],
    ["a policy's string", under(() => raise('break-glass is needed')), FORBIDDEN],
    [
      "a policy's redirect",
      under(() => raise(failure({ digest: 'NEXT_REDIRECT;;/a' }))),
      FORBIDDEN,
    ],
    ['a wrapped 403', wrapping(under(hasRole('break-glass'))), FORBIDDEN],
    ['a wrapped 401', wrapping(asNobody), NOBODY],
    ["the method's own 403", () => raise(failure({ statusCode: 403, code: 'PAYROLL' })), FORBIDDEN],
    [
      'a refused token',
      () => raise(new UnauthenticatedError('wrong audience', 'HEDDLE_INVALID_TOKEN')),
      [401, 'UnauthenticatedError', 'HEDDLE_INVALID_TOKEN', 'The token is refused.'],
    ],
  ])('of %s is that it is denied', async (_, work, [status, name, code, message]) => {
    const pay = vi.fn(work);
    const aspects = [fallback(() => 'a stand-in'), retry({ delay: 0 })];
    const { remote, calling } = await start({ pay }, { stub: { aspects, idempotent: ['pay'] } });
    expect(await errorOf(remote.pay())).toMatchObject({ status, name, code, message });
    expect(pay).toHaveBeenCalledTimes(1);

    const request = { service: 'orders', method: 'pay', metadata: {} };
    const sent = '{"jsonrpc":"2.0","id":1,"method":"pay"}';
    const { error } = JSON.parse(await calling.request({ ...request, message: sent }, 10_000));
    expect(error).toEqual({ code: -32000, message, data: { name, code, status } });
  });

  it('of a string that a policy threw in an earlier call is that string', async () => {
    const { remote } = await start({
      pay: under(() => raise('closed')),
      ask: () => raise('closed'),
    });
    expect(await errorOf(remote.pay())).toMatchObject({ status: 403 });
    expect((await errorOf(remote.ask())).message).toBe('closed');
  });

  it.each([
    ['a URL', () => new Request('https://app:swordfish@127.0.0.1/'), 'https://[Redacted]@127'],
    ['a thrown string', () => raise('Refused: password=swordfish'), 'Refused: password='],
    ['an argument', ({ password }) => raise(new Error(`${password} is weak`)), 'is weak'],
    ['the token', () => raise(new Error('Nobody has marlin-token')), 'Nobody has'],
    [
      'a field',
      () => raise(failure({ message: 'No tuna-fish', cause: { pin: 'tuna-fish' } })),
      'No ',
    ],
    ['the cut', ({ password }) => raise(new Error('. '.repeat(4093) + password)), '. . ['],
  ])('of an error is its message, without the secret in %s', async (_, logIn, kept) => {
    const { remote } = await start({ logIn }, { stub: { token: 'marlin-token' } });
    const { message } = await errorOf(remote.logIn({ password: 'hidden-word' }));
    expect(message).toContain(kept);
    expect(message).not.toMatch(/swordf|hidden|marlin|tuna/);
  });
});
