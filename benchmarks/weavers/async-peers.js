import { middleware } from './peers.js';
import { compile } from './workload.js';

export const asyncPeers = {
  async 'koa-compose'(load) {
    const { default: compose } = await import('koa-compose');
    const stack = middleware(load, 'context.a');
    const advise = (Service) => {
      const body = compile('return (it) => run.call(it.target, it.a, it.b);', {
        run: Service.prototype.run,
      });
      const composed = compose([...stack, body]);
      Service.prototype.run = compile(
        'return function (a, b) { return composed({ target: this, a, b }); };',
        { composed },
      );
      return new Service();
    };
    return load.contestant(load.instances(advise));
  },

  async '@feathersjs/hooks'(load) {
    const { hooks } = await import('@feathersjs/hooks');
    const stack = middleware(load, 'context.arguments[0]');
    return load.contestant(load.instances((Service) => new (hooks(Service, { run: stack }))()));
  },

  async 'before-after-hook'(load) {
    const { default: Hook } = await import('before-after-hook');
    const wraps = load.each(
      `(method, options) => { ${load.work('options.a')} return method(options); }`,
    );
    const advise = (Service) => {
      const hook = new Hook.Singular();
      for (const wrap of wraps) hook.wrap(wrap);
      Service.prototype.run = compile(
        `const body = (it) => run.call(it.target, it.a, it.b);
        return function (a, b) { return hook(body, { target: this, a, b }); };`,
        { hook, run: Service.prototype.run },
      );
      return new Service();
    };
    return load.contestant(load.instances(advise));
  },
};
