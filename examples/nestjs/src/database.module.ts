import { createTransactionManager } from '@heddle/transaction';
import { typeormAdapter } from '@heddle/transaction/typeorm';
import { Module } from '@nestjs/common';
import { ConfigService } from '@nestjs/config';
import { TypeOrmModule } from '@nestjs/typeorm';
import Database from 'better-sqlite3';
import { DataSource } from 'typeorm';
import { TX } from './tx.js';

@Module({
  imports: [
    TypeOrmModule.forRootAsync({
      inject: [ConfigService],
      useFactory: (config: ConfigService) => ({
        type: 'better-sqlite3',
        driver: Database,
        database: config.getOrThrow<string>('database'),
        autoLoadEntities: true,
        synchronize: true,
      }),
    }),
  ],
  providers: [
    {
      provide: TX,
      inject: [DataSource],
      useFactory: (dataSource: DataSource) => createTransactionManager(typeormAdapter(dataSource)),
    },
  ],
})
export class DatabaseModule {}
