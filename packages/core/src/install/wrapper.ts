import { type Factory, generate } from '../chain/codegen.js';
import type { Callable } from '../method/members.js';
import { copyMetadata } from '../method/metadata.js';
import { Link, links } from './link.js';

const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');

// Each method gets its own copy of this, for the same reason that it gets its own chain.
// `sharedEntry` is its twin, for where code cannot be generated.
const ENTRY_SOURCE = `return function (...args) {
  return (link.run ?? link.compile(this))(link.self ?? this, args);
};`;

const sharedEntry = (link: Link) =>
  function (this: unknown, ...args: unknown[]) {
    return (link.run ?? link.compile(this))(link.self ?? this, args);
  };

/** The function that stands in for a member. It compiles the chain when it is first called. */
export function wrap(link: Link, likeness: Callable): Callable {
  const { point } = link;
  link.entry ??= generate(['link'], ENTRY_SOURCE, point.place && point.label);
  const wrapper = (link.entry ?? (sharedEntry as Factory))(link) as Callable;
  links.set(wrapper, link);
  return mirror(wrapper, likeness, link);
}

/** Gives a wrapper the name, length, properties and metadata of the function it stands in for. */
export function mirror(wrapper: Callable, likeness: Callable, link?: Link): Callable {
  // Through the prototype come later additions, and the signs by which `async` is recognised.
  Object.setPrototypeOf(wrapper, likeness);
  for (const key of Reflect.ownKeys(likeness)) {
    if (key === 'name' || key === 'length' || key === 'prototype') {
      Object.defineProperty(wrapper, key, { value: likeness[key] });
    } else if (key === PROMISIFIED && link) {
      const get = () => adviseVariant(link, Reflect.get(likeness, key));
      Object.defineProperty(wrapper, key, { get, configurable: true });
    } else if (key !== 'arguments' && key !== 'caller') {
      Object.defineProperty(wrapper, key, {
        get: () => Reflect.get(likeness, key),
        set: (value) => Reflect.set(likeness, key, value),
        enumerable: Object.prototype.propertyIsEnumerable.call(likeness, key),
        configurable: true,
      });
    }
  }
  copyMetadata(likeness, wrapper);
  return wrapper;
}

/** `util.promisify` calls a function's own promise variant if it has one, and not the function. */
function adviseVariant({ point, placements, self, locate }: Link, variant: Callable): Callable {
  return wrap(new Link({ point, placements, origin: variant, self, locate }), variant);
}
