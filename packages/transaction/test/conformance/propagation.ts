import fc from 'fast-check';
import { expect, it } from 'vitest';

const PROPAGATIONS = [
  'required',
  'requires-new',
  'nested',
  'supports',
  'not-supported',
  'mandatory',
  'never',
];

/** A call writes its id, makes its inner calls, writes its id plus 1000, and then may fail. */
function perform(rig, call) {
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
function model(call, committed, isPooled, scope) {
  const { propagation } = call;
  const body = (own) => {
    (own?.rows ?? committed).push(call.id);
    if (!call.inner.every((inner) => model(inner, committed, isPooled, own) || inner.isCaught)) {
      return false;
    }
    (own?.rows ?? committed).push(call.id + 1000);
    return !call.fails;
  };
  const atomically = (destination) => {
    const own = { rows: [], isDoomed: false };
    const isKept = body(own) && !own.isDoomed;
    if (isKept) destination.push(...own.rows);
    return isKept;
  };

  if (propagation === (scope ? 'never' : 'mandatory')) return false;
  if (scope && !isPooled && ['requires-new', 'not-supported'].includes(propagation)) return false;
  if (propagation === 'requires-new') return atomically(committed);
  if (propagation === 'nested') return atomically(scope?.rows ?? committed);
  if (!scope && propagation === 'required') return atomically(committed);
  if (!scope || propagation === 'not-supported') return body(undefined);
  const resolves = body(scope);
  scope.isDoomed ||= !resolves;
  return resolves;
}

async function check(rig, call) {
  await rig.admin('DELETE FROM note');
  const rows = [];
  const resolves = model(call, rows, rig.isPooled);
  const [{ status }] = await Promise.allSettled([perform(rig, call)]);
  expect(
    { resolves: status === 'fulfilled', rows: await rig.notes() },
    JSON.stringify(call),
  ).toEqual({ resolves, rows: rows.sort((a, b) => a - b) });
}

const tree = (depth) =>
  fc.record({
    propagation: fc.constantFrom(...PROPAGATIONS, 'required', 'nested', 'nested'),
    fails: fc.constantFrom(false, false, true),
    isCaught: fc.constantFrom(true, true, false),
    inner: depth === 0 ? fc.constant([]) : fc.array(tree(depth - 1), { maxLength: 3 }),
  });

function numbered(call, counter = { next: 1 }) {
  return { ...call, id: counter.next++, inner: call.inner.map((each) => numbered(each, counter)) };
}

export function propagation(rig) {
  it.each(PROPAGATIONS)('runs each propagation inside %s, as either call fails', async (outer) => {
    for (const propagation of PROPAGATIONS) {
      for (const failing of ['neither', 'inner', 'outer']) {
        const inner = { id: 2, propagation, fails: failing === 'inner', isCaught: true, inner: [] };
        await check(rig, { id: 1, propagation: outer, fails: failing === 'outer', inner: [inner] });
      }
    }
  });

  it('leaves the rows that a model predicts, for random trees of calls', async () => {
    const property = fc.asyncProperty(tree(3), (call) => check(rig, numbered(call)));
    await fc.assert(property, { seed: 4, numRuns: 30 });
  });
}
