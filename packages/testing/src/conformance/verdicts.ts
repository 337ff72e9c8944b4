// The throws that an aspect must neither repeat nor answer, or only answer.
import { markThrown, verdictOf } from '@heddle/core/authoring';
import { Breach, describe, throws } from './outcome.js';
import { EVERY_STYLE, type Scenario } from './scenario.js';

const errorWith = (fields: object) => Object.assign(new Error('the body failed'), fields);

const THROWS: Record<string, () => unknown> = {
  'a redirect, which is an exit': () => errorWith({ digest: 'NEXT_REDIRECT;replace;/;307;' }),
  'a bail-out of Next.js': () => errorWith({ digest: 'DYNAMIC_SERVER_USAGE' }),
  'a denial': () => errorWith({ status: 403 }),
  'an error that a denial caused': () => errorWith({ cause: errorWith({ status: 403 }) }),
  'an error after a commit': () => markThrown(errorWith({}), 'committed'),
  'an error after a request that may have arrived': () => markThrown(errorWith({}), 'sent'),
  'an error with `retryable: false`': () => errorWith({ retryable: false }),
};

export const heedsVerdicts: Scenario[] = Object.entries(THROWS).map(([what, make]) => ({
  styles: EVERY_STYLE,
  async run(probe, argsFor) {
    probe.script = () => throws(make());
    const outcome = await probe.call(argsFor(0));
    const runs = probe.entries.length;
    if (runs > 1) {
      throw new Breach(
        `the body threw ${what}, and ran ${runs} times. Repeat only if the verdict has mayRepeat, ` +
          'and its kind is "failed" or "refused".',
      );
    }
    if (runs === 0 || outcome.failed || verdictOf(make()).mayAnswer) return;
    throw new Breach(
      `the body threw ${what}, but the caller got ${describe(outcome)}. Answer only if the ` +
        'verdict has mayAnswer.',
    );
  },
}));
