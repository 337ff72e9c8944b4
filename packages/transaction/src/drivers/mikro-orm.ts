import { unsupported } from '../errors.js';

const KNEX_CLIENTS = /^(?:PostgreSql|MySql|MariaDb|MsSql|Sqlite|BetterSqlite|LibSql)KnexDialect$/;

export function isMikroOrmKnex(client: object): boolean {
  return 'ormConfig' in client || KNEX_CLIENTS.test(client.constructor.name);
}

/** @param what Starts the sentence. */
export function mikroOrmRefused(where: string, what: string): Error {
  return unsupported(
    where,
    `${what} MikroORM is not supported, because its unit of work does not learn of a rollback, ` +
      "and loses writes. Use MikroORM's own @Transactional(). Heddle's other aspects work beside it.",
  );
}
