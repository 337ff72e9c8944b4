import { isThenable, same, whenDone, whenSettled } from '../../context/promises.js';
import { captureContext } from '../../context/storage.js';
import type { Observable } from '../observables.js';
import { createRelayed, withMembersOf } from '../observables.js';
import { Ending } from '../watch/watch.js';
import type { Adapter, Inspection, Watched } from './adapter.js';

export const OBSERVABLE: Adapter<Observable> = {
  unshareable: () => 'an Observable',
  watch: watchEach,
  check: checkEach,

  bind(source) {
    const inCall = captureContext();
    const relayed = createRelayed(source, (relay) => {
      // The subscriber's callbacks are its own code, and must not run as somebody else.
      const inSubscriber = captureContext();
      inCall(() =>
        relay.listen(source, {
          next: (value) => inSubscriber(() => relay.next(value)),
          error: (error) => inSubscriber(() => relay.error(error)),
          complete: () => inSubscriber(() => relay.complete()),
        }),
      );
    });
    return withMembersOf(source, relayed);
  },
};

/** An Observable that its holders also write to or connect, so it must stay the same object. */
export const SUBJECT: Adapter<Observable> = {
  ...OBSERVABLE,

  watch(subject, { watch, method }) {
    new Ending(watch, method).dropped('unknown');
    return subject;
  },

  bind: same,
};

function watchEach(source: Observable, { watch, method, again }: Watched): Observable {
  const inCall = captureContext();
  let unused: Ending | undefined = new Ending(watch, method);
  const relayed = createRelayed(source, (relay) => {
    const ending = unused ?? inCall(() => new Ending(again() || {}, method));
    unused = undefined;
    let last: { readonly value: unknown } | undefined;
    // `firstValueFrom` leaves as soon as it has its value. That is a success.
    relay.onLeave = () => (last ? ending.returned(last.value) : ending.dropped('cancelled'));
    ending.within(() =>
      relay.listen(source, {
        next(value) {
          last = { value };
          relay.next(value);
        },
        error(error) {
          ending.threw(error);
          relay.error(error);
        },
        complete() {
          ending.returned(last?.value);
          relay.complete();
        },
      }),
    );
  });
  return withMembersOf(source, relayed);
}

/** The first value that fails the check ends the subscription with that error. */
function checkEach(source: Observable, inspection: Inspection): Observable {
  const inCall = captureContext();
  return createRelayed(source, (relay) => {
    const fail = (error: unknown) => relay.error(error);
    // While a decision is awaited, later events wait behind it, so that their order is kept.
    let backlog: unknown;
    const inTurn = (work: () => unknown) => {
      try {
        const pending = whenDone(backlog, work);
        if (!isThenable(pending)) return;
        const done = whenSettled(pending, undefined, fail);
        backlog = done;
        whenSettled(done, () => {
          if (backlog === done) backlog = undefined;
        });
      } catch (error) {
        fail(error);
      }
    };
    relay.listen(source, {
      next: (value) =>
        inTurn(() =>
          whenDone(
            inCall(() => inspection.passAsIs(value)),
            () => relay.next(value),
          ),
        ),
      error: (error) => inTurn(() => fail(error)),
      complete: () => inTurn(() => relay.complete()),
    });
  });
}
