import { rethrow, whenDone } from './promises.js';

type Listener = (valueOrError: unknown) => unknown;

const RESUMPTIONS = ['next', 'return', 'throw'] as const;

/**
 * A generator that behaves as the given one, and reports once how it ended. It is not itself a
 * `function*`, whose `finally` would miss a `return()` that comes before the first `next()`.
 */
export function watchGenerator(generator: Generator, returned: Listener, threw: Listener): object {
  const end = once();
  return relay(generator, (resume) => {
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

/** The same for an async generator, whose last step waits for the listener. */
export function watchAsyncGenerator(
  generator: AsyncGenerator,
  returned: Listener,
  threw: Listener,
): object {
  const end = once();
  return relay(generator, (resume) =>
    resume().then(
      (step) => whenDone(step.done && end(returned, step.value), () => step),
      (error) => whenDone(end(threw, error), () => rethrow(error)),
    ),
  );
}

function once(): (listener: Listener, value: unknown) => unknown {
  let hasEnded = false;
  return (listener, value) => {
    if (hasEnded) return undefined;
    hasEnded = true;
    return listener(value);
  };
}

function relay<Result>(
  generator: Record<(typeof RESUMPTIONS)[number], (value: unknown) => Result>,
  watch: (resume: () => Result) => Result,
): object {
  // The prototype brings the tag, the iterator helpers, and a `Symbol.iterator` that gives `this`.
  const relayed: object = Object.create(Object.getPrototypeOf(generator));
  for (const name of RESUMPTIONS) {
    Object.defineProperty(relayed, name, {
      value: (value: unknown) => watch(() => generator[name](value)),
      writable: true,
      configurable: true,
    });
  }
  return Object.assign(relayed, generator);
}
