import { control, weave } from '@heddle/core';
import type { Verdict } from '@heddle/core/authoring';

type Outcome =
  { readonly result: unknown } | { readonly thrown: unknown; readonly verdict: Verdict };

/**
 * Runs `work`, and gives its result, or its throw with the verdict. That comes from the run and not
 * from `verdictOf`, which cannot tell that a thrown string came from a policy.
 */
export const judged = weave(
  async (work: () => unknown): Promise<Outcome> => ({ result: await work() }),
  {
    name: 'judged',
    around: control((_call, run) =>
      run.attempt({ threw: (thrown) => ({ thrown, verdict: run.verdictOf(thrown) }) }),
    ),
  },
);
