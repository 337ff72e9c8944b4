import type { TransactionAdapter } from '../adapter.js';
import type { Dialect } from '../dialects/dialect.js';
import { dialectOf } from '../dialects/dialect-of.js';
import { createTransactionManager } from '../manager/create-transaction-manager.js';
import type {
  TransactionManager,
  TransactionManagerOptions,
} from '../manager/transaction-manager.js';
import type { ConformanceSubject, Limit, Row } from './subject.js';

type Adapter = TransactionAdapter<unknown>;

const POOL_SIZE = 6;

/** A manager on the subject, and ways to send statements through it. */
export interface Managed {
  readonly tx: TransactionManager;
  insert(id: number): Promise<void>;
  query(sql: string): Promise<readonly Row[]>;
}

/** What the cases work with. Its own manager serves all of them, as a pool is slow to open. */
export class Rig {
  readonly subject: ConformanceSubject<unknown>;
  readonly dialect: Dialect;
  readonly isPostgres: boolean;
  /** False for a dialect of the adapter's own, whose SQL the suite does not know. */
  readonly hasSql: boolean;
  readonly hasSavepoints: boolean;
  #own: Managed | undefined;
  readonly #closers: (() => unknown)[] = [];

  constructor(subject: ConformanceSubject<unknown>) {
    this.subject = subject;
    this.isPostgres = subject.dialect === 'postgres';
    this.dialect = dialectOf(subject);
    this.hasSql = typeof subject.dialect === 'string';
    this.hasSavepoints = this.dialect.savepoint !== undefined;
  }

  get tx(): TransactionManager {
    if (!this.#own) throw new Error('The suite is not open.');
    return this.#own.tx;
  }

  has(limit: Limit): boolean {
    return this.subject.limits?.includes(limit) ?? false;
  }

  readonly admin = async (sql: string) => (await this.subject.admin?.(sql)) ?? [];
  readonly lazyInsert = (id: number) => this.subject.insert(this.tx.client, id);
  readonly insert = (id: number) => this.insertOn(this.tx.client, id);
  readonly query = (sql: string) => this.queryOn(this.tx.client, sql);

  async insertOn(client: unknown, id: number): Promise<void> {
    await this.subject.insert(client, id);
  }

  async queryOn(client: unknown, sql: string): Promise<readonly Row[]> {
    return (await this.subject.query?.(client, sql)) as readonly Row[];
  }

  /** What is committed. */
  async notes(): Promise<unknown[]> {
    if (this.subject.notes) return [...(await this.subject.notes.ids())];
    return (await this.admin('SELECT id FROM note ORDER BY id')).map(({ id }) => id);
  }

  async clear(): Promise<void> {
    await (this.subject.notes ? this.subject.notes.clear() : this.admin('DELETE FROM note'));
  }

  /** Makes a manager that lasts until the end of the case. */
  async another(
    poolSize: number,
    options?: TransactionManagerOptions,
    alter = (adapter: Adapter) => adapter,
  ): Promise<Managed> {
    const opened = await this.subject.open(poolSize);
    this.#closers.push(() => opened.close());
    const tx = createTransactionManager(alter(opened.adapter), options);
    return {
      tx,
      insert: (id) => this.insertOn(tx.client, id),
      query: (sql) => this.queryOn(tx.client, sql),
    };
  }

  async runCase(body: () => unknown): Promise<void> {
    if (!this.#own) {
      if (this.hasSql) await this.admin('CREATE TABLE IF NOT EXISTS note (id INT PRIMARY KEY)');
      this.#own = await this.another(POOL_SIZE);
    }
    await this.clear();
    try {
      await body();
    } finally {
      for (const close of this.#closers.splice(1)) await close();
    }
  }

  async close(): Promise<void> {
    this.#own = undefined;
    for (const close of this.#closers.splice(0)) await close();
  }
}
