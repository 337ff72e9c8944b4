import { control, createWeaver, defineAspect } from '@heddle/core';
import knex from 'knex';
import { firstValueFrom, of } from 'rxjs';
import { afterAll, describe, expect, it } from 'vitest';

const UNSAFE = { code: 'HEDDLE_UNSAFE_ORDER' };

const db = knex({
  client: 'better-sqlite3',
  connection: { filename: ':memory:' },
  useNullAsDefault: true,
});
afterAll(() => db.destroy());

function createVault() {
  const rule = defineAspect({ name: 'rule', guard: true, before() {} });
  class Vault {
    @rule query() {
      return db.select(db.raw("'secret' AS text"));
    }
    @rule watch() {
      return of('secret');
    }
  }
  const state = { mode: 'at once' };
  const around = control((_call, run) => {
    if (state.mode === 'answers') return 'stored';
    if (state.mode === 'at once') return run.attempt({});
    return Promise.resolve().then(() => run.attempt({}));
  });
  return [new (createWeaver({ name: 'cache', around }).subclass(Vault))(), state];
}

describe("a weaver's policy outside a guard, that does not say whether it answers", () => {
  it('leaves a builder unstarted, and fails it if the policy answers', async () => {
    const [vault, state] = createVault();
    expect(await vault.query().first()).toEqual({ text: 'secret' });

    state.mode = 'waits';
    const sent = [];
    db.on('query', ({ sql }) => sent.push(sql));
    const query = vault.query().first();
    await new Promise(setImmediate);
    expect(sent).toEqual([]);
    expect([await query, sent.length]).toEqual([{ text: 'secret' }, 1]);

    state.mode = 'answers';
    await expect(Promise.resolve(vault.query())).rejects.toMatchObject(UNSAFE);
  });

  it('keeps an Observable, and fails it if the policy answers', async () => {
    const [vault, state] = createVault();
    expect(await firstValueFrom(vault.watch())).toBe('secret');
    state.mode = 'waits';
    expect(await firstValueFrom(vault.watch())).toBe('secret');
    state.mode = 'answers';
    await expect(firstValueFrom(vault.watch())).rejects.toMatchObject(UNSAFE);
  });
});
