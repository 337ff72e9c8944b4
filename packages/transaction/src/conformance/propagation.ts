import assert from 'node:assert/strict';
import { PROPAGATIONS, type Propagation } from '../options.js';
import type { It } from './checks.js';
import type { Rig } from './rig.js';

interface Call {
  readonly id: number;
  readonly propagation: Propagation;
  readonly fails: boolean;
  readonly isCaught?: boolean;
  readonly inner: readonly Call[];
}

interface ModelScope {
  readonly rows: number[];
  isDoomed: boolean;
}

/** A call writes its id, makes its inner calls, writes its id plus 1000, and then may fail. */
function perform(rig: Rig, call: Call): Promise<void> {
  const body = async () => {
    await rig.insert(call.id);
    for (const inner of call.inner) {
      await perform(rig, inner).catch((error) => {
        if (!inner.isCaught) throw error;
      });
    }
    await rig.insert(call.id + 1000);
    if (call.fails) throw new Error('planned');
  };
  return rig.tx.run(body, { propagation: call.propagation });
}

/** Spring's rules on plain arrays. Returns whether the call resolves. */
function model(call: Call, committed: number[], rig: Rig, scope?: ModelScope): boolean {
  const { propagation } = call;
  const { isPooled } = rig.subject;
  const body = (own: ModelScope | undefined) => {
    (own?.rows ?? committed).push(call.id);
    if (!call.inner.every((inner) => model(inner, committed, rig, own) || inner.isCaught)) {
      return false;
    }
    (own?.rows ?? committed).push(call.id + 1000);
    return !call.fails;
  };
  const atomically = (destination: number[]) => {
    const own: ModelScope = { rows: [], isDoomed: false };
    const isKept = body(own) && !own.isDoomed;
    if (isKept) destination.push(...own.rows);
    return isKept;
  };

  if (propagation === (scope ? 'never' : 'mandatory')) return false;
  if (scope && !isPooled && ['requires-new', 'not-supported'].includes(propagation)) return false;
  if (scope && !rig.hasSavepoints && propagation === 'nested') return false;
  if (propagation === 'requires-new') return atomically(committed);
  if (propagation === 'nested') return atomically(scope?.rows ?? committed);
  if (!scope && propagation === 'required') return atomically(committed);
  if (!scope || propagation === 'not-supported') return body(undefined);
  const resolves = body(scope);
  scope.isDoomed ||= !resolves;
  return resolves;
}

async function check(rig: Rig, call: Call): Promise<void> {
  await rig.clear();
  const rows: number[] = [];
  const resolves = model(call, rows, rig);
  const [{ status }] = await Promise.allSettled([perform(rig, call)]);
  assert.deepEqual(
    { call, resolves: status === 'fulfilled', rows: await rig.notes() },
    { call, resolves, rows: rows.sort((a, b) => a - b) },
  );
}

/** The same trees on every run, so that a failure can be repeated. */
function randomTrees(count: number): Call[] {
  let state = 4;
  let id = 0;
  function pick<Value>(...values: Value[]): Value {
    state = (state * 48_271) % 2_147_483_647;
    return values[state % values.length] as Value;
  }
  const tree = (depth: number): Call => ({
    id: ++id,
    propagation: pick<Propagation>(...PROPAGATIONS, 'required', 'nested', 'nested'),
    fails: pick(false, false, true),
    isCaught: pick(true, true, false),
    inner: Array.from({ length: depth === 0 ? 0 : pick(0, 1, 2, 3) }, () => tree(depth - 1)),
  });
  return Array.from({ length: count }, () => tree(3));
}

export function propagation(rig: Rig, it: It): void {
  for (const outer of PROPAGATIONS) {
    it(`runs each propagation inside ${outer}, as either call fails`, async () => {
      for (const propagation of PROPAGATIONS) {
        for (const failing of ['neither', 'inner', 'outer']) {
          const inner = {
            id: 2,
            propagation,
            fails: failing === 'inner',
            isCaught: true,
            inner: [],
          };
          await check(rig, {
            id: 1,
            propagation: outer,
            fails: failing === 'outer',
            inner: [inner],
          });
        }
      }
    });
  }

  it('leaves the rows that a model predicts, for random trees of calls', async () => {
    for (const call of randomTrees(30)) await check(rig, call);
  });
}
