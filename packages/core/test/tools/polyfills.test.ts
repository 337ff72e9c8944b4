import { expect, it } from 'vitest';
import { node } from '../support/processes.js';

const POLYFILL = "await import('@abraham/reflection');";
const ANNOTATE = `
  const { annotatedWith, createAnnotation, weaveInPlace } = await import('@heddle/core');
  const Guarded = createAnnotation('Guarded');
  class Service { run() {} }
  Guarded()(Service.prototype, 'run');`;
const USE = `
  Reflect.defineMetadata('route', '/run', Service.prototype.run);
  weaveInPlace(Service, { name: 'a', pointcut: annotatedWith(Guarded), around: () => 'advised' });
  console.log(new Service().run(), Reflect.getMetadata('route', Service.prototype.run));`;

it.each(['reflect-metadata', 'reflect-metadata/lite', '@abraham/reflection'])(
  'leaves an earlier %s in charge',
  async (polyfill) => {
    const program = `await import('${polyfill}'); const { getMetadata } = Reflect;
      ${ANNOTATE} ${USE} console.log(getMetadata === Reflect.getMetadata);`;
    expect(await node('--input-type=module', '--eval', program)).toBe('advised /run\ntrue\n');
  },
);

it('leaves an earlier polyfill as it was, also in CommonJS', async () => {
  const program = `require('@abraham/reflection'); const { getMetadata } = Reflect;
    require('@heddle/core');
    console.log(getMetadata === Reflect.getMetadata, 'getOwnMetadataKeys' in Reflect);`;
  expect(await node('--input-type=commonjs', '--eval', program)).toBe('true false\n');
});

it.each([
  ['before core', POLYFILL + ANNOTATE],
  ['after an annotation was made', ANNOTATE + POLYFILL],
])('works beside @abraham/reflection, loaded %s', async (_title, start) => {
  expect(await node('--input-type=module', '--eval', start + USE)).toBe('advised /run\n');
});

it('adds no second store to an earlier reflect-metadata, which would slow its look-ups', async () => {
  const program = `await import('reflect-metadata');
    const registry = Reflect[Symbol.for('@reflect-metadata:registry')];
    let added = 0;
    registry.registerProvider = () => added++;
    await import('@heddle/core');
    console.log(added);
    await import('reflect-metadata/lite');
    console.log(added);`;
  expect(await node('--input-type=module', '--eval', program)).toBe('0\n1\n');
});
