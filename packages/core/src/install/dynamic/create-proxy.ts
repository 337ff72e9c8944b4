import type { AspectList } from '../../aspect/aspect-spec.js';
import { readAspects } from '../../aspect/definition.js';
import { checkOptions } from '../../errors/check-options.js';
import { describeValue } from '../../errors/describe-value.js';
import { HeddleError } from '../../errors/heddle-error.js';
import { nameRule } from '../../errors/option-rules.js';
import { type Class, isAsyncFunction, isObject } from '../../method/members.js';
import type { InvocationHandler } from '../invocation-handler.js';
import { HANDLER } from '../invocation-handler.js';
import { WeakTrie } from '../weak-trie.js';
import { createProxyPrototype, type ProxyShape } from './proxy-class.js';

export interface ProxyOptions<Proxied = Record<string, unknown>> {
  /**
   * A class of which the proxy is an instance. Its methods go to the handler too, which can run
   * them through `method.original`. Its constructor is not run.
   */
  readonly extends?: Class<object> | undefined;
  /** The proxy's methods. Default: any name but `then`, `toJSON` and the probes of test runners. */
  readonly methods?: readonly (keyof Proxied & string)[] | undefined;
  /** Advice that runs around the handler. */
  readonly aspects?: AspectList | undefined;
  /** Which methods return a promise: all, none, or these. Default: whether `invoke` is async. */
  readonly async?: boolean | readonly (keyof Proxied & string)[] | undefined;
  /** The name of the proxy's class. Default: that of `extends`, or `'Proxy'`. */
  readonly name?: string | undefined;
}

const classes = new WeakTrie<Map<string, WeakRef<object>>>();
const collected = new FinalizationRegistry<() => void>((forget) => forget());

/** Makes an object with no target, all of whose method calls go to `handler`. */
export function createProxy<Proxied extends object>(
  handler: InvocationHandler<Proxied>,
  options: ProxyOptions<Proxied> = {},
): Proxied {
  checkArguments(handler, options);
  const prototype = prototypeFor({
    name: options.name ?? options.extends?.name ?? 'Proxy',
    base: options.extends,
    methods: options.methods,
    async: Array.isArray(options.async)
      ? [...options.async]
      : (options.async ?? isAsyncFunction(handler.invoke)),
    aspects: readAspects(options.aspects ?? []),
  });
  return Object.create(prototype, { [HANDLER]: { value: handler } });
}

/** A class lives as long as its instances do, and no longer than its base class or its aspects. */
function prototypeFor(shape: ProxyShape): object {
  const node = classes.at(shape.base ?? Object, shape.aspects);
  node.value ??= new Map();
  const key = JSON.stringify([shape.name, shape.methods, shape.async]);
  let prototype = node.value.get(key)?.deref();
  if (!prototype) {
    prototype = createProxyPrototype(shape);
    node.value.set(key, new WeakRef(prototype));
    collected.register(prototype, forgetter(node.value, key));
  }
  return prototype;
}

// Made out here, since a closure that could reach the prototype would keep it alive.
function forgetter(cache: Map<string, WeakRef<object>>, key: string): () => void {
  return () => cache.get(key)?.deref() ?? cache.delete(key);
}

function checkArguments<Proxied>(handler: unknown, options: ProxyOptions<Proxied>): void {
  if (!isObject(handler) || typeof Reflect.get(handler, 'invoke') !== 'function') {
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      'createProxy(): expected a handler with a method invoke(proxy, method, args), but got ' +
        `${describeValue(handler)}.`,
    );
  }
  const isNames = (value: unknown) =>
    Array.isArray(value) && value.every((each) => nameRule.accepts(each) && each !== 'constructor');
  checkOptions('createProxy()', options, {
    extends: {
      expected: 'a class',
      accepts: (it) => isObject(it) && isObject(Object(it).prototype),
    },
    methods: { expected: 'an array of names other than "constructor"', accepts: isNames },
    aspects: true,
    async: {
      expected: 'true, false or an array of names',
      accepts: (it) => typeof it === 'boolean' || isNames(it),
    },
    name: nameRule,
  });
}
