import { expect, it } from 'vitest';
import { binOf, fixture, node } from '../support/processes.js';

it('passes a suite of spies under Jest and CommonJS', async () => {
  const config = JSON.stringify({
    testRegex: 'spies\\.jest\\.cjs$',
    roots: ['test'],
    transform: {},
  });
  const output = await node(binOf('jest', 'bin/jest.js'), '--json', '--config', config);
  expect(JSON.parse(output)).toMatchObject({ success: true, numPassedTests: 6 });
}, 90_000);

it('lets the ESM and the CommonJS copy work on the same objects', async () => {
  const rows = [{ method: 'run', aspects: ['audit'] }];
  expect(JSON.parse(await node(fixture('two-copies.mjs')))).toEqual({
    areTwo: true,
    log: ['audit'],
    explained: [rows, rows],
    isRecognised: true,
    isProxy: true,
  });
});
