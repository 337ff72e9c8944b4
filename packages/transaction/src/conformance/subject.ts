import type { TransactionAdapter } from '../adapter.js';

export type Row = Readonly<Record<string, unknown>>;

/**
 * Teaches the suite one adapter on one database. The suite makes its own tables there, among them
 * `note (id INT PRIMARY KEY)`, so give it a database or a schema that holds nothing else.
 */
export interface ConformanceSubject<Client> {
  readonly dialect: TransactionAdapter<unknown>['dialect'];
  /** False if the adapter has a `soleConnection`. */
  readonly isPooled: boolean;
  /** As the adapter's. Default: `false`. */
  readonly isSynchronous?: boolean | undefined;
  /** What the library makes impossible. The suite then expects less. Default: nothing. */
  readonly limits?: readonly Limit[] | undefined;

  /** Makes a new adapter, on a pool of this size. */
  open(poolSize: number): Opened<Client> | PromiseLike<Opened<Client>>;
  /** Runs SQL on a connection that no manager knows, and gives its rows. Needed without `notes`. */
  admin?(sql: string): PromiseLike<readonly Row[]>;
  /** For a `dialect` of the adapter's own. The suite then sends no SQL, and leaves those cases out. */
  readonly notes?: Notes | undefined;
  /** Inserts a note in the library's own style. A lazy query must be returned unstarted. */
  insert(client: Client, id: number): unknown;
  /** Runs SQL. For a SELECT it gives the rows. Needed without `notes`. */
  query?(client: Client, sql: string): unknown;
  /** Runs several statements at once. Default: `query`. */
  script?(client: Client, sql: string): unknown;
  /**
   * Calls the library's own `transaction()`, and gives `work` the library's handle on it, which
   * `insert` and `query` must take. Default: the cases on such transactions are left out.
   */
  transaction?(
    client: Client,
    work: (handle: Client) => Promise<unknown>,
    isolation?: 'serializable',
  ): PromiseLike<unknown>;
  /** Opens a transaction of the library's that takes no callback. Default: those cases are left out. */
  begin?(client: Client): PromiseLike<Begun<Client>>;
}

/**
 * - `'refuses-read-only'`: it cannot begin a read-only transaction.
 * - `'reuses-dead-connections'`: the adapter cannot take a connection out of the pool.
 * - `'loses-connections'`: the pool never gets a connection back whose COMMIT or ROLLBACK failed.
 */
export type Limit = 'refuses-read-only' | 'reuses-dead-connections' | 'loses-connections';

/** The notes, as a connection that no manager knows sees them. Their ids must be unique. */
export interface Notes {
  /** In ascending order. */
  ids(): PromiseLike<readonly number[]>;
  clear(): unknown;
  /** An error of the kind that the database gives to a transaction that has lost a race. */
  readonly conflict: object;
}

export interface Opened<Client> {
  readonly adapter: TransactionAdapter<Client>;
  close(): unknown;
}

export interface Begun<Client> {
  readonly handle: Client;
  commit(): unknown;
  rollback(): unknown;
}

/** One test. It rejects if the adapter fails it. */
export interface ConformanceCase {
  readonly name: string;
  run(): Promise<void>;
}
