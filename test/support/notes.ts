import { createTransactionManager } from '@heddle/transaction';
import { sqliteAdapter } from '@heddle/transaction/sqlite';
import Database from 'better-sqlite3';

/** A manager on a new database with one table. `notes()` gives the ids in it. */
export function openNotes() {
  const database = new Database(':memory:').exec('CREATE TABLE note (id INT)');
  const tx = createTransactionManager(sqliteAdapter(database));
  return {
    tx,
    insert: (id) => void tx.client.prepare('INSERT INTO note VALUES (?)').run(id),
    notes: () => database.prepare('SELECT id FROM note').pluck().all(),
  };
}
