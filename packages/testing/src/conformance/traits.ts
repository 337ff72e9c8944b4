// Heddle orders aspects by their traits, so what an aspect does must be what it says.
import { isDeepStrictEqual } from 'node:util';
import type { Traits } from '@heddle/core';
import { currentIdentity } from '@heddle/core/authoring';
import { Breach, returns, throws } from './outcome.js';
import { EVERY_STYLE, type Scenario } from './scenario.js';

const saysThatItAnswers: Scenario = {
  styles: EVERY_STYLE,
  async run(probe, argsFor) {
    if (probe.traits.some(({ answers }) => answers)) return;
    // Two at once may share one run, and a third may be given what was kept.
    const call = () => probe.call(argsFor(0));
    const outcomes = [...(await Promise.all([call(), call()])), await call()];
    if (outcomes.filter(({ failed }) => !failed).length <= probe.entries.length) return;
    throw new Breach(
      'a call got a result for which the body had not run. Set `answers: true`, so that the ' +
        'aspect runs inside the guards.',
    );
  },
};

/** An aspect that opens the transaction may run it again by itself. */
const isOutside = ({ transaction }: Traits) =>
  transaction === 'outside' || transaction === 'opens' || transaction === 'opens-read-only';

const saysThatItGoesOn: Scenario[] = [
  () => returns('a result'),
  () => throws(new Error('the body failed')),
  () => throws(Object.assign(new Error('the service is busy'), { status: 503 })),
].map((script) => ({
  styles: EVERY_STYLE,
  async run(probe, argsFor) {
    if (probe.traits.some(isOutside)) return;
    probe.script = script;
    const outcome = await probe.call(argsFor(0));
    const runs = probe.entries.length;
    const hasRecovered = runs === 1 && script().failed && !outcome.failed;
    if (runs <= 1 && !hasRecovered) return;
    const what = hasRecovered ? 'failed, and the caller got a result' : `ran ${runs} times`;
    throw new Breach(
      `the body ${what}. Set \`transaction: 'outside'\`, or a transaction would commit the ` +
        'writes of every attempt.',
    );
  },
}));

const saysThatItIdentifies: Scenario = {
  styles: EVERY_STYLE,
  async run(probe, argsFor) {
    if (probe.traits.some(({ identifies }) => identifies)) return;
    const outside = currentIdentity();
    let inside = outside;
    probe.script = () => {
      inside = currentIdentity();
      return returns('a result');
    };
    await probe.call(argsFor(0));
    if (isDeepStrictEqual(inside, outside)) return;
    throw new Breach(
      'the body ran as another caller. Set `identifies: true`, so that the aspect runs outside ' +
        'guards and caches.',
    );
  },
};

export const hasTrueTraits = [saysThatItAnswers, ...saysThatItGoesOn, saysThatItIdentifies];
