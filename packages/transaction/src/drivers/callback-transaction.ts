import { bindContext } from '@heddle/core/authoring';
import type { Router, Runner, Session } from '../adapter.js';
import { ended } from '../errors.js';
import { type Isolation, isolationSql } from '../options.js';
import { OWN_TRANSACTION } from '../own/own-savepoint.js';
import { settled } from '../waiting/listen.js';
import { type Held, holdOpen } from './hold-open.js';

/** Calls the library's own `transaction(callback)`. */
type Start<Handle> = (callback: (handle: Handle) => Promise<void>) => PromiseLike<unknown>;

/** One transaction at a time, of a library that has no way to open one but `transaction(callback)`. */
export class CallbackTransaction<Handle> {
  #opening: Promise<Held<Handle>> | undefined;
  /** What the library gave to the callback, while the transaction is open. */
  handle: Handle | undefined;

  get isOpen(): boolean {
    return this.#opening !== undefined;
  }

  async begin(start: Start<Handle>): Promise<Handle> {
    this.#opening = holdOpen(start);
    try {
      this.handle = (await this.#opening).value;
      return this.handle;
    } catch (error) {
      this.#opening = undefined;
      throw error;
    }
  }

  commit(): Promise<void> {
    return this.#end((held) => held.finish());
  }

  rollback(): Promise<void> {
    return this.#end((held) => held.fail(new Error('Rolled back')));
  }

  async #end(how: (held: Held<Handle>) => Promise<unknown>): Promise<void> {
    const opening = this.#opening;
    this.#opening = undefined;
    if (!opening) return;
    try {
      await how(await opening);
    } finally {
      this.handle = undefined;
    }
  }
}

/** What the callback of a library's own transaction works with. */
export interface OwnWork<Native, Handle> extends Runner<Native> {
  readonly session: Session<Native>;
  /** Undefined if a savepoint has taken the place of the library's transaction. */
  readonly handle: Handle | undefined;
  readonly isOver: boolean;
  rollback(): Promise<void>;
}

interface OwnCall<Native, Handle, Result> {
  readonly isolation?: Isolation | undefined;
  readonly transactionOf: (native: Native) => CallbackTransaction<Handle>;
  readonly start: Start<Handle>;
  readonly body: (work: OwnWork<Native, Handle>) => PromiseLike<Result>;
}

/** Runs the user's call of such a library's `transaction(callback)`. */
export function runOwnTransaction<Native, Handle, Result>(
  router: Router<Native>,
  call: OwnCall<Native, Handle, Result>,
): Promise<Result> {
  return router.enclose(OWN_TRANSACTION, async () => {
    const session = await router.borrow();
    try {
      return await runOn(session, call);
    } finally {
      session.release();
    }
  });
}

async function runOn<Native, Handle, Result>(
  session: Session<Native>,
  { isolation, transactionOf, start, body }: OwnCall<Native, Handle, Result>,
): Promise<Result> {
  const transaction = transactionOf(session.native);
  let runBody = body;
  const handle = await session.steer(
    isolation ? `BEGIN ISOLATION LEVEL ${isolationSql(isolation)}` : 'BEGIN',
    () =>
      transaction.begin((callback) =>
        start((given) => {
          // The library may set up a context for its callback, such as a span.
          runBody = bindContext(body);
          return callback(given);
        }),
      ),
  );

  const work = {
    session,
    handle,
    isOver: false,
    async run<Value>(...args: Parameters<typeof session.run<Value>>) {
      if (work.isOver) throw ended(OWN_TRANSACTION);
      return await session.run(...args);
    },
    async rollback() {
      work.isOver = true;
      await session.steer('ROLLBACK', () => transaction.rollback());
    },
  };
  try {
    const result = await runBody(work);
    if (!work.isOver) await session.steer('COMMIT', () => transaction.commit());
    return result;
  } catch (error) {
    if (!work.isOver) await settled(work.rollback());
    throw error;
  } finally {
    work.isOver = true;
  }
}
