import { getOrCreate } from '../method/tables.js';

/** A cache whose keys are lists of objects. An entry goes when any object of its key does. */
export class WeakTrie<Value> {
  value: Value | undefined;
  #children: WeakMap<object, WeakTrie<Value>> | undefined;

  /** Few lists of aspects serve many targets. With the target last, each costs only one node. */
  at(target: object, aspects: readonly object[]): WeakTrie<Value> {
    let node: WeakTrie<Value> = this;
    for (const aspect of aspects) node = node.#child(aspect);
    return node.#child(target);
  }

  #child(key: object): WeakTrie<Value> {
    this.#children ??= new WeakMap();
    return getOrCreate(this.#children, key, createNode<Value>);
  }
}

function createNode<Value>(): WeakTrie<Value> {
  return new WeakTrie();
}
