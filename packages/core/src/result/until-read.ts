import type { Call } from '../aspect/aspect-spec.js';
import type { Hold } from '../context/hold.js';
import { adapterOf } from './adapters.js';
import { kindOfResult } from './kind-of.js';

/**
 * A stream or a generator does its work while the caller reads it. This keeps a hold until that has
 * ended, and returns what the caller is to get. Any other result is returned as it is.
 */
export function holdUntilRead(hold: Hold, call: Call, result: unknown): unknown {
  const kind = kindOfResult(call, result);
  if (kind !== 'stream' && kind !== 'generator' && kind !== 'async generator') return result;
  const adapter = adapterOf(kind);
  const end = () => void hold.end();
  const watch = { returned: end, threw: end, dropped: end };
  hold.hold();
  const bound = hold.run(() => adapter.bind(result));
  return adapter.watch(bound, { watch, method: call.method, again: () => undefined });
}
