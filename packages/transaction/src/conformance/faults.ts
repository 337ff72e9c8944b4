import assert from 'node:assert/strict';
import type { BeginSettings, TransactionAdapter } from '../adapter.js';
import { overlay } from '../drivers/overlay.js';
import { assertFails, boom, fail, failureOf, gate, type It, ignore, UNKNOWN } from './checks.js';
import type { Rig } from './rig.js';

const STEPS = ['begin', 'commit', 'rollback'] as const;
const fault = new Error('fault');

type Step = (typeof STEPS)[number];

function replacingOnce(
  step: Step,
  adapter: TransactionAdapter<unknown>,
  replacement: (real: () => Promise<unknown>) => Promise<unknown>,
): typeof adapter {
  let isArmed = true;
  return {
    ...adapter,
    createClient: (router) => adapter.createClient(router),
    async connect(onLost) {
      const connection = await adapter.connect(onLost);
      const real = connection[step].bind(connection);
      function replaced(settings: BeginSettings) {
        if (!isArmed) return real(settings);
        isArmed = false;
        return replacement(() => real(settings));
      }
      return overlay(connection, { [step]: replaced });
    },
  };
}

/** Makes one step fail once, in the worst way: with the real transaction left open. */
function failingAt(step: Step, adapter: TransactionAdapter<unknown>): typeof adapter {
  return replacingOnce(step, adapter, async (real) => {
    if (step === 'begin') await real();
    throw fault;
  });
}

/** Never sends the first COMMIT, and never answers it. */
function silentAtCommit(adapter: TransactionAdapter<unknown>): typeof adapter {
  return replacingOnce('commit', adapter, () => gate());
}

export function faults(rig: Rig, it: It): void {
  it('calls the outcome unknown if COMMIT gets no answer, and frees the connection', async () => {
    const { tx, insert } = await rig.another(1, { commitTimeoutMs: 50 }, silentAtCommit);
    await assertFails(
      tx.run(() => insert(1)),
      UNKNOWN,
    );
    await tx.run(() => insert(2), { propagation: 'supports' });
    assert.deepEqual(await rig.notes(), [2]);
  });

  for (const step of STEPS) {
    it(`keeps the first error and a clean pool of one if ${step} fails`, async () => {
      const { tx, insert } = await rig.another(1, {}, (adapter) => failingAt(step, adapter));
      const error = await failureOf(
        tx.run(() => insert(1).then(step === 'rollback' ? fail : ignore)),
      );
      if (step === 'commit') assert.deepEqual([error.code, error.cause], [UNKNOWN, fault]);
      else assert.equal(error, step === 'begin' ? fault : boom);
      await tx.run(() => insert(2));
      assert.deepEqual(await rig.notes(), [2]);
    });
  }
}
