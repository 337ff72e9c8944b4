import type { Connection } from '../adapter.js';
import type { Isolation } from '../options.js';

/** What has become of a transaction. `'unknown'`: it is over, and may have been committed. */
export type Fate = 'open' | 'rolled-back' | 'unknown';

/** Wraps what was thrown, which may itself be `undefined`. */
export interface Failure {
  readonly error: unknown;
}

/** What the manager must know of a kind of database, whichever driver speaks to it. */
export interface Dialect {
  /** Matches the start of a statement that begins or ends a transaction. */
  readonly control: RegExp;
  /** Matches every comment, string and quoted name: the places where a semicolon ends nothing. */
  readonly inert: RegExp;
  /** The least that a transaction gets, however the server is set up. */
  readonly weakestIsolation: Isolation;
  /** Reads the isolation of a transaction that named none, as the last column of one row. */
  readonly isolationQuery?: string;
  /** Set if a failed statement spoils the transaction. Tells the errors that merely follow. */
  readonly isAftermath?: (error: unknown) => boolean;

  /** Whether the transaction lost a race with another, so that a rerun may succeed. */
  isConflict(error: unknown): boolean;
  /** Whether this error from COMMIT proves that nothing was committed. */
  isRefusedCommit(error: unknown): boolean;
  /** Asked after every statement, so it turns to the server only when there is cause for doubt. */
  fateAfter(connection: Connection, sql: string, failure?: Failure): Fate | Promise<Fate>;
}

const PREAMBLE = /^(?:[\s;]+|(?:--|#).*|\/\*[\s\S]*?\*\/)*/;

/** The statement from its first keyword on. */
export function withoutPreamble(sql: string): string {
  return sql.replace(PREAMBLE, '');
}

/** The opening words of the first statement in `sql` that would begin or end a transaction. */
export function findControl({ control, inert }: Dialect, sql: string): string | undefined {
  const first = control.exec(withoutPreamble(sql))?.[0];
  if (first || !mayBeSeveral(sql)) return first;

  const code = sql.replace(inert, ' ');
  // The body of a trigger or a function lies between BEGIN and "; END".
  const mayHaveBlock = /\bbegin\b/i.test(code);
  return code
    .split(';')
    .map((statement) => control.exec(statement.trimStart())?.[0])
    .find((words) => words && !(mayHaveBlock && /^end$/i.test(words)));
}

/** May say yes for a semicolon inside a string, which costs no more than a needless check. */
export function mayBeSeveral(sql: string): boolean {
  return /;\s*\S/.test(sql);
}
