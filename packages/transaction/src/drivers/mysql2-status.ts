import { interceptMethods } from './intercept-methods.js';

const SERVER_STATUS_IN_TRANS = 1;

interface Command {
  /** Takes the server's answer to a statement that gives no rows. */
  doneInsert?(header: { readonly serverStatus: number }): unknown;
}

const checks = new WeakMap<object, () => boolean>();

/**
 * Tells whether a connection of mysql2's callback API is in a transaction. The server says so in
 * each answer, but mysql2 does not keep that. After a deadlock the answer is `true` until ROLLBACK.
 */
export function transactionCheckOf(connection: object): () => boolean {
  const known = checks.get(connection);
  if (known) return known;
  let status = 0;
  function doneInsert(this: Command, header: { readonly serverStatus: number }) {
    status = header.serverStatus;
    return Object.getPrototypeOf(this).doneInsert.call(this, header);
  }
  interceptMethods(connection, ['addCommand'], (add, self, args) => {
    const command = args[0] as Command;
    if (command.doneInsert) command.doneInsert = doneInsert;
    return Reflect.apply(add, self, args);
  });
  const check = () => (status & SERVER_STATUS_IN_TRANS) !== 0;
  checks.set(connection, check);
  return check;
}
