import { AsyncLocalStorage } from 'node:async_hooks';
import { randomBytes } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { authorize, currentPrincipal, hasRole, runAs } from '@heddle/auth';
import { bearerContext, currentToken, jwtVerifier } from '@heddle/auth/jwt';
import { connect } from '@heddle/rpc';
import { SignJWT } from 'jose';
import { expect, it, onTestFinished, vi } from 'vitest';
import { expectFault } from './support/expect-fault.js';
import { describeTransports } from './support/transports.js';

const key = randomBytes(32);
const context = bearerContext(
  jwtVerifier({ key, algorithms: ['HS256'], issuer: 'id', audience: 'shop' }),
);
const sign = (claims, secret = key) =>
  new SignJWT({ iss: 'id', aud: 'shop', sub: 'ann', roles: ['clerk'], ...claims })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime('10m')
    .sign(secret);

const whoAmI = async (waitMs = 0) => setTimeout(waitMs).then(() => currentPrincipal()?.id);
const guarded = { context, aspects: authorize(hasRole('clerk')) };
const root = { id: 'root', roles: ['clerk'] };

describeTransports('a bearer token', (start) => {
  it.each([
    ['good', () => sign(), 'ann'],
    ['without the role', () => sign({ roles: [] }), '403 ForbiddenError HEDDLE_FORBIDDEN'],
    ['forged', () => sign({}, randomBytes(32)), '401 UnauthenticatedError HEDDLE_INVALID_TOKEN'],
    ['absent', () => undefined, '401 UnauthenticatedError HEDDLE_UNAUTHENTICATED'],
  ])('that is %s is judged by the provider', async (_, token, expected) => {
    const { remote } = await start({ whoAmI }, { provider: guarded, stub: { token } });
    const outcome = remote.whoAmI().catch(({ status, name, code }) => `${status} ${name} ${code}`);
    expect(await outcome).toBe(expected);
  });

  it('belongs to one call, among many at once', async () => {
    const token = () => sign({ sub: currentPrincipal().id });
    const { remote } = await start({ whoAmI }, { provider: guarded, stub: { token } });
    const ids = Array.from({ length: 50 }, (_, index) => `user-${index}`);
    const seen = ids.map((id, index) => runAs({ id }, () => remote.whoAmI(index % 7)));
    expect(await Promise.all(seen)).toEqual(ids);
  });

  it('can be handed on to the next service', async () => {
    const inner = await start({ whoAmI }, { provider: guarded, stub: { token: currentToken } });
    const outer = await start(
      { ask: () => inner.remote.whoAmI() },
      { provider: { context }, stub: { token: await sign() } },
    );
    expect(await outer.remote.ask()).toBe('ann');
  });

  it.each([
    ['verifies tokens', context],
    ['has no context', undefined],
  ])('is the only way to a principal, if the provider %s', async (_, context) => {
    const metadata = () => ({ principal: JSON.stringify(root) });
    const seen = await runAs(root, async () => {
      const { remote } = await start({ whoAmI }, { provider: { context }, stub: { metadata } });
      return remote.whoAmI();
    });
    expect(seen).toBeUndefined();
  });
});

it('does not lend calls the principal under which the package was loaded', async () => {
  vi.resetModules();
  const { expose } = await runAs(root, () => import('@heddle/rpc'));
  const provider = await expose({ whoAmI }, { name: 'lazy', methods: ['whoAmI'] });
  onTestFinished(() => provider.close());
  expect(await connect({ name: 'lazy' }).whoAmI()).toBeUndefined();
});

describeTransports('a context function', (start) => {
  it.each([
    ['awaits', async (_, next) => void (await next())],
    ['only calls', (_, next) => void next()],
    ['starts', (_, next) => setTimeout(10, undefined, void next())],
  ])('that %s next(), and returns nothing, loses no outcome', async (_, context) => {
    const target = { count: () => 7, fail: () => Promise.reject(new Error('no tea')) };
    const { remote } = await start(target, { provider: { context } });
    expect(await remote.count()).toBe(7);
    await expect(remote.fail()).rejects.toThrow('no tea');
  });

  it('that forgets next() fails the call, which would otherwise seem to have run', async () => {
    const { remote } = await start({ place() {} }, { provider: { context: () => {} } });
    await expect(remote.place()).rejects.toMatchObject({
      code: 'HEDDLE_INVALID_OPTION',
      message: expect.stringMatching(/^orders\.place: .* without calling next\(\)/),
    });
  });
});

describeTransports('metadata', (start) => {
  it('passes through the contexts in order, under lower-case names', async () => {
    const seen = new AsyncLocalStorage();
    const note = (label) => (metadata, next) =>
      seen.run([...(seen.getStore() ?? []), label, { ...metadata }], next);
    const metadata = [
      () => ({ 'X-Tenant': 'old', skipped: undefined, empty: '' }),
      async ({ service, method }) => ({ 'x-tenant': `${service}: ${method}` }),
    ];
    const { remote } = await start(
      { read: () => seen.getStore() },
      { provider: { context: [note('outer'), note('inner')] }, stub: { metadata } },
    );
    const entries = { 'x-tenant': 'orders: read', empty: '' };
    expect(await remote.read()).toEqual(['outer', entries, 'inner', entries]);
  });

  it('does not let a context that one call enters reach the next', async () => {
    const storage = new AsyncLocalStorage();
    const { remote } = await start({
      enter: () => storage.enterWith('first'),
      read: () => storage.getStore(),
    });
    await remote.enter();
    expect(await remote.read()).toBeUndefined();
  });

  it.each([
    [{ token: 'hidden\r\nX-Admin: 1' }, 'UNSENDABLE'],
    [{ token: () => ({ hidden: 1 }) }, 'UNSENDABLE'],
    [{ metadata: () => ({ 'hidden: 1\r\nb': 'c' }) }, 'UNSENDABLE'],
    [{ metadata: () => ({ a: 'hidden ' }) }, 'UNSENDABLE'],
    [{ metadata: () => ({ a: 'hidden €' }) }, 'UNSENDABLE'],
    [{ metadata: () => ({ a: 1 }) }, 'UNSENDABLE'],
    [{ metadata: () => new Map([['a', 'hidden']]) }, 'UNSENDABLE'],
    [{ metadata: () => ({ a: 'hidden'.repeat(6000) }) }, 'TOO_LARGE'],
  ])('that a header cannot hold is refused, and not shown (%#)', async (options, code) => {
    const place = vi.fn();
    const { calling } = await start({ place });
    const remote = connect({ name: 'orders', transport: calling, ...options });
    const error = await expectFault(remote.place(), `HEDDLE_RPC_${code}`, 'place');
    expect(error.message).not.toContain('hidden');
    expect(place).not.toHaveBeenCalled();
  });
});
