import { type INestApplication, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { BooksController } from './books.controller.js';
import { BooksService } from './books.service.js';
import { Journal } from './journal.js';

@Module({ controllers: [BooksController], providers: [BooksService, Journal] })
class AppModule {}

export async function listen(port: number): Promise<INestApplication> {
  const app = await NestFactory.create(AppModule, { logger: ['error'] });
  await app.listen(port, '127.0.0.1');
  return app;
}
