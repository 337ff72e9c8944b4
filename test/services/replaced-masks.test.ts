import { createWeaver, defineAspect } from '@heddle/core';
import { logged, masker } from '@heddle/logging';
import { traced } from '@heddle/telemetry';
import { describe, expect, it } from 'vitest';
import { capture } from '../../packages/logging/test/support/capture.js';
import { createSdk } from '../../packages/telemetry/test/support/sdk.js';

const refuse = ({ diagnosis, town, password }, room) => {
  throw new Error(`No cure for ${diagnosis} in ${town}, ${room}, with ${password}`);
};
const visit = (patients) =>
  expect(() =>
    patients.find({ diagnosis: 'asthma', town: 'Leeds', password: 'swordfish' }, 'ward-nine'),
  ).toThrow('asthma');

function withOwn(inner) {
  class Patients {
    @inner
    find(...args) {
      refuse(...args);
    }
  }
  return Patients;
}

const under = (aspect, type) => new (createWeaver([aspect]).weaveClass(type))();

/** Each makes an instance on whose method `inner` replaces `outer`. */
const PLACES = {
  "its class's"(outer, inner) {
    @outer
    class Patients {
      @inner
      find(...args) {
        refuse(...args);
      }
    }
    return new Patients();
  },
  "its parent's"(outer, inner) {
    @outer
    class Records {
      find(...args) {
        refuse(...args);
      }
    }
    @inner
    class Patients extends Records {}
    return new Patients();
  },
  "a weaver's": (outer, inner) => under(outer, withOwn(inner)),
  "a weaver's copy with a pointcut": (outer, inner) =>
    under(defineAspect({ ...outer, pointcut: 'find' }), withOwn(inner)),
  "its class's, which replaces a weaver's": (outer, inner, between) =>
    under(outer, PLACES["its class's"](between, inner).constructor),
};

describe.each(Object.entries(PLACES))('an aspect that replaces %s', (_, place) => {
  it.each([{}, { keep: ['diagnosis'] }, { maskText: false }])(
    'logs with both redacts: %j',
    (own) => {
      const { logger, lines } = capture();
      const outer = logged({ logger, redact: ['diagnosis', 1] });
      visit(
        place(outer, logged({ logger, args: true, redact: ['town'], ...own }), logged({ logger })),
      );
      const MASK = '[Redacted]';
      expect(lines).toMatchObject([
        {
          args: [{ diagnosis: MASK, town: MASK, password: MASK }, MASK],
          err: { message: `No cure for ${MASK} in ${MASK}, ${MASK}, with ${MASK}` },
        },
      ]);
    },
  );

  it.each([
    [undefined, 'Leeds'],
    [masker({ redact: ['town'] }), '[Redacted]'],
  ])('traces with both masks (%#)', (mask, town) => {
    const { providers, spans } = createSdk();
    const outer = traced({ ...providers, mask: (text) => text.replaceAll('asthma', '***') });
    visit(place(outer, traced({ ...providers, mask }), traced(providers)));
    expect(spans().map(({ status }) => status.message)).toEqual([
      `No cure for *** in ${town}, ward-nine, with [Redacted]`,
    ]);
  });
});

it('masks no more on a method where the same aspect replaces none', () => {
  const { logger, lines } = capture();
  const inner = logged({ logger, args: true });
  visit(PLACES["its class's"](logged({ logger, redact: ['diagnosis'] }), inner));
  visit(new (withOwn(inner))());
  expect(lines.map(({ args }) => args[0].diagnosis)).toEqual(['[Redacted]', 'asthma']);
});
