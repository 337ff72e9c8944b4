import 'reflect-metadata';
import { authorize, currentPrincipal, hasRole } from '@heddle/auth';
import { bearerMiddleware } from '@heddle/auth/jwt';
import { Body, Controller, Injectable, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { expect, it, onTestFinished } from 'vitest';
import { bearer, verify } from './support/tokens.js';

@Injectable()
class OrderService {
  @authorize(hasRole('clerk'))
  async place(item: string) {
    return { item, by: currentPrincipal().id };
  }
}

@Controller('orders')
class OrderController {
  constructor(private readonly orders: OrderService) {}

  @Post()
  place(@Body('item') item: string) {
    return this.orders.place(item);
  }
}

@Module({ controllers: [OrderController], providers: [OrderService] })
class AppModule {}

it('guards a NestJS provider, whose denials become 401 and 403', async () => {
  const app = await NestFactory.create(AppModule, { logger: false, forceCloseConnections: true });
  onTestFinished(() => app.close());
  app.use(bearerMiddleware(verify));
  await app.listen(0, '127.0.0.1');
  const url = `${await app.getUrl()}/orders`;
  const post = (headers) =>
    fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: '{"item":"tea"}',
    });

  const allowed = await post(await bearer({ roles: ['clerk'] }));
  expect(await allowed.json()).toEqual({ item: 'tea', by: 'ann' });
  const denied = [{}, { authorization: 'Bearer junk' }, await bearer()];
  const answers = await Promise.all(denied.map(post));
  expect(answers.map(({ status }) => status)).toEqual([401, 401, 403]);
  for (const answer of answers) expect(await answer.text()).not.toMatch(/Order|place|clerk/);
});
