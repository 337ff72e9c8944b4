import {
  anything,
  callsOf,
  inOrder,
  matching,
  mock,
  spy,
  verify,
  verifyNoMoreCalls,
  when,
} from '@heddle/testing';
import { describe, expect, it } from 'vitest';

const failure = (...lines) =>
  expect.objectContaining({ code: 'HEDDLE_VERIFICATION_FAILED', message: lines.join('\n') });

function mailerThatSent(...recipients) {
  const mailer = mock({ name: 'mailer' });
  for (const recipient of recipients) mailer.send(recipient);
  return mailer;
}

describe('verify', () => {
  it.each([
    [undefined, [1], 'once'],
    [{ times: 0 }, [0], '0 times'],
    [{ times: 2 }, [2], '2 times'],
    [{ atLeast: 2 }, [2, 3], 'at least 2 times'],
    [{ atMost: 1 }, [0, 1], 'at most once'],
    [{ atLeast: 1, atMost: 2 }, [1, 2], '1 to 2 times'],
  ])('with %o accepts the counts %o', (options, accepted, wording) => {
    for (const count of [0, 1, 2, 3]) {
      const mailer = mailerThatSent('grace', ...Array(count).fill('ada'));
      const check = () => verify(mailer, options).send('ada');
      if (accepted.includes(count)) expect(check).not.toThrow();
      else expect(check).toThrow(`to be called ${wording}, but`);
    }
  });

  it('lists the calls that did happen', () => {
    const mailer = mailerThatSent({ to: 'grace' });
    mailer.close(new Error('bye'));
    expect(() => verify(mailer).send({ to: matching((to) => to === 'ada', 'Ada') })).toThrow(
      failure(
        'Expected mailer.send({ to: matching(Ada) }) to be called once, but it was called 0 times. The calls:',
        "  1. mailer.send({ to: 'grace' })",
        '  2. mailer.close(Error: bye)',
      ),
    );
  });

  it('does not count stubbing as a call', () => {
    const mailer = mailerThatSent();
    when(mailer).send('ada').thenReturn(true);
    expect(() => verify(mailer).send('ada')).toThrow('0 times. The calls: none.');
  });

  it('cuts a long list short, but keeps the calls to the method in question', () => {
    const mailer = mailerThatSent(...Array(1000).fill('x'.repeat(5000)));
    mailer.close(1);
    const cut = /^[\s\S]{0,11000}1001\. mailer\.close\(1\)\n {2}and 971 more$/;
    expect(() => verify(mailer).close(2)).toThrow(cut);
  });

  it.each(['sned', 'toString', 'constructor', 'count'])(
    'refuses %s, which is not recorded',
    (name) => {
      const mailer = spy({ count: 1, send() {} });
      const refusal = expect.objectContaining({ code: 'HEDDLE_METHOD_NOT_FOUND' });
      expect(() => verify(mailer, { times: 0 })[name]()).toThrow(refusal);
      expect(() => callsOf(mailer, name)).toThrow(refusal);
    },
  );

  it.each([2, { times: -1 }, { times: 1.5 }, { times: 1, atMost: 2 }, { atLeast: 2, atMost: 1 }])(
    'refuses the count %o',
    (options) => {
      expect(() => verify(mock(), options)).toThrow(
        expect.objectContaining({ code: 'HEDDLE_INVALID_OPTION' }),
      );
    },
  );
});

describe('inOrder', () => {
  function placeOrder() {
    const [db, mailer] = [mock({ name: 'db' }), mock({ name: 'mailer' })];
    db.begin();
    mailer.send('ada');
    db.commit();
    return { db, mailer };
  }

  it('follows calls across mocks, and lets others come between', () => {
    const { db, mailer } = placeOrder();
    const order = inOrder();
    order.verify(db).begin();
    order.verify(db).commit();
    expect(() => order.verify(mailer).send(anything())).toThrow(
      failure(
        'Expected mailer.send(anything()) to be called after db.commit(), but it was not. The calls:',
        '  1. db.begin()',
        "  2. mailer.send('ada')",
        '  3. db.commit()',
      ),
    );
  });

  it('uses each call once', () => {
    const [mailer, order] = [mailerThatSent('ada', 'ada'), inOrder()];
    order.verify(mailer).send('ada');
    order.verify(mailer).send('ada');
    expect(() => order.verify(mailer).send('ada')).toThrow('but it was not');
  });

  it('refuses a count, which it would not check', () => {
    expect(() => inOrder().verify(mock(), { times: 2 })).toThrow('repeat the step');
  });

  it('counts towards verifyNoMoreCalls, as verify does', () => {
    const { db, mailer } = placeOrder();
    inOrder().verify(db).begin();
    verify(mailer).send('ada');
    expect(() => verifyNoMoreCalls(db, mailer)).toThrow(
      failure('Expected no more calls, but these were not verified:', '  1. db.commit()'),
    );
    verify(db).commit();
    expect(() => verifyNoMoreCalls(db, mailer)).not.toThrow();
  });
});
