import { expect, it } from 'vitest';
import { fixture, node } from '../support/processes.js';

it('starts no async storage for plain advice, and one for all slots', async () => {
  expect(await node(fixture('storages.js'))).toBe('0 1\n');
});
