import { invalidArgument } from '../show.js';
import { type Invocation, type Recorder, recorderOf, type Stub } from './recorder.js';
import { type AnyMethod, createSelector, type MethodsOf, type Overloads } from './selector.js';

/** Says what matching calls do. Answers are used in turn, and the last one from then on. */
export interface Stubbing<Args extends readonly unknown[], Result> {
  thenReturn(value: Result): this;
  thenThrow(error: unknown): this;
  /** For a method that returns a promise. */
  thenResolve(value: Result extends PromiseLike<infer Value> ? Value : never): this;
  /** For a method that returns a promise. Nothing is rejected until the method is called. */
  thenReject(error: Result extends PromiseLike<unknown> ? unknown : never): this;
  /** Computes the outcome from the arguments of the call. */
  thenAnswer(answer: (...args: Args) => Result): this;
}

type Stubber<Subject> = {
  readonly [Name in keyof MethodsOf<Subject>]: StubberOf<Overloads<MethodsOf<Subject>[Name]>>;
};

type StubberOf<Signatures> = Signatures extends [infer First extends AnyMethod, ...infer Rest]
  ? ((...args: Parameters<First>) => Stubbing<Parameters<First>, ReturnType<First>>) &
      StubberOf<Rest>
  : unknown;

/**
 * Stubs the calls that have these arguments: `when(users).find(7).thenResolve(ada)`. Of two stubs
 * that match a call, the later wins. Stubbing is not recorded, and runs no method of a spy.
 */
export function when<Subject extends object>(subject: Subject): Stubber<Subject> {
  const recorder = recorderOf(subject, 'when()');
  return createSelector(subject, recorder, (pattern) => createStubbing(recorder, pattern));
}

function createStubbing({ stubs }: Recorder, pattern: Invocation): Stubbing<unknown[], unknown> {
  const stub: Stub = { ...pattern, answers: [], used: 0 };
  const stubbing: Stubbing<unknown[], unknown> = {
    thenReturn: (value) => stubbing.thenAnswer(() => value),
    thenThrow: (error) =>
      stubbing.thenAnswer(() => {
        throw error;
      }),
    thenResolve: (value) => stubbing.thenAnswer(() => Promise.resolve(value)),
    thenReject: (error) => stubbing.thenAnswer(() => Promise.reject(error)),
    thenAnswer(answer) {
      if (typeof answer !== 'function') throw invalidArgument('thenAnswer()', 'a function', answer);
      // Calls that repeated the last answer must not use up one that is added after them.
      stub.used = Math.min(stub.used, stub.answers.length);
      if (stub.answers.push(answer) === 1) stubs.push(stub);
      return stubbing;
    },
  };
  return stubbing;
}
