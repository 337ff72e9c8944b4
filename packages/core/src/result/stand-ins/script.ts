import type { Callable, Key } from '../../method/members.js';

/** One thing that the caller did to a result: a method call, or an assignment. */
export interface Action {
  /** The object that it was done to: 0 is the result, and n is what the nth action gave. */
  readonly on: number;
  readonly key: Key;
  /** For an assignment, the value alone. */
  readonly args: readonly unknown[];
  readonly isAssignment?: boolean;
}

/** What the caller did to a result, so that the same can be done to the result of a retry. */
export class Script {
  readonly actions: Action[] = [];

  /** Returns the number of the object that the action gives. */
  add(action: Action): number {
    return this.actions.push(action);
  }

  /** Does the first `count` actions again. Returns the new result, and what each action gave. */
  play(result: unknown, count: number, act = perform): unknown[] {
    const objects = [result];
    for (const action of this.actions.slice(0, count))
      objects.push(act(objects[action.on], action));
    return objects;
  }
}

export function perform(object: unknown, { key, args, isAssignment }: Action): unknown {
  if (isAssignment) return Reflect.set(object as object, key, args[0]);
  return Reflect.apply((object as Record<Key, Callable>)[key] as Callable, object, args);
}
