/** First in, first out, in constant time. An array's `shift()` copies the rest of a long array. */
export class Queue<Item> {
  #incoming: Item[] = [];
  /** In reverse order. */
  #outgoing: Item[] = [];

  get isEmpty(): boolean {
    return this.#incoming.length === 0 && this.#outgoing.length === 0;
  }

  push(item: Item): void {
    this.#incoming.push(item);
  }

  shift(): Item | undefined {
    if (this.isEmpty) return undefined;
    if (this.#outgoing.length === 0) {
      [this.#outgoing, this.#incoming] = [this.#incoming.reverse(), this.#outgoing];
    }
    return this.#outgoing.pop();
  }
}
