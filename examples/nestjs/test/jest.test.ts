import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';

it('passes its Jest tests, in CommonJS', { timeout: 120_000 }, () => {
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const cwd = new URL('..', import.meta.url);
  const output = execFileSync(process.execPath, [jest, '--json'], { cwd, stdio: 'pipe' });
  expect(JSON.parse(output)).toMatchObject({ numPassedTests: 3, numFailedTests: 0 });
});
