import { checkOptions } from '@heddle/core';
import { booleanRule, countRule, functionRule, nameRule } from '@heddle/core/authoring';
import type { AdapterDialect } from '../adapter.js';
import { hasCause } from '../causes.js';
import { ISOLATIONS, type Isolation } from '../options.js';
import { sqliteLexicon } from '../sql/lexicon.js';
import type { Dialect } from './dialect.js';

const test = { ...functionRule, required: true };
const RULES = {
  name: { ...nameRule, required: true },
  isolations: {
    expected: `an array with some of ${ISOLATIONS.join(', ')}`,
    accepts: (levels: unknown) =>
      Array.isArray(levels) && levels.length > 0 && levels.every((it) => ISOLATIONS.includes(it)),
    required: true,
  },
  savepoint: functionRule,
  hasReadOnly: { ...booleanRule, required: true },
  retries: countRule(0, 1000),
  isConflict: test,
  isRefusedCommit: test,
  endsTransaction: test,
};

/** Makes a dialect of an adapter's description. */
export function describedDialect(given: AdapterDialect): Dialect {
  checkOptions('The "dialect" of the adapter', given, RULES);
  const levels = ISOLATIONS.filter((level) => given.isolations.includes(level));
  const isConflict = (error: unknown) => hasCause(error, (cause) => given.isConflict(cause));
  const ends = (error: unknown) => hasCause(error, (cause) => given.endsTransaction(cause));
  return {
    name: given.name,
    // SQLite takes the standard's quotes, and those of most other databases.
    lexicon: sqliteLexicon,
    control:
      /^(?:begin(?:$| tran| work)|start transaction|commit|rollback(?!(?: \w+)? to ))\w*(?= |$)/,
    weakestIsolation: levels[0] as Isolation,
    strictestIsolation: levels.at(-1) as Isolation,
    savepoint: given.savepoint,
    hasReadOnly: given.hasReadOnly,
    retries: given.retries,
    isConflict,
    isRefusedCommit: (error) => hasCause(error, (cause) => given.isRefusedCommit(cause)),
    isReadOnlyServer: () => false,
    fateAfter: (_connection, _script, failure) =>
      failure && ends(failure.error) ? 'rolled-back' : 'open',
  };
}
