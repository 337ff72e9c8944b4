import { currentPrincipal, runAs } from '@heddle/auth';
import { logged } from '@heddle/logging';
import { HeddleModule } from '@heddle/nestjs';
import { rateLimit } from '@heddle/retry';
import { traced } from '@heddle/telemetry';
import { type INestApplication, Module } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { NestFactory } from '@nestjs/core';
import { LoggerModule, PinoLogger } from 'nestjs-pino';
import type { DestinationStream } from 'pino';
import { AuthModule } from './auth.module.js';
import { BooksModule } from './books/books.module.js';
import { DatabaseModule } from './database.module.js';
import { LoansModule } from './loans/loans.module.js';
import { settings } from './settings.js';

const pointcut = '*Service.*';

@Module({
  imports: [
    ConfigModule.forRoot({ isGlobal: true, load: [settings] }),
    HeddleModule.forRoot({
      aspects: [
        traced({ pointcut }),
        {
          inject: [PinoLogger],
          // Asked at each call, this gives the logger of the current request.
          useFactory: (pino: PinoLogger) => logged({ pointcut, logger: () => pino.logger }),
        },
        {
          inject: [ConfigService],
          useFactory: (config: ConfigService) =>
            rateLimit({
              pointcut: 'LoansService.borrow',
              limit: config.getOrThrow<number>('loansPerMinute'),
              perMs: 60_000,
              key: () => currentPrincipal()?.id ?? 'nobody',
            }),
        },
      ],
      context: (execution, next) => runAs(execution.switchToHttp().getRequest().user, next),
    }),
    AuthModule,
    DatabaseModule,
    BooksModule,
    LoansModule,
  ],
})
class AppModule {}

export async function listen(
  port: number,
  log: DestinationStream = process.stdout,
): Promise<INestApplication> {
  const logging = LoggerModule.forRoot({
    pinoHttp: [{ quietReqLogger: true, autoLogging: false }, log],
  });
  const root = { module: AppModule, imports: [logging] };
  const app = await NestFactory.create(root, { logger: ['error'] });
  await app.listen(port, '127.0.0.1');
  return app;
}
