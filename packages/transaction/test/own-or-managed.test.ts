import { createTransactionManager } from '@heddle/transaction';
import { expect, it, onTestFinished } from 'vitest';
import { CLIENTS_OF } from './support/clients.js';
import { describeOn } from './support/databases.js';
import { MONGO_SCENARIOS } from './support/mongo-scenarios.js';
import { assertFails, notesIn, useClient, useDatabase } from './support/rig.js';
import { SCENARIOS } from './support/scenarios.js';

for (const kind of ['sqlite', 'postgres', 'mariadb', 'mongodb']) {
  describeOn(kind, "a library's own transaction and a managed one", () => {
    const database = useDatabase(kind);

    async function play(run, clientName, isManaged) {
      const client = useClient(database, clientName);
      const opened = await client.open(4);
      onTestFinished(opened.close);
      const tx = createTransactionManager(opened.adapter);
      return await run({
        kind,
        database,
        opened,
        db: tx.client,
        admin: database.admin,
        insert: client.insert,
        notes: () => notesIn(database),
        transaction: (work) =>
          isManaged ? tx.run(() => work(tx.client)) : client.transaction(tx.client, work),
      });
    }

    for (const { name, through, on, gives, refuses, run } of [...SCENARIOS, ...MONGO_SCENARIOS]) {
      if (!on.includes(kind)) continue;
      for (const clientName of through.filter((each) => CLIENTS_OF[kind].includes(each))) {
        it(`${clientName}, in its own: ${name}`, async () => {
          expect(await play(run, clientName, false)).toEqual(gives);
        });

        it(`${clientName}, ${refuses ? 'refused' : 'the same'} in a managed one: ${name}`, async () => {
          if (!refuses) return expect(await play(run, clientName, true)).toEqual(gives);
          await assertFails(play(run, clientName, true), refuses);
          expect(await notesIn(database)).toEqual([]);
        });
      }
    }
  });
}
