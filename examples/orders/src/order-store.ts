import type { PGlite } from '@electric-sql/pglite';

export const SCHEMA = `
  CREATE TABLE stock (item text PRIMARY KEY, count int CONSTRAINT in_stock CHECK (count >= 0));
  CREATE TABLE orders (id serial PRIMARY KEY, item text REFERENCES stock, quantity int);
  INSERT INTO stock VALUES ('yarn', 10);
`;

/** Plain data access. It knows nothing of transactions: the client that it is given does. */
export class OrderStore {
  readonly #db: PGlite;

  constructor(db: PGlite) {
    this.#db = db;
  }

  async insertOrder(item: string, quantity: number): Promise<void> {
    await this.#db.query('INSERT INTO orders (item, quantity) VALUES ($1, $2)', [item, quantity]);
  }

  async takeStock(item: string, quantity: number): Promise<void> {
    await this.#db.query('UPDATE stock SET count = count - $2 WHERE item = $1', [item, quantity]);
  }

  async summary(): Promise<unknown> {
    const { rows } = await this.#db.query(
      'SELECT (SELECT count(*) FROM orders) AS orders, (SELECT sum(count) FROM stock) AS stock',
    );
    return rows[0];
  }
}
