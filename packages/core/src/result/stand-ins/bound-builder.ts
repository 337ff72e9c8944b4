import { isPlainPromise, promiseOf, start } from '../../context/promises.js';
import { captureContext } from '../../context/storage.js';
import { isPartOfQuery, kindOf } from '../kind-of.js';
import { LazyReplay } from './lazy-replay.js';
import type { Action } from './script.js';
import { perform } from './script.js';
import type { ReplayKind } from './stand-in.js';

/** Stands for a lazy thenable, all of whose methods run in the async context that made it. */
export class BoundBuilder extends LazyReplay {
  readonly #objects: unknown[];
  readonly #inCall = captureContext();

  constructor(kind: ReplayKind, thenable: object) {
    super(kind);
    this.#objects = [thenable];
  }

  protected likenessOf(index: number): object {
    return this.#objects[index] as object;
  }

  protected act(action: Action): unknown {
    const objects = this.#objects;
    const result = this.#inCall(() => perform(objects[action.on], action));
    if (isPartOfQuery(result) || kindOf(result) === 'promise subclass') {
      if (!objects.includes(result)) objects.push(result);
      return this.standIn(objects.indexOf(result));
    }
    return isPlainPromise(result) ? this.filtered(() => result) : result;
  }

  protected runQuery(index: number): Promise<unknown> {
    return this.#inCall(() => promiseOf(() => start(this.#objects[index] as PromiseLike<unknown>)));
  }
}
