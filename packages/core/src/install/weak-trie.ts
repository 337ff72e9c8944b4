import { getOrCreate } from '../method/tables.js';

/** A cache whose keys are lists of objects. An entry goes when any object of its key does. */
export class WeakTrie<Value> {
  value: Value | undefined;
  #children: WeakMap<object, WeakTrie<Value>> | undefined;

  at(first: object, rest: readonly object[]): WeakTrie<Value> {
    let node = this.#child(first);
    for (const key of rest) node = node.#child(key);
    return node;
  }

  #child(key: object): WeakTrie<Value> {
    this.#children ??= new WeakMap();
    return getOrCreate(this.#children, key, createNode<Value>);
  }
}

function createNode<Value>(): WeakTrie<Value> {
  return new WeakTrie();
}
