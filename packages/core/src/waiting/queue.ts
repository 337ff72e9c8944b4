interface Link<Item> {
  readonly item: Item;
  before: Link<Item> | undefined;
  after: Link<Item> | undefined;
}

/**
 * A queue that an item can also leave from the middle, all in constant time. A Set would not do:
 * to find its first item, V8 steps over those that were deleted.
 */
export class Queue<Item> {
  #first: Link<Item> | undefined;
  #last: Link<Item> | undefined;
  #size = 0;

  get size(): number {
    return this.#size;
  }

  /** Returns the function that takes the item out. Call it only while the item is in the queue. */
  add(item: Item): () => void {
    const link: Link<Item> = { item, before: this.#last, after: undefined };
    if (this.#last) this.#last.after = link;
    else this.#first = link;
    this.#last = link;
    this.#size++;
    return () => this.#remove(link);
  }

  /** Takes out the item that has waited longest. */
  shift(): Item | undefined {
    const link = this.#first;
    if (link) this.#remove(link);
    return link?.item;
  }

  *[Symbol.iterator](): Generator<Item> {
    for (let link = this.#first; link; link = link.after) yield link.item;
  }

  #remove({ before, after }: Link<Item>): void {
    if (before) before.after = after;
    else this.#first = after;
    if (after) after.before = before;
    else this.#last = before;
    this.#size--;
  }
}
