// biome-ignore-all lint/complexity/noArguments: named parameters cannot tell how many were passed
import type { Callable } from '../method/members.js';
import type { Runner } from './runner.js';

type Holder = Record<string, Callable>;

/**
 * The same wrapper for each usual number of parameters. A function that is born with the right name
 * and length takes a quarter of the time, and a third of the memory, of one that gets them later.
 */
const BY_LENGTH = [
  (name: string, runner: Runner): Holder => ({
    [name]() {
      if (runner.hot !== undefined) return runner.hot(this, ...arguments);
      return runner.interpret(this, ...arguments)();
    },
  }),
  (name: string, runner: Runner): Holder => ({
    [name](_1) {
      if (runner.hot !== undefined) return runner.hot(this, ...arguments);
      return runner.interpret(this, ...arguments)();
    },
  }),
  (name: string, runner: Runner): Holder => ({
    [name](_1, _2) {
      if (runner.hot !== undefined) return runner.hot(this, ...arguments);
      return runner.interpret(this, ...arguments)();
    },
  }),
  (name: string, runner: Runner): Holder => ({
    [name](_1, _2, _3) {
      if (runner.hot !== undefined) return runner.hot(this, ...arguments);
      return runner.interpret(this, ...arguments)();
    },
  }),
] as const;

/** Like a method, it has no `prototype`, and refuses `new`. `mirror` corrects any other length. */
export function createMethod(runner: Runner, { name, length }: Callable): Callable {
  const key = typeof name === 'string' ? name : '';
  const create = (typeof length === 'number' && BY_LENGTH[length]) || BY_LENGTH[0];
  return create(key, runner)[key] as Callable;
}
