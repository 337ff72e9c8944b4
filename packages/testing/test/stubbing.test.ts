import { explain, weave } from '@heddle/core';
import { anything, callsOf, matching, mock, spy, verify, when } from '@heddle/testing';
import { describe, expect, it } from 'vitest';

describe('a mock', () => {
  it('has every method, and each gives undefined until it is stubbed', () => {
    const users = mock();
    when(users).find(1).thenReturn('Ada');
    expect([users.find(1), users.find(2), users.count()]).toEqual(['Ada', undefined, undefined]);
  });

  it('returns, throws, resolves, rejects and answers in turn, then repeats the last', async () => {
    const [users, error] = [mock(), new Error('down')];
    when(users)
      .find(anything())
      .thenReturn('a')
      .thenThrow(error)
      .thenResolve('b')
      .thenReject(error)
      .thenAnswer((id) => id * 2);
    expect(users.find(1)).toBe('a');
    expect(() => users.find(1)).toThrow(error);
    await expect(users.find(1)).resolves.toBe('b');
    await expect(users.find(1)).rejects.toBe(error);
    expect([users.find(2), users.find(3)]).toEqual([4, 6]);
  });

  it('does not skip answers that are added after some calls', () => {
    const users = mock();
    const stubbing = when(users).next().thenReturn(1);
    expect([users.next(), users.next(), users.next()]).toEqual([1, 1, 1]);
    stubbing.thenReturn(2).thenReturn(3);
    expect([users.next(), users.next()]).toEqual([2, 3]);
  });

  it('prefers the later of two stubs, unless that has no answer', () => {
    const users = mock();
    when(users).find(anything()).thenReturn('anybody');
    when(users)
      .find(matching((id) => id > 10))
      .thenReturn('a newcomer');
    when(users).find(1);
    expect([users.find(1), users.find(11)]).toEqual(['anybody', 'a newcomer']);
  });

  it('shares nothing with another', () => {
    const [one, other] = [mock(), mock()];
    when(one).find().thenReturn(1);
    expect(other.find()).toBeUndefined();
    expect(callsOf(one, 'find')).toEqual([]);
  });

  it('can be awaited, serialised, destructured and given properties', async () => {
    const users = Object.assign(mock(), { region: 'eu' });
    when(users).find(1).thenReturn('Ada');
    const { find } = await users;
    expect([find(1), { find }.find(1)]).toEqual(['Ada', 'Ada']);
    expect(JSON.stringify(users)).toBe('{"region":"eu"}');
  });

  it('returns itself for a fluent interface', () => {
    const query = mock();
    when(query).where(anything()).thenReturn(query);
    expect(query.where('a').where('b')).toBe(query);
    verify(query, { times: 2 }).where(anything());
  });

  it('stands in for a class without running any of it', async () => {
    class Mailer {
      constructor() {
        throw new Error('connected');
      }
      async send() {
        throw new Error('sent');
      }
    }
    const mailer = mock({ extends: Mailer });
    expect(mailer).toBeInstanceOf(Mailer);
    await expect(mailer.send()).resolves.toBeUndefined();
    expect(() => verify(mailer).send('x')).toThrow('Mailer.send');
  });

  it('gives promises from the methods that are said to be async', async () => {
    const users = mock({ methods: ['find', 'count'], async: ['find'] });
    when(users).find(1).thenThrow(new Error('down'));
    await expect(users.find(1)).rejects.toThrow('down');
    expect([users.count(), users.other]).toEqual([undefined, undefined]);
  });

  it('refuses a call without a stub if it is strict, and lists its stubs', () => {
    const users = mock({ name: 'users', strict: true });
    when(users).find(1).thenReturn('Ada');
    expect(users.find(1)).toBe('Ada');
    expect(() => users.find('1')).toThrow(
      expect.objectContaining({
        code: 'HEDDLE_UNSTUBBED_CALL',
        message:
          "users.find('1') matches no stub, and the mock is strict. Its stubs:\n  1. users.find(1)",
      }),
    );
  });

  it('sees each call that an aspect around it makes', () => {
    const users = mock();
    when(users).find().thenReturn(1).thenReturn(2);
    const doubled = weave(users, {
      name: 'twice',
      order: 100,
      around: (_call, go) => [go(), go()],
    });
    expect(doubled.find()).toEqual([1, 2]);
    verify(users, { times: 2 }).find();
  });
});

describe('a spy', () => {
  class Till {
    currency = 'EUR';
    #total = 0;
    add(amount) {
      this.#total += amount;
      return this.#total;
    }
  }
  const greeter = () => ({
    name: () => 'Ada',
    greet() {
      return `Hello, ${this.name()}`;
    },
  });

  it('runs the real methods, with their private state, unless they are stubbed', () => {
    const till = spy(new Till());
    when(till).add(100).thenReturn(-1);
    expect([till.add(1), till.add(100), till.add(2), till.currency]).toEqual([1, -1, 3, 'EUR']);
    expect(callsOf(till, 'add')).toEqual([[1], [100], [2]]);
  });

  it('leaves the object untouched', () => {
    const real = new Till();
    const till = spy(real);
    when(till).add(1).thenReturn(-1);
    expect([real.add(1), explain(real), callsOf(till, 'add')]).toEqual([1, [], []]);
  });

  it('watches a Map and a frozen object', () => {
    const [map, frozen] = [spy(new Map()), spy(Object.freeze(greeter()))];
    expect([map.set('a', 1).get('a'), map.size, frozen.name()]).toEqual([1, 1, 'Ada']);
    verify(map).get('a');
    verify(frozen).name();
  });

  it.each([
    [false, 'Hello, Ada'],
    [true, 'Hello, Grace'],
  ])('with selfCalls %s, greets with "%s"', (selfCalls, greeting) => {
    const watched = spy(greeter(), { selfCalls });
    when(watched).name().thenReturn('Grace');
    expect(watched.greet()).toBe(greeting);
  });

  it('sits outside the aspects of a woven object', () => {
    const around = (_call, proceed) => proceed() + proceed();
    const till = spy(weave(new Till(), { name: 'twice', around }));
    expect(till.add(1)).toBe(3);
    verify(till).add(1);
  });
});

describe('bad input', () => {
  it.each([
    ['when() of a plain object', () => when({}), 'HEDDLE_INVALID_ARGUMENT'],
    ['when() of a result', () => when(mock().find(1)), 'HEDDLE_INVALID_ARGUMENT'],
    ['a method that a spy lacks', () => when(spy({ a() {} })).b(), 'HEDDLE_METHOD_NOT_FOUND'],
    [
      'an answer that is no function',
      () => when(mock()).a().thenAnswer(1),
      'HEDDLE_INVALID_ARGUMENT',
    ],
    ['a predicate that is no function', () => matching(1), 'HEDDLE_INVALID_ARGUMENT'],
    ['a spy on a function', () => spy(() => {}), 'HEDDLE_INVALID_ARGUMENT'],
    ['a class in place of options', () => mock(Map), 'HEDDLE_INVALID_OPTION'],
    ['a misspelt option', () => mock({ strikt: true }), 'HEDDLE_INVALID_OPTION'],
  ])('is refused: %s', (_title, act, code) => {
    expect(act).toThrow(expect.objectContaining({ code }));
  });
});
