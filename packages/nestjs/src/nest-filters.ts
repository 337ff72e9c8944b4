// All that this package uses of Nest's private handling of errors.
import type { ArgumentsHost, ExceptionFilter } from '@nestjs/common';
import { ApplicationConfig, BaseExceptionFilter } from '@nestjs/core';
import { RouterExceptionFilters } from '@nestjs/core/router/router-exception-filters.js';
import { classOf, methodOf, type NestModule } from './nest-internals.js';

type Resolver = (...args: unknown[]) => unknown;

/**
 * @param translate Nest's default HTTP filter, and each filter that extends it, answers what this
 * returns. A filter would not do: many applications have one that catches everything, reports it
 * and calls `super.catch()`, and that one would win.
 * @param last For every other kind of handler, a global filter that yields to the user's. The
 * microservices of a hybrid application get it too, though each has a config of its own.
 */
export function interceptErrors(
  translate: (error: unknown, host: ArgumentsHost) => unknown,
  last: ExceptionFilter,
): void {
  const answer = methodOf<object>(BaseExceptionFilter, 'catch');
  const ofConfig = methodOf<object>(ApplicationConfig, 'getGlobalFilters');
  const ofRoutes = methodOf<object>(RouterExceptionFilters, 'getGlobalMetadata');
  Object.assign(BaseExceptionFilter.prototype, {
    catch(this: object, error: unknown, host: ArgumentsHost) {
      return Reflect.apply(answer, this, [translate(error, host), host]);
    },
  });
  Object.assign(ApplicationConfig.prototype, {
    getGlobalFilters(this: object) {
      return [last, ...(ofConfig.call(this) as object[])];
    },
  });
  Object.assign(RouterExceptionFilters.prototype, {
    getGlobalMetadata(this: object, ...args: never[]) {
      return (ofRoutes.apply(this, args) as object[]).filter((filter) => filter !== last);
    },
  });
}

/** Wraps each resolver that a module of @nestjs/graphql puts in its schema. Call it before `init`. */
export function interceptResolvers(
  module: NestModule,
  wrap: (resolver: Resolver) => Resolver,
): void {
  if (module.name !== 'GraphQLModule') return;
  for (const wrapper of module.providers.values()) {
    const type = classOf(wrapper);
    if (type?.name !== 'ResolversExplorerService') continue;
    const create = methodOf<object>(type, 'createContextCallback');
    Object.assign(wrapper.instance as object, {
      createContextCallback(this: object, ...args: never[]) {
        return wrap(create.apply(this, args) as Resolver);
      },
    });
  }
}
