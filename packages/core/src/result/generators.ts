import { rethrow, whenDone, whenSettled } from '../context/promises.js';
import type { Within } from '../context/storage.js';

type Listener = (valueOrError: unknown) => unknown;

const RESUMPTIONS = ['next', 'return', 'throw'] as const;

/**
 * Returns a generator that behaves as the given one, and reports once how it ended. It is not a
 * `function*`, because its `finally` would miss a `return()` that comes before the first `next()`.
 */
export function watchGenerator(generator: object, returned: Listener, threw: Listener): object {
  const end = once();
  return relay<IteratorResult<unknown>>(generator, (resume) => {
    let step: IteratorResult<unknown>;
    try {
      step = resume();
    } catch (error) {
      end(threw, error);
      throw error;
    }
    if (step.done) end(returned, step.value);
    return step;
  });
}

/** The same for an async generator. Its last step waits for the listener. */
export function watchAsyncGenerator(generator: object, returned: Listener, threw: Listener) {
  const end = once();
  const stepped = (step: unknown) => {
    const { done, value } = step as IteratorResult<unknown>;
    return whenDone(done && end(returned, value), () => step);
  };
  const failed = (error: unknown) => whenDone(end(threw, error), () => rethrow(error));
  return relay<Promise<unknown>>(generator, (resume) => whenSettled(resume(), stepped, failed));
}

/** A generator's body runs in the context of whoever resumes it. This one runs `within` another. */
export function resumeWithin(generator: object, within: Within): object {
  return relay(generator, within);
}

function once(): (listener: Listener, value: unknown) => unknown {
  let hasEnded = false;
  return (listener, value) => {
    if (hasEnded) return undefined;
    hasEnded = true;
    return listener(value);
  };
}

function relay<Step>(generator: object, around: (resume: () => Step) => Step): object {
  const source = generator as Record<(typeof RESUMPTIONS)[number], (value: unknown) => Step>;
  // The prototype brings the tag, the iterator helpers, and a `Symbol.iterator` that gives `this`.
  const relayed: object = Object.create(Object.getPrototypeOf(generator));
  for (const name of RESUMPTIONS) {
    Object.defineProperty(relayed, name, {
      value: (value: unknown) => around(() => source[name](value)),
      writable: true,
      configurable: true,
    });
  }
  return Object.assign(relayed, generator);
}
