import { type AspectList, weave } from '@heddle/core';
import { vi } from 'vitest';

/**
 * A woven service whose `load` plays the steps in turn, and then repeats the last. An error is
 * thrown, a function is called, and anything else is returned.
 */
export function scripted(aspects: AspectList, ...steps: unknown[]) {
  const starts: number[] = [];
  const origin = performance.now();
  class Service {
    async load(...args: unknown[]) {
      const step = steps[Math.min(starts.length, steps.length - 1)];
      starts.push(performance.now() - origin);
      if (step instanceof Error) throw step;
      return typeof step === 'function' ? step(...args) : step;
    }
  }
  return { service: weave(new Service(), aspects), starts };
}

export const hang = () => new Promise(() => {});

export const failure = (fields = {}) => Object.assign(new Error('down'), fields);

/** What a promise resolves or rejects with. */
export const outcomeOf = (promise) => promise.catch((error) => error);

/** The same, once every fake timer has run. */
export async function finish(promise) {
  const outcome = outcomeOf(promise);
  await vi.runAllTimersAsync();
  return outcome;
}

export function deferred() {
  const handles = {};
  const promise = new Promise((resolve, reject) => Object.assign(handles, { resolve, reject }));
  return { promise, ...handles };
}
