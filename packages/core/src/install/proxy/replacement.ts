import { createRunner } from '../../chain/runner.js';
import type { Callable } from '../../method/members.js';
import type { BoundMethod } from './bound-method.js';
import type { ClassCache } from './class-cache.js';

/**
 * The runner for a spy or a patch that was assigned over a method. It gets the method's advice. It
 * may also call the wrapper that it replaced, so while it runs, that wrapper has no advice.
 */
export function runnerForReplacement(cache: ClassCache, displaced: BoundMethod, value: Callable) {
  const { point } = displaced.runner.method;
  const unadvised = createRunner({ point, layers: [], inner: displaced.value });
  return cache.createRunner(point, function (...args) {
    const { runner } = displaced;
    displaced.runner = unadvised;
    try {
      return Reflect.apply(value, this, args);
    } finally {
      displaced.runner = runner;
    }
  });
}
