import { currentPrincipal, runAs } from '@heddle/auth';
import { cached } from '@heddle/cache';
import { weave } from '@heddle/core';
import { createSlot } from '@heddle/core/authoring';
import { describe, expect, it } from 'vitest';
import { BOTH_KINDS, counter, loader } from './support/loader.js';

class User {
  #tenant;
  constructor(tenant) {
    this.#tenant = tenant;
  }
  get id() {
    return 'ann';
  }
  get tenant() {
    return this.#tenant;
  }
}
class Secretive {
  id = 'ann';
  #tenant;
  constructor(tenant) {
    this.#tenant = tenant;
  }
  tenant() {
    return this.#tenant;
  }
}
const cyclic = (team) => {
  const principal = { id: 'ann', team: { name: team } };
  return Object.assign(principal, { members: [principal] });
};

describe.each(BOTH_KINDS)('entries %s', (_where, create) => {
  it.each([
    ['an id', (id) => ({ id })],
    ['a role', (role) => ({ id: 'ann', roles: [role] })],
    ['a permission', (permission) => ({ id: 'ann', permissions: [permission] })],
    ['other data', (tenant) => ({ id: 'ann', claims: { tenant } })],
    ['a getter', (tenant) => new User(tenant)],
    ['an inherited field', (id) => Object.create({ id })],
    ['a symbol key', (tenant) => ({ id: 'ann', [Symbol.for('tenant')]: tenant })],
    ['data with a cycle', cyclic],
  ])('are kept apart by %s, with a key too', async (_what, principal) => {
    for (const count of [counter(create()), counter(create({ key: () => 'one' }))]) {
      const counts = [];
      for (const each of ['a', 'b', 'a', undefined, undefined]) {
        counts.push(await runAs(each && principal(each), count));
      }
      expect(counts).toEqual([1, 2, 1, 3, 3]);
    }
  });

  it.each([
    ['a private field', (tenant) => new Secretive(tenant)],
    ['a closure', (tenant) => ({ id: 'ann', tenant: () => tenant })],
  ])('go by the very object, if it hides %s', async (_what, principal) => {
    const count = counter(create());
    const [one, other] = [principal('a'), principal('b')];
    const counts = [await runAs(one, count), await runAs(other, count), await runAs(one, count)];
    expect(counts).toEqual([1, 2, 1]);
  });

  it('follow a principal that is changed in place', async () => {
    const count = counter(create());
    const principal = { id: 'ann', roles: ['admin'] };
    await runAs(principal, count);
    principal.roles.pop();
    expect(await runAs(principal, count)).toBe(2);
  });

  it('are kept apart by identity slots, and by no others', async () => {
    const [tenant, trace] = [
      createSlot('test.tenant', { identity: true }),
      createSlot('test.trace'),
    ];
    const count = counter(create());
    const call = (name, id) => tenant.run(name, () => trace.run(id, count));
    expect([await call('a', 1), await call('b', 1), await call('a', 2)]).toEqual([1, 2, 1]);
  });

  it('are not loaded once for two callers', async () => {
    const find = weave(async function find() {
      return currentPrincipal().id;
    }, create());
    const ids = ['ann', 'bob'];
    expect(await Promise.all(ids.map((id) => runAs({ id }, find)))).toEqual(ids);
  });

  it('are evicted for all callers', async () => {
    const cache = create();
    const count = counter(cache);
    const read = async () => [await runAs({ id: 'ann' }, () => count(1)), await count(1)];
    await read();
    await runAs({ id: 'bob' }, () => loader(cache).save(1));
    expect(await read()).toEqual([3, 4]);
  });

  it('are shared if they are for everyone', async () => {
    const count = counter(create({ per: 'everyone' }));
    expect([await runAs({ id: 'ann' }, count), await count()]).toEqual([1, 1]);
  });
});

it('asks who calls once a sync method is hot too', () => {
  const whose = weave((_id) => currentPrincipal()?.id ?? 'nobody', cached());
  for (let call = 0; call < 1100; call++) whose(1);
  expect([runAs({ id: 'ann' }, () => whose(1)), whose(1)]).toEqual(['ann', 'nobody']);
});
