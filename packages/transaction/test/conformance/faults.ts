import { expect, it } from 'vitest';
import { failureOf, UNKNOWN } from '../support/rig.js';

/** Makes one step fail once, in the worst way: with the real transaction left open. */
const failingAt = (step, fault) => (adapter) => {
  let isArmed = true;
  return {
    ...adapter,
    async connect(onLost) {
      const connection = await adapter.connect(onLost);
      const real = connection[step];
      connection[step] = async (settings) => {
        if (!isArmed) return real(settings);
        isArmed = false;
        if (step === 'begin') await real(settings);
        throw fault;
      };
      return connection;
    },
  };
};

export function faults(rig) {
  const fault = new Error('fault');
  const boom = new Error('boom');

  it.each([
    ['begin', fault],
    ['commit', expect.objectContaining({ code: UNKNOWN, cause: fault })],
    ['rollback', boom],
  ])('keeps the first error and a clean pool of one if %s fails', async (step, expected) => {
    const { tx, insert } = await rig.another(1, {}, failingAt(step, fault));
    const call = tx.run(async () => {
      await insert(1);
      if (step === 'rollback') throw boom;
    });
    expect(await failureOf(call)).toEqual(expected);
    await tx.run(() => insert(2));
    expect(await rig.notes()).toEqual([2]);
  });
}
