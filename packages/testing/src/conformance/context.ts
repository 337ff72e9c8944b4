// The cases of the async context: the caller's slots, and the signal.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { currentSignal, withSignal } from '@heddle/core';
import { createSlot } from '@heddle/core/authoring';
import { Breach, describe, returns } from './outcome.js';
import { EVERY_STYLE, PROMISING, type Scenario } from './scenario.js';

/** How long a body hangs, to give an aspect with a time limit its chance. */
const HANG_MS = 100;
const CALLS = [0, 1, 2];

const caller = createSlot<number>(Symbol('checkAspect'));

/** The calls overlap, since an aspect that queues them may start one in the context of another. */
const keepsSlots: Scenario = {
  styles: EVERY_STYLE,
  async run(probe, argsFor) {
    const seen: { args: readonly unknown[]; slot: number | undefined }[] = [];
    probe.script = ({ args }) => {
      seen.push({ args, slot: caller.get() });
      return returns('a result');
    };
    await Promise.all(CALLS.map((call) => caller.run(call, () => probe.call(argsFor(call)))));
    for (const { args, slot } of seen) {
      // An aspect may change arguments by design. The body then cannot tell whose call it is.
      const call = CALLS.find((each) => isDeepStrictEqual(args, argsFor(each))) ?? slot;
      if (slot !== undefined && slot === call) continue;
      throw new Breach(
        `the body saw ${slot === undefined ? 'an empty slot' : "another caller's slot"}. If ` +
          'proceed() is called from a queue or an event, wrap it in bindContext().',
      );
    }
  },
};

const keepsSignal: Scenario = {
  styles: PROMISING,
  async run(probe, argsFor) {
    const controller = new AbortController();
    let hearing: Promise<boolean> | undefined;
    const hearsAbort = async () => {
      const signal = currentSignal();
      controller.abort();
      await nextTurn();
      return signal?.aborted === true;
    };
    probe.script = () => {
      hearing ??= hearsAbort();
      return hearing.then(() => returns('a result'));
    };
    await withSignal(controller.signal, () => probe.call(argsFor(0)));
    if ((await hearing) !== false) return;
    throw new Breach("the caller's signal aborted, but currentSignal() in the body did not.");
  },
};

export const keepsContext: Scenario[] = [keepsSlots, keepsSignal];

export const abortsWhatItRejects: Scenario = {
  styles: PROMISING,
  async run(probe, argsFor) {
    const running = new Set<{ readonly signal: AbortSignal | undefined }>();
    probe.script = async () => {
      const body = { signal: currentSignal() };
      running.add(body);
      await sleep(HANG_MS);
      running.delete(body);
      return returns('a result');
    };
    const outcome = await probe.call(argsFor(0));
    const left = [...running];
    await nextTurn();
    if (!outcome.failed || left.every(({ signal }) => signal?.aborted)) return;
    throw new Breach(
      `the caller got ${describe(outcome)} while the body ran, and the body's signal did not ` +
        'abort. So its transaction would still commit. Run the body in a Lifetime, and abort that.',
      outcome,
    );
  },
};
