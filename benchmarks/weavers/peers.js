// Each peer is used as its documentation shows. Two have no advice that wraps a call, and get
// before advice in its place, which is less work.

/** Applies a legacy decorator to a method, as compiled TypeScript does. */
export function decorate(decorator, { prototype }, name = 'run') {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  Object.defineProperty(prototype, name, decorator(prototype, name, descriptor) ?? descriptor);
}

/** These advise one object, and return a function that does so for the methods that match. */
export const objectWeavers = {
  async 'ts-aspect'(load) {
    const { addAspectToPointcut, Advice } = await import('ts-aspect');
    const kinds = load.isPaired ? [Advice.Before, Advice.TryFinally] : [Advice.Before];
    const aspects = load.each(`{ execute(context) { ${load.work('context.functionParams[0]')} } }`);
    return (target, pattern) => {
      for (const aspect of aspects) {
        for (const kind of kinds) addAspectToPointcut(target, pattern, kind, aspect);
      }
      return target;
    };
  },

  async meld(load) {
    const { default: meld } = await import('meld');
    const aspects = load.each(
      load.isPaired
        ? `{ before(a) { ${load.work('a')} }, after() { ${load.work()} } }`
        : `{ around(point) { ${load.work('point.args[0]')} return point.proceed(); } }`,
    );
    // Given a RegExp, meld finds only enumerable methods, which those of a class are not.
    const names = new Map();
    return (target, pattern) => {
      if (!names.has(pattern)) {
        const all = Object.getOwnPropertyNames(Object.getPrototypeOf(target));
        names.set(
          pattern,
          all.filter((name) => name !== 'constructor' && name.match(pattern)),
        );
      }
      for (const aspect of aspects) meld(target, names.get(pattern), aspect);
      return target;
    };
  },
};

function onObjects(name) {
  return async (load) => {
    const advise = await objectWeavers[name](load);
    return load.contestant(load.instances((Service) => advise(new Service(), '^run$')));
  };
}

export function middleware(load, firstArgument) {
  const work = load.work(firstArgument);
  const rest = load.isPaired ? `try { return next(); } finally { ${work} }` : 'return next();';
  return load.each(`(context, next) => { ${work} ${rest} }`);
}

export const peers = {
  'ts-aspect': onObjects('ts-aspect'),
  meld: onObjects('meld'),

  async 'kaop-ts'(load) {
    const { beforeMethod, afterMethod } = (await import('kaop-ts')).default;
    const advice = load.each(`(meta) => { ${load.work('meta.args[0]')} }`);
    const advise = (Service) => {
      decorate(beforeMethod(...advice), Service);
      if (load.isPaired) decorate(afterMethod(...advice), Service);
      return new Service();
    };
    return load.contestant(load.instances(advise));
  },

  async AspectJS(load) {
    const { AnnotationFactory, AnnotationKind } = await import('@aspectjs/common');
    const { After, Around, Aspect, Before, getWeaver, on } = await import('@aspectjs/core');
    const Counted = new AnnotationFactory('benchmark').create(AnnotationKind.METHOD, 'Counted');
    const work = load.work('context.args[0]');
    const types = load.each(`class {
      before(context) { ${work} }
      after(context) { ${work} }
      around(context, proceed, args) { ${work} return proceed(...args); }
    }`);
    const kinds = load.isPaired ? { before: Before, after: After } : { around: Around };
    const aspects = types.map((Type, index) => {
      for (const [name, kind] of Object.entries(kinds)) {
        decorate(kind(on.methods.withAnnotations(Counted)), Type, name);
      }
      return new (Aspect(`count${index}`)(Type) ?? Type)();
    });
    getWeaver().enable(...aspects);
    const advise = (Service) => {
      decorate(Counted(), Service);
      return new Service();
    };
    return load.contestant(load.instances(advise));
  },

  async LoopBack(load) {
    const { Context, createProxyWithInterceptors, intercept } = await import('@loopback/context');
    const [context, interceptors] = [new Context(), middleware(load, 'context.args[0]')];
    const advise = (Service) => {
      decorate(intercept(...interceptors), Service);
      return createProxyWithInterceptors(new Service(), context);
    };
    return load.contestant(load.instances(advise));
  },
};
