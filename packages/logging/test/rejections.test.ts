import { expect, it, onTestFinished, vi } from 'vitest';
import { raise, setUp, thrownBy } from './support/capture.js';

const rejecting = () => Promise.reject(new Error('faulty'));

it.each([
  ['a logger function', { logger: rejecting }, []],
  ['an errorLevel function', { errorLevel: rejecting }, []],
  ["an argument's toJSON", {}, [{ toJSON: rejecting }]],
])('leaves no unhandled rejection when %s rejects', async (_, options, args) => {
  const unhandled = vi.fn();
  const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  process.on('unhandledRejection', unhandled);
  onTestFinished(() => {
    process.off('unhandledRejection', unhandled);
    warnings.mockRestore();
  });
  const { service } = setUp(options, () => raise('own'));
  expect(thrownBy(() => service.run(...args))).toBe('own');
  await new Promise(setImmediate);
  expect(unhandled).not.toHaveBeenCalled();
});
