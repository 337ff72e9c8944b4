import { control, createWeaver } from '@heddle/core';
import { withShortcut } from '@heddle/core/authoring';
import { describe, expect, it } from 'vitest';
import { expectRefusal, passThrough } from './support/aspects.js';

const UNTIL_HOT = 1100;
const UNSAFE = { code: 'HEDDLE_UNSAFE_ORDER' };

function vaultWith(aspect) {
  const rule = passThrough('rule', { guard: true });
  class Vault {
    @rule read(_id) {
      return 'secret';
    }
    @rule async load() {
      return 'secret';
    }
    open() {}
  }
  return new (createWeaver({ name: 'cache', ...aspect }).subclass(Vault))();
}

describe.each([
  ['a function', (around) => around],
  ['control', (around) => control((call, run) => around(call, () => run.attempt({})))],
  ['withShortcut', (around) => withShortcut(around, () => undefined)],
])('around advice outside a guard, that does not say whether it answers: %s', (_form, make) => {
  it('fails a call that it answers by itself', async () => {
    const vault = vaultWith({ around: make(() => 'stored') });
    expectRefusal(() => vault.read(), UNSAFE.code, /"cache" answered .* Vault.read/);
    await expect(vault.load()).rejects.toMatchObject(UNSAFE);
    expect(vault.open()).toBe('stored');
  });

  it('fails a call that it answers after an await', async () => {
    const vault = vaultWith({ around: make(async () => 'stored') });
    await expect(vault.load()).rejects.toMatchObject(UNSAFE);
  });

  it('may proceed after an await', async () => {
    const around = make((_call, proceed) => Promise.resolve().then(() => proceed()));
    expect(await vaultWith({ around }).load()).toBe('secret');
  });

  it.each([{ order: 1 }, { answers: false }])('is trusted with %o', (settings) => {
    expect(vaultWith({ around: make(() => 'stored'), ...settings }).read()).toBe('stored');
  });
});

it('does not ask the shortcut of such advice', () => {
  const around = withShortcut(
    ({ args }, proceed) => (args[0] === 'known' ? 'stored' : proceed()),
    (_target, id) => (id === 'known' ? 'stored' : undefined),
  );
  const vault = vaultWith({ around });
  for (let call = 0; call < UNTIL_HOT; call++) vault.read('other');
  expectRefusal(() => vault.read('known'), UNSAFE.code, /"cache" answered/);
});
