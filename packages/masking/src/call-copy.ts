import { Copier } from './copier.js';
import type { Redaction } from './mask-options.js';
import { printedStacks } from './printed-stacks.js';
import { Secrets } from './secrets.js';

/**
 * The masked copies of one call's values. The arguments come first, even if they are not to be
 * shown: the secrets found among them are then masked in the result and the error too.
 */
export class CallCopy {
  readonly args: unknown;
  readonly #secrets: Secrets;
  /** The arguments, if their copy was cut short and so may have missed a secret. */
  readonly #partlyRead: readonly unknown[] | undefined;

  constructor({ secretNames, secretPositions, maskText }: Redaction, args: readonly unknown[]) {
    const secrets = new Secrets(secretNames, maskText);
    const shown =
      secretPositions.length === 0
        ? args
        : args.map((arg, index) =>
            secretPositions.includes(index) ? secrets.hide(arg, 'all') : arg,
          );
    this.#secrets = secrets;
    const copier = new Copier(secrets);
    this.args = copier.copy(shown);
    this.#partlyRead = copier.isOutOfRoom ? shown : undefined;
  }

  result(value: unknown): unknown {
    return new Copier(this.#secrets).copy(value);
  }

  /** Gives the `err` of a line, and the function to call once that line is written. */
  failure(error: unknown): { readonly err: unknown; readonly markPrinted: () => void } {
    if (this.#partlyRead) Copier.search(this.#secrets, this.#partlyRead);
    const known = this.#secrets.count;
    const first = this.#failure(error);
    // The message is copied before the fields, whose secrets it may quote.
    return this.#secrets.count > known ? this.#failure(error) : first;
  }

  /**
   * A message or a stack, masked as it would be in the line of this error.
   *
   * @param limit Where to cut it. Default: where a stack is cut.
   */
  text(text: string, error: unknown, limit?: number): string {
    if (this.#partlyRead) Copier.search(this.#secrets, this.#partlyRead);
    new Copier(this.#secrets).copy(error);
    if (limit !== undefined) return this.#secrets.clean(text, limit);
    return new Copier(this.#secrets).stack(text);
  }

  #failure(error: unknown): ReturnType<CallCopy['failure']> {
    const withStack = new Set<object>();
    const claimStack = (each: object) =>
      !printedStacks.has(each) && !withStack.has(each) && Boolean(withStack.add(each));
    const copy = new Copier(this.#secrets, claimStack).copy(error);
    // Log stores index a field by its type, so `err` is an object whatever was thrown.
    const isRecord = typeof copy === 'object' && copy !== null && !Array.isArray(copy);
    return {
      err: isRecord ? copy : { type: typeof error, message: String(copy) },
      markPrinted() {
        for (const each of withStack) printedStacks.add(each);
      },
    };
  }
}
