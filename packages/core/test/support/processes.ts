import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';

const require = createRequire(import.meta.url);
const core = join(import.meta.dirname, '../..');

export const fixture = (name) => join(core, 'test/tools/fixtures', name);
export const binOf = (name, file) => join(dirname(require.resolve(`${name}/package.json`)), file);

/** Runs Node inside the package, where `@heddle/core` is the built one, and gives its output. */
export async function node(...args) {
  try {
    return (await promisify(execFile)(process.execPath, args, { cwd: core })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** A folder inside the package that lasts for one test. */
export function scratchFolder() {
  mkdirSync(join(core, '.scratch'), { recursive: true });
  const folder = mkdtempSync(join(core, '.scratch/test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
