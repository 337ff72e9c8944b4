import { abandon, NativePromise, reject, whenSettled } from '../../context/promises.js';
import { isObject } from '../../method/members.js';
import { getOrCreate } from '../../method/tables.js';
import { isPromiseKind, isThenableKind, type Kind, kindOf } from '../kind-of.js';
import { type Action, perform } from '../stand-ins/script.js';
import { type Filter, Replay, type ReplayKind } from '../stand-ins/stand-in.js';
import { type AnyRun, Pending } from './run.js';

/** The objects of one attempt, by their number in the script. */
interface Attempt {
  readonly objects: unknown[];
  /** The object whose outcome the policy is shown. */
  judged: number;
  /** Set while the attempt is under way. */
  outcome?: Promise<unknown> | undefined;
  hasSucceeded?: boolean;
}

/**
 * Controls a promise that has members, and whose work has begun. A member is called on the present
 * attempt, and again on each later one. If it gives a promise, the last attempt's counts.
 */
export class PromiseReplay extends Replay {
  readonly #run: AnyRun;
  readonly #shape: object;
  readonly #outcomes = new Map<number, Promise<unknown>>();
  #attempt: Attempt | undefined = undefined;
  #answer: Promise<unknown> = NativePromise.resolve();
  /** The attempt that was under way when the caller cancelled. The caller gets its error. */
  #cancelled: Promise<unknown> | undefined = undefined;

  constructor(kind: ReplayKind, shape: object, run: AnyRun) {
    super(kind);
    this.#shape = shape;
    this.#run = run.allowCancel();
  }

  /** Takes the result of an attempt, and returns what a `Starter` does. */
  take(result: unknown, kind: Kind): unknown {
    const last = this.#attempt;
    this.#attempt = undefined;
    if (!isThenableKind(kind)) return result;
    const objects =
      last && last.objects[0] === result
        ? last.objects
        : this.script.play(result, this.script.actions.length, performQuietly);
    const attempt: Attempt = { objects, judged: 0 };
    this.#attempt = attempt;
    attempt.outcome = awaitAttempt(attempt, kind);
    return new Pending(attempt.outcome);
  }

  /** Takes what the policy returned. */
  answerWith(answer: unknown): void {
    const failed = (error: unknown) => this.#cancelled ?? reject(error);
    this.#answer = whenSettled(NativePromise.resolve(answer), undefined, failed);
  }

  /** A promise of the library's own class, so that all its methods work on the final outcome. */
  asLibraryPromise(): unknown {
    type Executor = (
      resolve: () => void,
      reject: () => void,
      onCancel?: (it: () => void) => void,
    ) => void;
    const Library = this.#shape.constructor as new (executor: Executor) => unknown;
    return new Library((resolve, reject, onCancel) => {
      whenSettled(this.#answer, resolve, reject);
      onCancel?.(() => this.act({ on: 0, key: 'cancel', args: [] }));
    });
  }

  addFilter(filter: Filter): void {
    const answer = this.#answer;
    this.#answer = filter(() => answer);
  }

  protected likenessOf(index: number): object {
    const object = this.#attempt?.objects[index];
    return isObject(object) ? object : this.#shape;
  }

  protected outcomeOf(index: number): Promise<unknown> {
    return getOrCreate(this.#outcomes, index, () =>
      whenSettled(this.#answer, (answer) => this.#finalObject(index, answer)),
    );
  }

  protected act(action: Action): unknown {
    const objects = this.#attempt?.objects;
    if (action.key === Symbol.asyncIterator) return this.#iterate(action.on);
    if (action.key === 'cancel' || action.key === 'abort') return this.#cancel(action);
    if (!objects) return this.standIn(this.script.add(action));

    const result = perform(objects[action.on], action);
    const index = this.script.add(action);
    objects.push(result);
    if (result === objects[action.on]) return this.standIn(action.on);
    const kind = kindOf(result);
    if (isPromiseKind(kind)) abandon(result);
    if (kind === 'promise') return this.outcomeOf(index);
    return isThenableKind(kind) ? this.standIn(index) : result;
  }

  #cancel(action: Action): unknown {
    const object = this.#attempt?.objects[action.on];
    this.#cancelled ??= this.#attempt?.outcome;
    const result = object === undefined ? undefined : perform(object, action);
    this.#run.cancel();
    return object !== undefined && result === object ? this.standIn(action.on) : result;
  }

  /** Pages come from the attempt that counts. A later page is not retried. */
  async *#iterate(index: number): AsyncGenerator<unknown> {
    const answer = await this.#answer;
    const attempt = this.#attempt;
    yield* (attempt?.hasSucceeded ? attempt.objects[index] : answer) as AsyncIterable<unknown>;
  }

  #finalObject(index: number, answer: unknown): unknown {
    const attempt = this.#attempt;
    if (attempt?.hasSucceeded) return index === attempt.judged ? answer : attempt.objects[index];
    // A fallback answered. `json()` is called on its value if that has one, or else gives the value.
    const action = this.script.actions[index - 1];
    if (!action) return answer;
    const object = this.#finalObject(action.on, answer);
    return typeof Object(object)[action.key] === 'function' ? perform(object, action) : object;
  }
}

async function awaitAttempt(attempt: Attempt, kind: Kind): Promise<unknown> {
  const { objects } = attempt;
  try {
    if (kind === 'promise subclass') {
      // Awaiting openai's promise reads the body, which `asResponse()` must leave unread. So wait
      // one tick, and if the caller has asked a member for the outcome, await that instead.
      await undefined;
      const asked = objects.findLastIndex((each) => isThenableKind(kindOf(each)));
      attempt.judged = objects.indexOf(objects[asked]);
    }
    const value = await objects[attempt.judged];
    attempt.hasSucceeded = true;
    return value;
  } finally {
    attempt.outcome = undefined;
  }
}

/** Only the last attempt's promises reach the caller. The others must not be unhandled. */
function performQuietly(object: unknown, action: Action): unknown {
  let result: unknown;
  try {
    result = perform(object, action);
  } catch (error) {
    result = reject(error);
  }
  if (isPromiseKind(kindOf(result))) abandon(result);
  return result;
}
