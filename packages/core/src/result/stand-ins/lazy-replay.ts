import { type Filter, Replay } from './stand-in.js';

/** Stands for a builder. Only the caller starts its query, and each `await` starts it again. */
export abstract class LazyReplay extends Replay {
  readonly #filters: Filter[] = [];

  addFilter(filter: Filter): void {
    this.#filters.push(filter);
  }

  protected abstract runQuery(index: number): Promise<unknown>;

  protected outcomeOf(index: number): Promise<unknown> {
    return this.filtered(() => this.runQuery(index));
  }

  protected filtered(run: () => Promise<unknown>): Promise<unknown> {
    return this.#filters.reduce<typeof run>((inner, filter) => () => filter(inner), run)();
  }
}
