import { HeddleError } from '@heddle/core';
import { invalidArgument } from '../show.js';
import { describeCount, describeRange, rangeOf, type VerifyOptions } from './count-range.js';
import { listCalls, showCall } from './listing.js';
import { matchArguments } from './match-arguments.js';
import { type Invocation, type RecordedCall, type Recorder, recorderOf } from './recorder.js';
import {
  type AnyMethod,
  createSelector,
  type MethodsOf,
  type Overloads,
  requireMethod,
} from './selector.js';

type ArgsOf<Method> = Parameters<Extract<Overloads<Method>[number], AnyMethod>>;

type Verifier<Subject> = {
  readonly [Name in keyof MethodsOf<Subject>]: (...args: ArgsOf<MethodsOf<Subject>[Name]>) => void;
};

/** Throws unless the call happened: `verify(mailer, { times: 2 }).send('ada')`. */
export function verify<Subject extends object>(
  subject: Subject,
  options: VerifyOptions = {},
): Verifier<Subject> {
  const recorder = recorderOf(subject, 'verify()');
  const range = rangeOf(options);
  return createSelector(subject, recorder, (pattern) => {
    const found = recorder.calls.filter((call) => fits(pattern, call));
    if (found.length < range.least || found.length > range.most) {
      throw failure(
        `Expected ${showCall(recorder.name, pattern)} to be called ${describeRange(range)}, ` +
          `but it was called ${describeCount(found.length)}. ` +
          `The calls:${listCalls(recorder.calls, pattern.method)}`,
      );
    }
    for (const call of found) call.isVerified = true;
  });
}

/** A check of order that is under way. */
export interface CallOrder {
  /** Needs one matching call after the call that the last step found. Others may come between. */
  verify<Subject extends object>(subject: Subject): Verifier<Subject>;
}

/** Starts a check of order, over any mocks. */
export function inOrder(): CallOrder {
  const recorders = new Set<Recorder>();
  let previous: RecordedCall | undefined;
  return {
    verify(subject, ...rest: unknown[]) {
      if (rest.length > 0) {
        throw invalidArgument('inOrder().verify()', 'no count (repeat the step instead)', rest[0]);
      }
      const recorder = recorderOf(subject, 'inOrder().verify()');
      recorders.add(recorder);
      return createSelector(subject, recorder, (pattern) => {
        const since = previous?.sequence ?? 0;
        const found = recorder.calls.find((call) => call.sequence > since && fits(pattern, call));
        if (!found) {
          const after = previous ? ` after ${showCall(previous.owner, previous)}` : '';
          throw failure(
            `Expected ${showCall(recorder.name, pattern)} to be called${after}, but it was not. ` +
              `The calls:${listCalls(merged([...recorders]), pattern.method)}`,
          );
        }
        found.isVerified = true;
        previous = found;
      });
    },
  };
}

/** Throws if one of the mocks took a call that no `verify` has matched. */
export function verifyNoMoreCalls(...subjects: [object, ...object[]]): void {
  if (subjects.length === 0) throw invalidArgument('verifyNoMoreCalls()', 'a mock', undefined);
  const recorders = subjects.map((subject) => recorderOf(subject, 'verifyNoMoreCalls()'));
  const left = merged(recorders).filter((call) => !call.isVerified);
  if (left.length === 0) return;
  throw failure(`Expected no more calls, but these were not verified:${listCalls(left)}`);
}

/** The arguments of each call to one method, oldest first, for assertions of your own. */
export function callsOf<Subject extends object, Name extends keyof MethodsOf<Subject> & string>(
  subject: Subject,
  method: Name,
): ArgsOf<MethodsOf<Subject>[Name]>[];
export function callsOf(subject: object, method: string): unknown[][] {
  const recorder = recorderOf(subject, 'callsOf()');
  requireMethod(subject, recorder, method);
  return recorder.calls.filter((call) => call.method === method).map(({ args }) => [...args]);
}

function fits(pattern: Invocation, call: Invocation): boolean {
  return pattern.method === call.method && matchArguments(pattern.args, call.args);
}

function merged(recorders: readonly Recorder[]): RecordedCall[] {
  return recorders.flatMap(({ calls }) => calls).sort((a, b) => a.sequence - b.sequence);
}

function failure(message: string): HeddleError {
  return new HeddleError('HEDDLE_VERIFICATION_FAILED', message);
}
