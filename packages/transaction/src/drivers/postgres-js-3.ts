import postgres from 'postgres';
import { settlesWithin } from '../waiting/listen.js';
import { interceptMethods } from './intercept-methods.js';
import type { Reserved } from './postgres-js-connection.js';
import type { Query, Tag } from './postgres-js-query.js';

type Seconds = number | null | undefined | (() => number);
type EndOptions = { readonly timeout?: number | undefined } | undefined;

export interface Options {
  readonly max: number;
  readonly idle_timeout: Seconds;
  readonly max_lifetime: Seconds;
  readonly onclose?: ((id: number) => void) | undefined;
}

interface Sent extends Query {
  readonly canceller?: ((query: Query) => Promise<unknown>) | null;
}

/** An instance of postgres.js with one connection. It would connect again, so a loss ends it. */
interface Instance {
  readonly sql: Tag & { end(options?: EndOptions): Promise<void> };
  readonly retiresAt: number;
  idleTimer?: NodeJS.Timeout;
  /** Set while it is lent. */
  onLost?: ((error: Error) => void) | undefined;
}

/**
 * The connections of transactions, on postgres.js 3. Its own `reserve()` and `begin()` do not
 * survive a lost connection: they throw from a timer, or hand the dead connection to the next query.
 */
export class OwnPool {
  readonly #options: Options;
  readonly #idle = new Set<Instance>();
  readonly #lent = new Set<Instance>();
  readonly #waiting = new Set<() => void>();
  #vacancies: number;
  #ending: { readonly done: Promise<void>; finish(): void } | undefined;

  /** The pool has the settings of `sql`, and ends with it. */
  constructor(sql: { readonly options: Options }) {
    this.#options = sql.options;
    this.#vacancies = sql.options.max;
    interceptMethods(sql, ['end'], async (end, self, args) => {
      await Promise.all([Reflect.apply(end, self, args), this.#end(args[0] as EndOptions)]);
    });
  }

  async take(onLost: (error: unknown) => void): Promise<Reserved> {
    if (this.#vacancies > 0) this.#vacancies--;
    else await new Promise<void>((resolve) => this.#waiting.add(resolve));
    if (this.#ending) {
      this.#vacate();
      throw connectionError('CONNECTION_ENDED');
    }
    const [instance = this.#open()] = this.#idle;
    this.#idle.delete(instance);
    this.#lent.add(instance);
    clearTimeout(instance.idleTimer);

    let last: Sent | undefined;
    let loss: Error | undefined;
    instance.onLost = (error) => {
      loss = error;
      onLost(error);
      // After a socket error, postgres.js would leave it unsettled.
      if (last?.active) last.reject(error);
    };
    return {
      sql: instance.sql,
      start(query) {
        last = query;
        if (loss) query.reject(loss);
        else query.handler(query);
      },
      cancel: async () => !loss && last?.active && (await last.canceller?.(last)),
      release: () => this.#giveBack(instance, !loss),
      close: () => this.#giveBack(instance, false),
    };
  }

  #open(): Instance {
    const options = {
      ...this.#options,
      max: 1,
      // These two would also close a connection that is in a transaction.
      idle_timeout: null,
      max_lifetime: null,
      onclose: (id: number) => {
        if (instance.onLost) instance.onLost(connectionError('CONNECTION_CLOSED'));
        else void this.#close(instance);
        this.#options.onclose?.(id);
      },
    };
    const instance: Instance = {
      sql: postgres(options as object) as unknown as Instance['sql'],
      retiresAt: performance.now() + (millisecondsOf(this.#options.max_lifetime) || Infinity),
    };
    return instance;
  }

  async #giveBack(instance: Instance, isSound: boolean): Promise<void> {
    instance.onLost = undefined;
    this.#lent.delete(instance);
    if (isSound && !this.#ending && performance.now() < instance.retiresAt) {
      this.#idle.add(instance);
      const idleMs = millisecondsOf(this.#options.idle_timeout);
      if (idleMs) instance.idleTimer = setTimeout(() => this.#close(instance), idleMs);
    } else {
      await this.#close(instance);
    }
    this.#vacate();
    if (this.#lent.size === 0) this.#ending?.finish();
  }

  #vacate(): void {
    const [next] = this.#waiting;
    if (next && this.#waiting.delete(next)) next();
    else this.#vacancies++;
  }

  #close(instance: Instance): Promise<void> {
    this.#idle.delete(instance);
    clearTimeout(instance.idleTimer);
    return instance.sql.end({ timeout: 0 });
  }

  /** As `sql.end()`, it lets open transactions finish, until the `timeout` is over. */
  async #end(options: EndOptions): Promise<void> {
    let finish = () => {};
    this.#ending ??= {
      done: new Promise((resolve) => {
        finish = resolve;
      }),
      finish: () => finish(),
    };
    const { done } = this.#ending;
    const timeout = options?.timeout;
    await Promise.all([...this.#idle].map((instance) => this.#close(instance)));
    if (this.#lent.size === 0) return;
    if (typeof timeout !== 'number') return await done;
    await settlesWithin(done, timeout * 1000);
    await Promise.all([...this.#lent].map((instance) => this.#close(instance)));
  }
}

function millisecondsOf(seconds: Seconds): number {
  return ((typeof seconds === 'function' ? seconds() : seconds) ?? 0) * 1000;
}

function connectionError(code: string): Error {
  return Object.assign(new Error(`write ${code}`), { code });
}
