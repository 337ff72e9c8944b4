/** A callback that has been entered, and waits to be told how to end. */
export interface Held<Value> {
  readonly value: Value;
  /** Returns from the callback, and settles as the function that called it does. */
  finish(): Promise<unknown>;
  /** Throws from the callback. Rejects only if the function that called it meets another error. */
  fail(error: unknown): Promise<unknown>;
}

/** Turns an API of the form `db.transaction(async (value) => …)` into separate steps. */
export function holdOpen<Value>(
  start: (callback: (value: Value) => Promise<void>) => Promise<unknown>,
): Promise<Held<Value>> {
  return new Promise((resolve, reject) => {
    // The callback may be entered before `start` returns, so `done` is read only later.
    const done: Promise<unknown> = start(
      (value) =>
        new Promise((leave, raise) =>
          resolve({
            value,
            finish() {
              leave();
              return done;
            },
            fail(error) {
              raise(error);
              return done.catch((thrown: unknown) => {
                if (thrown !== error) throw thrown;
              });
            },
          }),
        ),
    );
    done.catch(reject);
  });
}
