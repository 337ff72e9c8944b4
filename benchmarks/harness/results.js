// The last full result of each case on each Node, which report.js turns into the docs.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const RESULTS = new URL('../.results/', import.meta.url);

export function saveResult(version, result) {
  const folder = new URL(`${version}/`, RESULTS);
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL(`${result.id}.json`, folder), JSON.stringify(result));
}

/** Gives `{ version, resultOf(id) }` for each Node that was measured, oldest first. */
export function loadResults() {
  return readdirSync(RESULTS)
    .sort()
    .map((version) => ({
      version,
      resultOf: (id) => JSON.parse(readFileSync(new URL(`${version}/${id}.json`, RESULTS), 'utf8')),
    }));
}
