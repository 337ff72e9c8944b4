import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, it } from 'vitest';

it('commits, denies, retries in a fresh transaction, and rolls back a failure and a timeout', () => {
  const main = join(import.meta.dirname, '../dist/main.js');
  const output = stripVTControlCharacters(execFileSync(process.execPath, [main]).toString());
  const [placed, denied, retried, rolledBack, timedOut, table] = output.trim().split('\n\n');

  expect(placed).toMatch(/INFO: OrderService\.place succeeded.*orders: 1, stock: 8/s);
  expect(denied).toMatch(/^2\..*\nERROR: .*denied by hasRole.*\n.*orders: 1, stock: 8/);
  expect(retried).toMatch(/insertOrder.*threw.*insertOrder.*succeeded.*orders: 2, stock: 5/s);
  expect(rolledBack).toMatch(
    /insertOrder\(yarn, 50\)\n.*threw\nERROR.*in_stock.*\n.*orders: 2, stock: 5/,
  );
  expect(timedOut).toMatch(/insertOrder.*takeStock.*ERROR.*2000 ms.*orders: 2, stock: 5/s);
  expect(table).toContain('logged > authorize > retry > timeout > transactional');
}, 120_000);
