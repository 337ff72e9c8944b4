/**
 * The bank's own code, with no advice. The benchmarks use it too.
 *
 * @param whileLocked Is called in each transfer, between its two writes.
 */
export function defineBank({ client, callerId, whileLocked }) {
  const query = async (sql, ...values) => (await client.query(sql, values)).rows;
  const add = (owner, cents) =>
    query('UPDATE account SET cents = cents + $2 WHERE owner = $1 RETURNING 1', owner, cents);

  return class Bank {
    async transfer({ key, from, to, cents }) {
      await add(from, -cents);
      whileLocked();
      if ((await add(to, cents)).length === 0) {
        throw Object.assign(new Error('No such account'), { status: 404, code: 'NO_ACCOUNT' });
      }
      const [{ id, at }] = await query(
        'INSERT INTO entry (owner, key) VALUES ($1, $2) RETURNING id, at',
        from,
        key,
      );
      return { id, at, owner: from, cents };
    }

    /** It has no arguments, so only the principal keeps its cached results apart. */
    async account() {
      const [account] = await query('SELECT * FROM account WHERE owner = $1', callerId());
      return account;
    }
  };
}
