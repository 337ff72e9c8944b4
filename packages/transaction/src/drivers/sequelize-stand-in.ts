import { abandon } from '@heddle/core/authoring';
import type { Router, TransactionScope } from '../adapter.js';
import { endedByHand } from '../errors.js';

export interface SequelizeTransaction {
  readonly connection: object;
  afterCommit(hook: unknown): void;
}

interface Namespace {
  get(key: string): unknown;
  set(key: string, value: unknown): unknown;
}

/** The class `Sequelize`. */
interface Library {
  readonly Transaction: new (sequelize: object) => SequelizeTransaction;
  readonly _cls?: Namespace | undefined;
}

interface Instance {
  readonly connectionManager: { getConnection(): Promise<object> };
}

const refuseEnd = () => Promise.reject(endedByHand('options.transaction'));

/** The `Transaction` objects by which Sequelize, and its hooks, know of managed transactions. */
export class StandIns {
  readonly #sequelize: Instance;
  readonly #library: Library;
  readonly #router: Router;
  readonly #byScope = new WeakMap<TransactionScope, SequelizeTransaction>();
  readonly #all = new WeakSet<object>();

  constructor(sequelize: Instance, router: Router) {
    this.#sequelize = sequelize;
    this.#library = sequelize.constructor as unknown as Library;
    this.#router = router;
  }

  /** That of the caller's transaction or savepoint, if there is one. */
  get current(): SequelizeTransaction | undefined {
    const { scope } = this.#router;
    if (scope && !this.#byScope.has(scope)) this.#byScope.set(scope, this.#create());
    return scope && this.#byScope.get(scope);
  }

  has(transaction: unknown): boolean {
    return this.#all.has(transaction as object);
  }

  /**
   * A model with no `transaction` option asks `sequelize.constructor._cls` for one. This answers for
   * one instance alone, and leaves the rest to the namespace of `useCLS()`.
   */
  offerToModels(): void {
    const library = this.#library;
    const namespace: Namespace = {
      get: (key) => this.current ?? library._cls?.get(key),
      set: (key, value) => library._cls?.set(key, value),
    };
    const value = new Proxy(library, {
      get: (_, key) => (key === '_cls' ? namespace : Reflect.get(library, key)),
    });
    Object.defineProperty(this.#sequelize, 'constructor', {
      value,
      writable: true,
      configurable: true,
    });
  }

  /** Makes the hooks of `transaction` wait for the commit of the caller's managed transaction. */
  deferHooks(transaction: SequelizeTransaction): SequelizeTransaction {
    transaction.afterCommit = (hook) =>
      this.#router.afterCommit(
        typeof hook === 'function' ? () => hook.call(transaction, transaction) : (hook as never),
      );
    return transaction;
  }

  #create(): SequelizeTransaction {
    const connection = this.#sequelize.connectionManager.getConnection();
    abandon(connection);
    const standIn = new this.#library.Transaction(this.#sequelize);
    this.#all.add(standIn);
    Object.assign(standIn, { connection, commit: refuseEnd, rollback: refuseEnd });
    // Sequelize sets this after a deadlock, and would then hide the manager's error behind its own.
    Object.defineProperty(standIn, 'finished', { get: () => undefined, set() {} });
    return this.deferHooks(standIn);
  }
}
