import { describe, expect, it } from 'vitest';
import { nextTurn, witness } from './support/aspects.js';
import { installs } from './support/installs.js';

const boom = new Error('boom');

describe.each(installs)('generators through %s', (_title, install) => {
  const create = (aspect) =>
    install(
      class Source {
        *sync(log = []) {
          try {
            const sent = yield 1;
            if (sent === boom) throw boom;
            yield sent;
            return 'done';
          } finally {
            log.push('finally');
          }
        }
        async *async(log) {
          return yield* Source.steps(log);
        }
        static steps = Source.prototype.sync;
      },
      { ...aspect, pointcut: ['sync', 'async'] },
    );

  describe.each(['sync', 'async'])('a %s generator', (name) => {
    it('gets the values sent, and is reported once, at its end', async () => {
      const log = [];
      const generator = create(witness(log))[name]();
      expect(await generator.next()).toEqual({ value: 1, done: false });
      expect(await generator.next('sent')).toEqual({ value: 'sent', done: false });
      expect(log).toEqual([]);
      expect(await generator.next()).toEqual({ value: 'done', done: true });
      await generator.next();
      await generator.return();
      expect(log).toEqual([['returned', 'done'], 'after']);
    });

    it('is reported after its own clean-up when the loop breaks', async () => {
      const log = [];
      for await (const _ of create(witness(log))[name](log)) break;
      expect(log).toEqual(['finally', ['returned', undefined], 'after']);
    });

    it('is reported when it is closed before it started', async () => {
      const log = [];
      await create(witness(log))[name]().return('early');
      expect(log).toEqual([['returned', 'early'], 'after']);
    });

    it.each(['next', 'throw'])('is reported when %s() makes it fail', async (resume) => {
      const log = [];
      const generator = create(witness(log))[name]();
      await generator.next();
      await expect(async () => generator[resume](boom)).rejects.toThrow(boom);
      await generator.next();
      expect(log).toEqual([['threw', boom], 'after']);
    });
  });

  it('stays a generator of the same kind', () => {
    const source = create(witness([]));
    expect([...source.sync()]).toEqual([1, undefined]);
    expect(String(source.sync())).toBe('[object Generator]');
    expect(String(source.async())).toBe('[object AsyncGenerator]');
  });

  it('waits for the advice at the end of an async generator', async () => {
    const log = [];
    const slow = { name: 'slow', after: () => nextTurn().then(() => log.push('after')) };
    for await (const _ of create(slow).async()) log.push('row');
    expect(log).toEqual(['row', 'row', 'after']);
  });
});
