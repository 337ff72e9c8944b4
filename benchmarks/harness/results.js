// The last run of all cases, which report.js turns into the docs. A part of one is never saved, so
// the docs cannot mix runs.
import { readFileSync, writeFileSync } from 'node:fs';

const FILE = new URL('../.results.json', import.meta.url);

export function saveRun(runs) {
  writeFileSync(FILE, JSON.stringify(runs));
}

/** Gives `{ version, resultOf(id) }` for each Node that was measured, oldest first. */
export function loadRun() {
  return JSON.parse(readFileSync(FILE, 'utf8'))
    .sort((a, b) => a.version.localeCompare(b.version))
    .map(({ version, results }) => ({
      version,
      resultOf: (id) => results.find((result) => result.id === id),
    }));
}
