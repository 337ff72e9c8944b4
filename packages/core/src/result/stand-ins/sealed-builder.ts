import { isThenable, promiseOf, whenSettled } from '../../context/promises.js';
import { captureContext } from '../../context/storage.js';
import type { Key } from '../../method/members.js';
import { getOrCreate } from '../../method/tables.js';
import { isPartOfQuery } from '../kind-of.js';
import { LazyReplay } from './lazy-replay.js';
import { type Action, perform } from './script.js';
import { shapeOf } from './stand-in.js';

/** Members that deliver rows some other way than through the promise. */
const UNCHECKABLE = new Set<Key>([
  'stream',
  'pipe',
  'cursor',
  'iterator',
  'asCallback',
  'eachAsync',
  'on',
  'once',
  Symbol.asyncIterator,
]);

interface Seal {
  /** Gives the rows if they pass, and throws or rejects otherwise. */
  pass(rows: unknown, canWait: boolean): unknown;
  refuse(what: string): never;
}

/**
 * Stands for a builder, and shows none of its data. The caller may go on building. Whatever else a
 * method gives, such as the rows of Drizzle's `all()`, is checked before it comes out.
 */
export class SealedBuilder extends LazyReplay {
  readonly #objects: unknown[];
  readonly #shapes = new Map<number, object>();
  readonly #seal: Seal;
  readonly #inCall = captureContext();

  constructor(builder: object, seal: Seal) {
    super('builder');
    this.#objects = [builder];
    this.#seal = seal;
  }

  protected likenessOf(index: number): object {
    return getOrCreate(this.#shapes, index, () => shapeOf(this.#objects[index] as object));
  }

  protected act(action: Action): unknown {
    if (UNCHECKABLE.has(action.key)) this.#seal.refuse(`a query read with ${String(action.key)}()`);
    const objects = this.#objects;
    const result = perform(objects[action.on], action);
    if (action.isAssignment) return result;
    if (!isPartOfQuery(result)) {
      const pass = () => this.#inCall(() => this.#seal.pass(result, false));
      return isThenable(result) ? this.filtered(() => promiseOf(pass)) : pass();
    }
    if (!objects.includes(result)) objects.push(result);
    return this.standIn(objects.indexOf(result));
  }

  protected runQuery(index: number): Promise<unknown> {
    const rows = promiseOf(() => this.#objects[index]);
    return whenSettled(rows, (value) => this.#inCall(() => this.#seal.pass(value, true)));
  }
}
