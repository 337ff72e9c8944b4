import { createTransactionManager } from '@heddle/transaction';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { idleAdapter } from './support/idle-adapter.js';
import { INCOMPATIBLE, UNSUPPORTED } from './support/rig.js';

const text = fc
  .array(
    fc.constantFrom(...String.raw`; commit BEGIN ' " \ -- # $$ [ é a`.split(' '), '`', ' ', '\n'),
  )
  .map((parts) => parts.join(''));

const doubled = (quote) => (body) => quote + body.replaceAll(quote, quote + quote) + quote;
const escaped = (prefix, quote) => (body) =>
  prefix + quote + body.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
const line = (mark) => (body) => `${mark} ${body.replaceAll('\n', ' ')}\n`;
const block = (body) => `/* ${body} */`;

/** For each dialect, its ways to write text that means nothing. */
const HIDERS = {
  postgres: [
    doubled("'"),
    doubled('"'),
    escaped('E', "'"),
    (body) => `$ß$${body}$ß$`,
    line('--'),
    (body) => block(block(body) + body),
  ],
  mysql: [escaped('', "'"), escaped('', '"'), doubled('`'), line('--'), line('#'), block],
  sqlite: [doubled("'"), doubled('"'), doubled('`'), (body) => `[${body}]`, line('--'), block],
};

it.each(Object.keys(HIDERS))(
  'refuses a %s script exactly if it has a COMMIT that is code',
  async (dialect) => {
    const tx = createTransactionManager(idleAdapter({ dialect }));
    const hidden = fc
      .tuple(fc.constantFrom(...HIDERS[dialect]), text)
      .map(([hide, body]) => hide(body));
    const select = fc.array(hidden, { maxLength: 3 }).map((parts) => `SELECT ${parts.join(' ')}`);
    const script = fc.array(fc.oneof({ weight: 5, arbitrary: select }, fc.constant('Commit')), {
      maxLength: 4,
    });

    const property = fc.asyncProperty(script, async (statements) => {
      const [{ reason }] = await Promise.allSettled([
        tx.run(() => tx.client(statements.join(';'))),
      ]);
      expect(reason?.code).toBe(statements.includes('Commit') ? UNSUPPORTED : undefined);
    });
    await fc.assert(property, { seed: 14, numRuns: 500 });
  },
);

it.each(Object.keys(HIDERS))(
  'refuses a %s script of a read-only call exactly if it has a write that is code',
  async (dialect) => {
    const tx = createTransactionManager(idleAdapter({ dialect }));
    const decoy = fc
      .tuple(fc.constantFrom(...HIDERS[dialect]), text)
      .map(([hide, body]) => `SELECT ${hide(`${body}; (delete from a into b ${body}`)}`);
    const write = fc.constantFrom('Delete FROM a', 'WITH a AS (SELECT 1) UPDATE b SET c = 1');
    const script = fc.array(fc.oneof({ weight: 5, arbitrary: decoy }, write), {
      minLength: 1,
      maxLength: 4,
    });

    const property = fc.asyncProperty(script, async (statements) => {
      const read = () => tx.run(() => tx.client(statements.join(';')), { readOnly: true });
      const [{ reason }] = await Promise.allSettled([tx.run(read)]);
      const writes = statements.some((each) => !each.startsWith('SELECT'));
      expect(reason?.code).toBe(writes ? INCOMPATIBLE : undefined);
    });
    await fc.assert(property, { seed: 30, numRuns: 300 });
  },
);
