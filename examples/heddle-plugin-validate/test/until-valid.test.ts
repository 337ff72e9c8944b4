import { weave, withSignal } from '@heddle/core';
import { checkAspect } from '@heddle/testing';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { lastIssues, untilValid } from '../src/index.js';

const asking = (body) => weave(async () => body(), untilValid({ result: z.int() }));

it('keeps every rule for aspects', async () => {
  const report = await checkAspect(() => untilValid({ result: z.unknown() }), { kinds: true });
  expect(report.skipped).toEqual([]);
});

it('tells each attempt what was wrong with the one before', async () => {
  const answers = ['{', '"seven"', '7'];
  const told = [];
  const ask = asking(() => JSON.parse(answers[told.push(lastIssues()) - 1]));
  expect(await ask()).toBe(7);
  expect(told).toMatchObject([
    [],
    [{ message: expect.stringContaining('JSON') }],
    [{ code: 'invalid_type' }],
  ]);
  expect(lastIssues()).toEqual([]);
});

it('gives up after three attempts', async () => {
  const body = vi.fn(() => 'seven');
  await expect(asking(body)()).rejects.toMatchObject({ code: 'VALIDATE_BAD_RESULT' });
  expect(body).toHaveBeenCalledTimes(3);
});

it('starts no attempt once the caller has left', async () => {
  const controller = new AbortController();
  const body = vi.fn(() => controller.abort('gone'));
  await expect(withSignal(controller.signal, asking(body))).rejects.toBe('gone');
  expect(body).toHaveBeenCalledTimes(1);
});

it.each([{ cause: { status: 403 } }, { retryable: false }])(
  'does not repeat what the verdict forbids: %j',
  async (fields) => {
    const error = Object.assign(new SyntaxError('no JSON'), fields);
    const body = vi.fn(() => Promise.reject(error));
    await expect(asking(body)()).rejects.toBe(error);
    expect(body).toHaveBeenCalledTimes(1);
  },
);

it('is refused inside a transaction', () => {
  const opens = { name: 'transactional', transaction: 'opens', before() {} };
  expect(() => weave(async () => 7, [opens, untilValid({ result: z.int() })])).toThrow(
    expect.objectContaining({ code: 'HEDDLE_UNSAFE_ORDER' }),
  );
});
