import {
  abandon,
  isThenable,
  NativePromise,
  promiseOf,
  rethrow,
  start,
  whenSettled,
} from '../../context/promises.js';
import { captureButSignal } from '../../context/signal.js';
import { propertyAt } from '../../errors/property-at.js';
import { isPartOfQuery, isPromiseKind, isThenableKind, kindOf } from '../kind-of.js';
import { LazyReplay } from '../stand-ins/lazy-replay.js';
import { type Action, perform } from '../stand-ins/script.js';
import { AnyRun, type Controlled, Pending } from './run.js';

/** Whether a member call runs the query. The last four are Drizzle's, on SQLite. */
function startsQuery(builder: object, { key, args, isAssignment }: Action): boolean {
  if (isAssignment) return false;
  if (key === 'execute' || key === 'exec') return true;
  const isNamed = key === 'run' || key === 'all' || key === 'get';
  return 'execute' in builder && (isNamed || (key === 'values' && args.length === 0));
}

/** A member call that runs the query. With `promise`, it has been made already, and gave that. */
interface Start {
  readonly action: Action;
  readonly promise?: PromiseLike<unknown>;
}

/**
 * Controls a query builder. The caller builds on the method's own result, and the policy runs when
 * the caller runs the query. For a retry, the method runs again and the building is replayed.
 */
export class BuilderReplay extends LazyReplay {
  readonly #controlled: Controlled;
  readonly #shape: object;
  /** The builder and what the caller made from it. Absent if the method has not run. */
  readonly #objects: unknown[] | undefined;
  readonly #inCall = captureButSignal();

  constructor(controlled: Controlled, shape: object, builder: object | undefined) {
    super('builder');
    this.#controlled = controlled;
    this.#shape = shape;
    this.#objects = builder && [builder];
  }

  protected likenessOf(index: number): object {
    return (this.#objects?.[index] as object | undefined) ?? this.#shape;
  }

  protected act(action: Action): unknown {
    const [callback] = action.args;
    // knex's way to await. The callback is for the final outcome, not for each attempt.
    if (action.key === 'asCallback' && typeof callback === 'function') {
      const succeeded = (rows: unknown) => callback(null, rows);
      return whenSettled(this.outcomeOf(action.on), succeeded, (error) => callback(error));
    }
    if (startsQuery(this.likenessOf(action.on), action)) return this.#start(action);
    const objects = this.#objects;
    if (!objects) return this.standIn(this.script.add(action));

    const result = perform(objects[action.on], action);
    // Prisma's `$transaction([…])` calls this. One query of a batch must never be run again alone.
    if (action.key === 'requestTransaction') return result;
    const kind = kindOf(result);
    if (isThenableKind(kind) && kind !== 'builder') {
      // The policy may refuse the run, and then nobody awaits this promise.
      if (isPromiseKind(kind)) abandon(result);
      const begun = { action, promise: result as PromiseLike<unknown> };
      return this.filtered(() => promiseOf(() => this.#underPolicy(action.on, begun)));
    }
    this.script.add(action);
    objects.push(result);
    // knex's `onConflict()` gives a helper, whose `merge()` changes the builder. Record that too.
    const isPart = isPartOfQuery(result);
    return isPart ? this.standIn(objects.indexOf(result)) : result;
  }

  protected runQuery(index: number): Promise<unknown> {
    return promiseOf(() => this.#underPolicy(index));
  }

  #start(action: Action): unknown {
    const run = () => this.#underPolicy(action.on, { action });
    // On a synchronous driver, Drizzle's `all()` and the like give the rows themselves.
    const isSync =
      action.key !== 'execute' &&
      propertyAt(this.likenessOf(action.on), 'session', 'mode') === 'sync';
    return isSync ? run() : this.filtered(() => promiseOf(run));
  }

  #underPolicy(index: number, by?: Start): unknown {
    const { policy, call } = this.#controlled;
    const count = this.script.actions.length;
    // Unwoven, the method runs in its caller's context, and the query in that of whoever awaits it.
    const inAwaiter = captureButSignal();
    let isFirst = this.#objects !== undefined;
    let notRunnable: { readonly error: unknown } | undefined;

    const run: AnyRun = new AnyRun(call, true, (args) => {
      const wasFirst = isFirst;
      isFirst = false;
      if (wasFirst && by?.promise) return new Pending(by.promise);
      const object = (wasFirst ? this.#objects : this.#remake(args, count))?.[index];
      const query = by ? inAwaiter(() => perform(object, by.action)) : object;
      if (!isThenable(query)) return query;
      try {
        return new Pending(inAwaiter(() => start(query)));
      } catch (error) {
        // A `then` that throws, as mysql2's does, ran nothing. The call itself has not failed.
        notRunnable = { error };
        run.cancel();
        return new Pending(NativePromise.resolve());
      }
    }).allowCancel();

    const answer = this.#inCall(() => policy(call, run));
    if (!isThenable(answer)) return answer;
    return whenSettled(answer, undefined, (error) =>
      rethrow(notRunnable ? notRunnable.error : error),
    );
  }

  #remake(args: readonly unknown[] | undefined, count: number): unknown[] {
    const builder = this.#controlled.proceed(args);
    // The method returns one builder every time, and it is built already.
    if (this.#objects && builder === this.#objects[0]) return this.#objects;
    return this.script.play(builder, count);
  }
}
