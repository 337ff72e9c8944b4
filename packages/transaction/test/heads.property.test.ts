import fc from 'fast-check';
import { expect, it } from 'vitest';
import { postgresLexicon } from '../src/sql/lexicon.js';
import { readHeads } from '../src/sql/read-heads.js';

const WORDS = ['select', 'INSERT', 'Update', 'delete', 'with', 'commit', 'rollback', 'begin', 'x'];
const SPACES = [' ', '\n', '\t', '\f', '\0', '\u00a0'];
const MARKS = [...SPACES, ';', '$', '_', '(', '1', '/* c */', '-- c\n', "'s'"];

it('reads the same heads from a statement with a semicolon before it', () => {
  const piece = fc.tuple(fc.constantFrom('', ...MARKS), fc.constantFrom(...WORDS));
  const statement = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.flat().join(''));
  const isAlike = (sql) => {
    expect(readHeads(sql, postgresLexicon)).toEqual(readHeads(`;${sql}`, postgresLexicon));
  };
  fc.assert(fc.property(statement, isAlike), { seed: 7, numRuns: 2000 });
});
