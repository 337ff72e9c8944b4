import { CLASS_COUNT, compile } from './workload.js';

export async function aspectsFor(load) {
  const { defineAspect } = await import('@heddle/core');
  const work = load.work('call.args[0]');
  const advice = load.isPaired
    ? `before(call) { ${work} }, after(call) { ${work} }`
    : `around(call, proceed) { ${work} return proceed(); }`;
  return load.each(`{ name: 'count', ${advice} }`).map((spec) => defineAspect(spec));
}

/** The body of a function that defines the class, with standard decorators compiled by esbuild. */
export async function decoratedSource(load) {
  const { transform, stop } = await import('esbuild');
  const decorators = Array.from({ length: load.count }, (_, index) => `@(aspects[${index}])`);
  const { code } = await transform(load.classSource(decorators.join(' ')), { target: 'es2022' });
  await stop();
  return `${code}; return Service;`;
}

function installed(install) {
  return async (load) => {
    const [core, aspects] = [await import('@heddle/core'), await aspectsFor(load)];
    return load.contestant(load.instances((Service) => install(core, Service, aspects)));
  };
}

export const heddle = {
  async 'Heddle decorators'(load) {
    const [source, aspects] = [await decoratedSource(load), await aspectsFor(load)];
    const create = () => new (compile(source, { aspects }))();
    return load.contestant(Array.from({ length: CLASS_COUNT }, create));
  },

  'Heddle in place': installed(
    (core, Service, aspects) => new (core.weaveInPlace(Service, aspects))(),
  ),

  'Heddle weave': installed((core, Service, aspects) => core.weave(new Service(), aspects)),

  'Heddle createProxy': installed((core, Service, aspects) => {
    const handler = compile('return { invoke: (proxy, method, args) => target.run(...args) };', {
      target: new Service(),
    });
    return core.createProxy(handler, { extends: Service, methods: ['run'], aspects });
  }),

  'Heddle closures': installed((core, Service, aspects) => {
    core.configure({ codegen: false });
    return new (core.weaveInPlace(Service, aspects))();
  }),
};
