import { type Aspect, type AspectOptions, defineAspect, weave } from '@heddle/core';
import {
  type AspectConfig,
  createRegistry,
  defineExtensionPoint,
  definePlugin,
  discoverPlugins,
  type Registry,
  withSchema,
} from '@heddle/plugins';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

interface Codec {
  encode(value: unknown): string;
}

const aspect = defineAspect({ name: 'a', needsAsync: true, before() {} });
const codecs = defineExtensionPoint<Codec>({ name: 'codec', methods: ['encode'] });
const limit = withSchema(z.object({ max: z.string().transform(Number) }), ({ max }) => {
  expectTypeOf(max).toEqualTypeOf<number>();
  return aspect;
});
const sample = withSchema(z.object({ rate: z.number().default(1) }), () => aspect);
expectTypeOf(sample()).toEqualTypeOf<typeof aspect>();
limit({ max: '1', pointcut: 'find*' });
// @ts-expect-error: the schema requires an option
limit();

const defined = definePlugin({
  name: 'defined',
  apiVersion: 1,
  aspects: { limit, sample, bare: () => aspect },
});
const plain = {
  name: 'plain',
  apiVersion: 1,
  aspects: { cache: (_options?: AspectOptions & { ttlMs?: number }) => aspect },
} as const;
const extending = definePlugin({
  name: 'extending',
  apiVersion: 1,
  extensions: [codecs.implement('json', () => ({ encode: JSON.stringify }))],
});

const registry = createRegistry([defined, plain, extending]);
const aspects = registry.aspects([
  { use: 'cache', pointcut: 'find*', options: { ttlMs: 500 } },
  { use: 'limit', options: { max: '3' }, order: 1 },
  { use: 'sample' },
  { use: 'bare' },
]);
expectTypeOf(aspects).toEqualTypeOf<Aspect[]>();
weave({}, aspects);
expectTypeOf<AspectConfig<typeof defined | typeof plain>['use']>().toEqualTypeOf<
  'limit' | 'sample' | 'bare' | 'cache'
>();

// @ts-expect-error: no such name
registry.aspects([{ use: 'cahce' }]);
// @ts-expect-error: the option is a number
registry.aspects([{ use: 'cache', options: { ttlMs: '500' } }]);
// @ts-expect-error: that is an option of another aspect
registry.aspects([{ use: 'cache', options: { rate: 1 } }]);
// @ts-expect-error: the options are required
registry.aspects([{ use: 'limit' }]);
// @ts-expect-error: no such version
definePlugin({ name: 'a', apiVersion: 2 });

const untyped = definePlugin({ name: 'u', apiVersion: 1, aspects: { any: (_options) => aspect } });
createRegistry([untyped]).aspects([{ use: 'any', options: { ttlMs: 500 } }, { use: 'any' }]);

declare const fromFile: AspectConfig[];
const loose: Registry = registry;
loose.aspects(fromFile);
const discovered = await discoverPlugins({ from: '.' });
discovered.aspects(fromFile);
createRegistry([...discovered.plugins, plain]).aspects(fromFile);
const expected = await discoverPlugins<typeof plain>({ from: '.' });
// @ts-expect-error: no such name
expected.aspects([{ use: 'limit' }]);

expectTypeOf(registry.extensions(codecs).get()).toEqualTypeOf<Codec>();
// @ts-expect-error: not a Codec
codecs.implement('bad', () => ({ encode: () => 1 }));
// @ts-expect-error: not a method of Codec
defineExtensionPoint<Codec>({ name: 'codec', methods: ['decode'] });
