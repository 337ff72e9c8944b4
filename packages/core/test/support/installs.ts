import { createProxy, weave, weaveInPlace } from '@heddle/core';

/** Every way to get an advised instance of a class, as `[title, (Class, aspects) => instance]`. */
export const installs = [
  ['weave', (Type, aspects) => weave(new Type(), aspects)],
  ['weave with selfCalls', (Type, aspects) => weave(new Type(), aspects, { selfCalls: true })],
  ['weaveInPlace on an object', (Type, aspects) => weaveInPlace(new Type(), aspects)],
  ['weaveInPlace on a class', (Type, aspects) => new (weaveInPlace(Type, aspects))()],
  [
    'createProxy',
    (Type, aspects) =>
      createProxy(
        { invoke: (proxy, method, args) => method.original.apply(proxy, args) },
        { extends: Type, methods: [], aspects },
      ),
  ],
];

/** Those that keep `#private` members, built-in state and accessors within reach. */
export const transparentInstalls = installs.filter(([title]) => !/selfCalls|create/.test(title));
