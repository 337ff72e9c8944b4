import type { DataSource, QueryRunner } from 'typeorm';
import type { Router, TransactionScope } from '../adapter.js';
import { interceptMethods } from './intercept-methods.js';

type Broadcast = (event: string) => Promise<void>;

/**
 * Shows managed transactions to subscribers. In TypeORM's own, every event comes with one query
 * runner, in whose `data` a subscriber can keep work until the commit. So each transaction and
 * savepoint has such a runner, its speaker, which at the very end tells what became of its work.
 */
export class Subscribers {
  readonly #dataSource: DataSource;
  readonly #router: Router;
  readonly #create: DataSource['createQueryRunner'];
  readonly #speakers = new WeakMap<TransactionScope, QueryRunner>();

  constructor(dataSource: DataSource, router: Router, create: DataSource['createQueryRunner']) {
    this.#dataSource = dataSource;
    this.#router = router;
    this.#create = create;
  }

  /** Call it first in a managed transaction or savepoint. */
  async begin(): Promise<void> {
    const { scope } = this.#router;
    if (!scope || this.#dataSource.subscribers.length === 0) return;
    const speaker = this.#create();
    const broadcast = broadcastOf(speaker);
    this.#speakers.set(scope, speaker);
    this.#router.beforeCommit(() => broadcast('BeforeTransactionCommit'));
    this.#tellAtEnd(speaker, broadcast);
    await broadcast('BeforeTransactionStart');
    await broadcast('AfterTransactionStart');
  }

  /** Makes a runner that leaves its events to the speaker, unless it opens a transaction itself. */
  readonly createQueryRunner: DataSource['createQueryRunner'] = (mode) => {
    const runner = this.#create(mode);
    // On SQLite, plain code may be given a runner that it has had before.
    const isFollowed = Reflect.getOwnPropertyDescriptor(runner, 'broadcaster')?.get;
    if (this.#dataSource.subscribers.length > 0 && !isFollowed) this.#follow(runner);
    return runner;
  };

  #follow(runner: QueryRunner): void {
    const router = this.#router;
    const own = { broadcaster: runner.broadcaster, data: runner.data };
    const broadcast = broadcastOf(runner);
    const depth = (): number => Reflect.get(runner, 'transactionDepth');
    let steps = 0;
    const speaking = (): typeof own => {
      const speaker = steps + depth() === 0 && router.scope && this.#speakers.get(router.scope);
      return speaker && speaker !== runner ? speaker : own;
    };
    Object.defineProperties(runner, {
      broadcaster: { get: () => speaking().broadcaster },
      data: { get: () => speaking().data, set: (data) => Object.assign(speaking(), { data }) },
    });

    const names = ['startTransaction', 'commitTransaction', 'rollbackTransaction'];
    interceptMethods(runner, names, async (step, self, args) => {
      steps++;
      try {
        await Reflect.apply(step, self, args);
      } finally {
        steps--;
      }
      // With a callback, the runner's transaction has become the caller's savepoint.
      const { scope } = router;
      if (scope && depth() > 0 && !this.#speakers.has(scope)) this.#speakers.set(scope, runner);
    });
    interceptMethods(own.broadcaster, ['broadcast'], (send, self, args) => {
      const isEarly =
        args[0] === 'AfterTransactionCommit' && depth() === 0 && router.hasTransaction;
      return isEarly ? this.#tellAtEnd(runner, broadcast) : Reflect.apply(send, self, args);
    });
  }

  #tellAtEnd(speaker: QueryRunner, broadcast: Broadcast): void {
    const tell = async (...events: string[]) => {
      // The speaker's connection is gone by now, but a subscriber may still use the event's runner.
      const spare = this.#create();
      const { isTransactionActive, manager, query } = Object.getOwnPropertyDescriptors(speaker);
      Object.defineProperties(speaker, {
        isTransactionActive: { value: false, writable: true },
        manager: { value: spare.manager },
        query: { value: spare.query },
      });
      try {
        for (const event of events) await broadcast(event);
      } finally {
        Object.defineProperties(speaker, { isTransactionActive, manager, query });
        await spare.release();
      }
    };
    this.#router.afterCommit(() => tell('AfterTransactionCommit'));
    this.#router.afterRollback(() => tell('BeforeTransactionRollback', 'AfterTransactionRollback'));
  }
}

function broadcastOf({ broadcaster }: QueryRunner): Broadcast {
  return broadcaster.broadcast.bind(broadcaster) as Broadcast;
}
