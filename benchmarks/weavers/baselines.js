import { compile } from './workload.js';

/** Wrappers written for one class, as somebody would who cared only for speed. */
function wrapByHand(load, Service) {
  const { parameters, passed } = load.signature;
  const work = load.work('a');
  const inner = `inner.call(this, ${passed})`;
  const body = load.isPaired
    ? `${work} try { return ${load.async && 'await '}${inner}; } finally { ${work} }`
    : `${work} return ${inner};`;
  const source = `return ${load.isPaired ? load.async : ''}function (${parameters}) { ${body} };`;
  for (let layer = 0; layer < load.count; layer++) {
    Service.prototype.run = compile(source, { inner: Service.prototype.run });
  }
  return new Service();
}

export const baselines = {
  'direct call': (load) =>
    load.contestant(
      load.instances((Service) => new Service()),
      0,
    ),

  'by hand': (load) => load.contestant(load.instances((Service) => wrapByHand(load, Service))),

  'bare Proxy'(load) {
    const handler = { get: (target, key) => target[key] };
    // Its methods read `this.base` through the trap, as those of any bare Proxy do. That second
    // trap would flatter `weave`, so here they are bound to the target beforehand.
    const advise = (Service) => {
      const target = new Service();
      target.run = target.run.bind(target);
      return new Proxy(target, handler);
    };
    return load.contestant(load.instances(advise), 0);
  },
};
