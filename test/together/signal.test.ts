import { getEventListeners, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { currentSignal, weave, withSignal } from '@heddle/core';
import { fallback, retry, TimeoutError, timeout } from '@heddle/retry';
import { transactional } from '@heddle/transaction';
import { describe, expect, it, vi } from 'vitest';
import { openNotes } from '../support/notes.js';

const untilAborted = () => once(currentSignal(), 'abort');

describe('the signal of a call', () => {
  it('is undefined if nothing can cancel', async () => {
    expect(await weave(async () => currentSignal(), retry())()).toBeUndefined();
  });

  it('reaches a method that the timed call has called', async () => {
    let wait;
    const load = weave(() => sleep(60_000, null, { signal: currentSignal() }), retry());
    const body = async () => {
      wait = load();
      await wait;
    };
    await expect(weave(body, timeout(5))()).rejects.toThrow(TimeoutError);
    await expect(wait).rejects.toThrow(TimeoutError);
  });

  it('never aborts after a call that ended in time', async () => {
    const signal = await weave(async () => currentSignal(), timeout(10))();
    await sleep(30);
    expect(signal.aborted).toBe(false);
  });

  it('lasts as long as the body, and does not reach what runs after that', async () => {
    const seen = [];
    const body = async () => {
      await untilAborted();
      await sleep(5);
      seen.push(currentSignal().aborted);
      setTimeout(() => seen.push(currentSignal()), 5);
    };
    await expect(weave(body, timeout(5))()).rejects.toThrow(TimeoutError);
    await expect.poll(() => seen).toEqual([true, undefined]);
  });

  it('survives an aspect that passes on other arguments', async () => {
    const rewrite = { name: 'rewrite', around: (_call, proceed) => proceed(['other']) };
    const body = vi.fn(() => Promise.reject(new Error('down')));
    const woven = weave(async () => body(), [timeout(20), rewrite, retry({ delay: 60 })]);
    await expect(woven()).rejects.toThrow(TimeoutError);
    await sleep(100);
    expect(body).toHaveBeenCalledOnce();
  });

  it('is not aborted in a fallback whose caller still waits', async () => {
    const spare = fallback(() => currentSignal()?.aborted ?? false);
    expect(await weave(async () => untilAborted(), [spare, timeout(5)])()).toBe(false);
  });
});

describe('withSignal', () => {
  it('ends the waits of the work', async () => {
    const controller = new AbortController();
    const failing = weave(() => Promise.reject(new Error('down')), retry({ delay: 60_000 }));
    const call = withSignal(controller.signal, failing);
    controller.abort(new Error('left'));
    await expect(call).rejects.toThrow(/left|down/);
  });

  it('leaves no listener on a signal that lasts', async () => {
    const { signal } = new AbortController();
    const timed = weave(async () => currentSignal(), timeout(1000));
    await withSignal(signal, () => Promise.all(Array.from({ length: 50 }, timed)));
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it.each([
    [() => withSignal(new AbortController(), () => {}), /an AbortSignal or undefined/],
    [() => withSignal(undefined, Promise.resolve()), /a function to run/],
  ])('refuses %s', (use, message) => {
    expect(use).toThrow(message);
  });
});

describe('a transaction', () => {
  it.each([
    ['outside', (tx) => [timeout(10), transactional(tx)]],
    ['inside', (tx) => [transactional(tx), timeout(10)]],
  ])('rolls back under a timeout %s it', async (_title, stack) => {
    const { tx, insert, notes } = openNotes();
    const body = async () => {
      insert(1);
      await sleep(30);
    };
    await expect(weave(body, stack(tx))()).rejects.toThrow(TimeoutError);
    await sleep(50);
    expect(notes()).toEqual([]);
  });

  it('is not rejected once it has committed, and its hooks have no abort', async () => {
    const { tx, insert, notes } = openNotes();
    let isAborted;
    const body = async () => {
      insert(1);
      tx.afterCommit(async () => {
        await sleep(150);
        isAborted = currentSignal()?.aborted ?? false;
      });
      return 'saved';
    };
    expect(await weave(body, [timeout(100), transactional(tx)])()).toBe('saved');
    expect([notes(), isAborted]).toEqual([[1], false]);
  });

  it('does not begin after a timeout, but in withSignal(undefined)', async () => {
    const { tx, insert, notes } = openNotes();
    const warned = once(process, 'warning');
    const outcomes = [];
    const body = async () => {
      await untilAborted();
      outcomes.push(await tx.run(async () => insert(1)).catch((error) => error));
      outcomes.push(await withSignal(undefined, () => tx.run(async () => insert(2))));
    };
    await expect(weave(body, timeout(5))()).rejects.toThrow(TimeoutError);
    await expect.poll(() => outcomes).toEqual([expect.any(TimeoutError), undefined]);
    expect(notes()).toEqual([2]);
    expect((await warned)[0].message).toMatch(/withSignal\(undefined/);
  });
});
