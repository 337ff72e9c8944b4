import { cached, evicts } from '@heddle/cache';
import { weave } from '@heddle/core';
import { Keyv } from 'keyv';
import { onTestFinished, vi } from 'vitest';

/** A service whose loads end when the test says so, and whose writes evict. */
export function loader(cache) {
  const runs = [];
  class Albums {
    async find(...args) {
      return new Promise((resolve, reject) => runs.push({ args, resolve, reject }));
    }
  }
  const albums = weave(new Albums(), cache);
  const find = (...args) => albums.find(...args);
  const save = weave(
    async function save(..._args) {},
    evicts(cache, { key: ({ args }) => args[0] }),
  );
  const clear = weave(async function clear() {}, evicts(cache, { all: true }));
  return {
    find,
    save,
    clear,
    runs,
    started: (count) => vi.waitUntil(() => runs.length >= count, { interval: 2, timeout: 10_000 }),
  };
}

/** A cache in a Keyv, whose entries all instances share. */
export const inStore = (options) => cached({ store: new Keyv(), scope: 'shared', ...options });

export const BOTH_KINDS = [
  ['in memory', (options) => cached(options)],
  ['in a store', inStore],
];

/** A function that returns how often its body has run. */
export function counter(aspects) {
  let runs = 0;
  return weave(async function count(..._args) {
    return ++runs;
  }, aspects);
}

/** Collects the process warnings of one test. */
export function recordWarnings() {
  const warnings = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((it) => void warnings.push(it));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}

export function deferred() {
  const handles = {};
  const promise = new Promise((resolve, reject) => Object.assign(handles, { resolve, reject }));
  return { promise, ...handles };
}
