import { createHmac } from 'node:crypto';
import { authorize, currentPrincipal, ForbiddenError, hasRole, runAs } from '@heddle/auth';
import { not } from '@heddle/core';
import { retry } from '@heddle/retry';
import { HttpModule, HttpService } from '@nestjs/axios';
import {
  Catch,
  Controller,
  Get,
  Inject,
  Injectable,
  Param,
  Query,
  Scope,
  SetMetadata,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { APP_FILTER, APP_GUARD, BaseExceptionFilter, NestFactory, Reflector } from '@nestjs/core';
import { AuthGuard, PassportStrategy } from '@nestjs/passport';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import fc from 'fast-check';
import { ExtractJwt, Strategy } from 'passport-jwt';
import { firstValueFrom, map } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { boot, closing, expectFailure, recorder, rootOf } from './support.js';

async function serve(Adapter, options, metadata) {
  const logger = { log() {}, warn() {}, error: vi.fn() };
  const settings = { logger, abortOnError: false, forceCloseConnections: true };
  const app = closing(await NestFactory.create(rootOf(options, metadata), new Adapter(), settings));
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  const request = (path, role) => fetch(url + path, { headers: role && { role } });
  const get = async (path, role) => {
    const response = await request(path, role);
    return response.ok ? response.text() : response.status;
  };
  return { url, get, request, logged: logger.error };
}

function tokenOf(sub, key) {
  const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');
  const body = `${encode({ alg: 'HS256' })}.${encode({ sub })}`;
  return `${body}.${createHmac('sha256', key).update(body).digest('base64url')}`;
}

describe.each([
  ['Express', ExpressAdapter],
  ['Fastify', FastifyAdapter],
])('on %s', (_, Adapter) => {
  it.each(['DEFAULT', 'REQUEST'])('runs guard, interceptor, advice, body: %s', async (scope) => {
    const { calls, aspect } = recorder();
    @Injectable()
    class Guard {
      constructor(@Inject(Reflector) private reflector: Reflector) {}
      canActivate(context) {
        const tag = this.reflector.get('tag', context.getHandler());
        return calls.push(`guard ${tag} ${context.getClass() === Books}`) > 0;
      }
    }
    const interceptor = { intercept: (_, next) => calls.push('interceptor') && next.handle() };
    @Controller({ path: 'books', scope: Scope[scope] })
    class Books {
      @Get()
      @SetMetadata('tag', 'public')
      @UseGuards(Guard)
      @UseInterceptors(interceptor)
      find(@Query('title') title) {
        calls.push('body');
        return title;
      }
    }
    const { get } = await serve(Adapter, { aspects: [aspect] }, { controllers: [Books] });
    expect(await get('/books?title=Emma')).toBe('Emma');
    expect(calls).toEqual(['guard public true', 'interceptor', 'Books.find', 'body']);
  });

  /** Unlike Passport's guard, it lets an anonymous request through to the rule. */
  class SignIn {
    async canActivate(context) {
      const request = context.switchToHttp().getRequest();
      const { role } = request.headers;
      request.user = role && { id: role, roles: [role] };
      return true;
    }
  }
  @Injectable()
  class SecretService {
    @authorize(hasRole('admin'))
    async read() {
      await new Promise((resolve) => setTimeout(resolve, 5));
      return `secret of ${currentPrincipal().id}`;
    }
  }
  @Controller()
  class Secrets {
    constructor(private secrets: SecretService) {}
    @Get() read() {
      return this.secrets.read();
    }
  }
  const userOf = (execution) => execution.switchToHttp().getRequest().user;
  const context = (execution, next) => runAs(userOf(execution), next);
  const secured = (options, ...more) =>
    serve(
      Adapter,
      { context, ...options },
      {
        controllers: [Secrets],
        providers: [SecretService, { provide: APP_GUARD, useClass: SignIn }, ...more],
      },
    );

  it.each([
    ['sync', context],
    ['async', async (execution, next) => runAs(await userOf(execution), next)],
  ])("gives each request its guard's user, through a %s context", async (_, context) => {
    const { get, logged } = await secured({ context });
    const answers = await Promise.all(['admin', undefined, 'clerk'].map((role) => get('/', role)));
    expect(answers).toEqual(['secret of admin', 401, 403]);
    expect(logged).not.toHaveBeenCalled();
  });

  it.each([
    ['no aspects', []],
    ['its strategy advised', [recorder().aspect]],
    ['a rule on all but its strategy', [authorize(hasRole('admin'), { pointcut: not('Jwt.*') })]],
  ])("takes the user from Passport's guard, with %s", async (_, aspects) => {
    @Injectable()
    class Jwt extends PassportStrategy(Strategy) {
      constructor() {
        super({ jwtFromRequest: ExtractJwt.fromHeader('role'), secretOrKey: 'key' });
      }
      validate({ sub }) {
        return { id: sub, roles: [sub] };
      }
    }
    const providers = [SecretService, Jwt, { provide: APP_GUARD, useClass: AuthGuard('jwt') }];
    const { get } = await serve(
      Adapter,
      { context, aspects },
      { controllers: [Secrets], providers },
    );
    const tokens = [tokenOf('admin', 'key'), tokenOf('clerk', 'key'), tokenOf('admin', 'forged')];
    const answers = await Promise.all(tokens.map((token) => get('/', token)));
    expect(answers).toEqual(['secret of admin', 403, 401]);
  });

  it('answers a denial with a challenge, and no word of the class or the rule', async () => {
    const response = await (await secured()).request('/');
    expect(response.headers.get('www-authenticate')).toBe('Bearer');
    expect(await response.json()).toEqual({ statusCode: 401, message: 'Unauthorized' });
  });

  it('guards every method with one rule, and leaves the global guard to sign in', async () => {
    const { get } = await secured({ aspects: [authorize(hasRole('admin'))] });
    expect([await get('/', 'admin'), await get('/')]).toEqual(['secret of admin', 401]);
  });

  it("lets the application's own filter take a denial", async () => {
    @Catch(ForbiddenError)
    class Hide {
      catch(_, host) {
        host.switchToHttp().getResponse().status(404).send();
      }
    }
    const { get } = await secured({}, { provide: APP_FILTER, useClass: Hide });
    expect([await get('/', 'clerk'), await get('/')]).toEqual([404, 401]);
  });

  it("answers a denial alike when a filter catches everything, and passes it to Nest's", async () => {
    const seen = [];
    @Catch()
    class Report extends BaseExceptionFilter {
      catch(error, host) {
        seen.push(error.code);
        super.catch(error, host);
      }
    }
    const { request, logged } = await secured({}, { provide: APP_FILTER, useClass: Report });
    const [anonymous, clerk] = [await request('/'), await request('/', 'clerk')];
    expect([anonymous.status, anonymous.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
    expect(await clerk.json()).toEqual({ statusCode: 403, message: 'Forbidden' });
    expect(seen).toEqual(['HEDDLE_UNAUTHENTICATED', 'HEDDLE_FORBIDDEN']);
    expect(logged).not.toHaveBeenCalled();
  });

  it('fails a request whose context does not return next()', async () => {
    const { get, logged } = await secured({ context: (_, next) => void next() });
    expect(await get('/', 'admin')).toBe(500);
    expect(String(logged.mock.calls)).toMatch(/"context" must return what next\(\) gives/);
  });

  describe('an injected cache', () => {
    const cacheWith = (settings) =>
      class Cache {
        name = 'cache';
        pointcut = '*Service.*';
        constructor() {
          Object.assign(this, settings);
        }
        async around(_call, proceed) {
          this.stored ??= await proceed();
          return this.stored;
        }
      };

    it('stops the boot if its order puts it outside the rule', () => {
      const start = () => secured({ aspects: [cacheWith({ answers: true, order: -1 })] });
      return expectFailure(start, 'HEDDLE_UNSAFE_ORDER', /SecretService.read.*"cache"/s);
    });

    it.each([
      ['says that it answers', { answers: true }, 401],
      ['is inside the rule', { answers: true, order: 1 }, 401],
      ['does not say that it answers', {}, 500],
    ])("gives nobody the admin's result if it %s", async (_, settings, status) => {
      const { get } = await secured({ aspects: [cacheWith(settings)] });
      expect([await get('/', 'admin'), await get('/')]).toEqual(['secret of admin', status]);
    });
  });
});

it('keeps the order of routes, whichever of them are advised', async () => {
  class Base {
    @Get('*any') rest() {
      return 'rest';
    }
  }
  @Controller()
  class Users extends Base {
    @Get('me') me() {
      return 'me';
    }
    @Get(':id') one(@Param('id') id) {
      return `user ${id}`;
    }
  }
  const check = async (names) => {
    const aspects = [recorder(names).aspect];
    const { get } = await serve(ExpressAdapter, { aspects }, { controllers: [Users] });
    expect([await get('/me'), await get('/7')]).toEqual(['me', 'user 7']);
  };
  const names = fc.subarray(['me', 'one', 'rest'], { minLength: 1 });
  await fc.assert(fc.asyncProperty(names, check), { seed: 1, numRuns: 10, examples: [[['one']]] });
});

it('retries each subscription to an Observable from HttpService', async () => {
  let hits = 0;
  @Controller()
  class Flaky {
    @Get() read() {
      if (++hits % 2 === 1) throw new Error('busy');
      return `hit ${hits}`;
    }
  }
  const { url } = await serve(ExpressAdapter, {}, { controllers: [Flaky] });
  @Injectable()
  class RateService {
    constructor(@Inject(HttpService) private http: HttpService) {}
    latest() {
      return this.http.get(url, { proxy: false }).pipe(map(({ data }) => data));
    }
  }
  const { calls, aspect } = recorder('*Service.*');
  const aspects = [aspect, retry({ pointcut: '*Service.*', delay: 0 })];
  const app = await boot({ aspects }, { imports: [HttpModule], providers: [RateService] });
  const latest = app.get(RateService).latest();
  expect([await firstValueFrom(latest), await firstValueFrom(latest)]).toEqual(['hit 2', 'hit 4']);
  expect(calls).toEqual(['RateService.latest']);
});
