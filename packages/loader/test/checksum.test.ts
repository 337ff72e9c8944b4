import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checksumOf } from '../src/node/checksum.js';

it("gives FNV-1a's published values", () => {
  expect(['', 'a', 'foobar'].map(checksumOf)).toEqual(['811c9dc5', 'e40c292c', 'bf9cf968']);
});

it('changes with any one byte', () => {
  const content = fc.uint8Array({ minLength: 1, maxLength: 500 });
  const bits = fc.integer({ min: 1, max: 255 });
  const property = fc.property(content, fc.nat(), bits, (bytes, position, flipped) => {
    const index = position % bytes.length;
    expect(checksumOf(bytes.with(index, bytes[index] ^ flipped))).not.toBe(checksumOf(bytes));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
