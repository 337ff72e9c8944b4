import { conformanceSuite } from '@heddle/transaction/conformance';
import { MongoServerError } from 'mongodb';
import { afterAll, describe, it } from 'vitest';
import { mongodb } from '../src/dialects/mongodb.js';
import { CLIENTS_OF } from './support/clients.js';
import { describeOn } from './support/databases.js';
import { useClient, useDatabase } from './support/rig.js';

const DIALECTS = {
  sqlite: 'sqlite',
  pglite: 'postgres',
  postgres: 'postgres',
  mariadb: 'mysql',
  mongodb,
};
const conflict = new MongoServerError({ code: 112, errorLabels: ['TransientTransactionError'] });

for (const [kind, clientNames] of Object.entries(CLIENTS_OF)) {
  describeOn(kind, 'conformance', () => {
    const database = useDatabase(kind);
    describe.each(clientNames)('through %s', (clientName) => {
      const { open, ...style } = useClient(database, clientName);
      const suite = conformanceSuite({
        dialect: DIALECTS[kind],
        isPooled: kind !== 'sqlite' && kind !== 'pglite',
        ...(kind === 'mongodb'
          ? {
              notes: {
                ids: () => database.notes.ids(),
                clear: () => database.notes.clear(),
                conflict,
              },
            }
          : { admin: (sql) => database.admin(sql) }),
        open,
        ...style,
      });
      afterAll(suite.close);
      for (const { name, run } of suite.cases) it(name, run);
    });
  });
}
