import type { Callable, Key } from '../../method/members.js';

/** What `await`, `JSON.stringify`, Node, Jest, Vitest, Chai and NestJS read to learn what a value is. */
const PROBES = new Set([
  'then',
  'toJSON',
  '__esModule',
  '$$typeof',
  '_isMockFunction',
  'asymmetricMatch',
  'toAsymmetricMatcher',
  'nodeType',
  'tagName',
  'hasAttribute',
  'onModuleInit',
  'onApplicationBootstrap',
  'onModuleDestroy',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
]);

function isMethodName(key: Key): key is string {
  return typeof key === 'string' && !PROBES.has(key) && !key.startsWith('@@');
}

/** A prototype that has every method, and makes each when it is first asked for. */
export function createOpenPrototype(parent: object, createMethod: (name: string) => Callable) {
  const made: object = Object.create(parent);
  const supply = (key: Key) => {
    if (key in made || !isMethodName(key)) return;
    Object.defineProperty(made, key, {
      value: createMethod(key),
      writable: true,
      configurable: true,
    });
  };
  return new Proxy(made, {
    get(_made, key, receiver) {
      supply(key);
      return Reflect.get(made, key, receiver);
    },
    has(_made, key) {
      // Chai calls `inspect` if it is `in` a value. Read without asking, it is a method like any.
      if (key === 'inspect') return key in parent;
      supply(key);
      return key in made;
    },
  });
}
