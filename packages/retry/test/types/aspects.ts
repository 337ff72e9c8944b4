import { weave } from '@heddle/core';
import plugin, {
  bulkhead,
  circuitBreaker,
  exponential,
  fallback,
  retry,
  timeout,
} from '@heddle/retry';
import { expectTypeOf } from 'vitest';

type Find = (id: number) => Promise<string>;

@retry()
export class Catalog {
  @fallback(() => 'unknown')
  @retry({ delay: exponential(), retryOnResult: (result) => result === '' })
  @circuitBreaker()
  @timeout(100)
  @bulkhead({ limit: 2 })
  async find(id: number) {
    return String(id);
  }

  @fallback<Find>(({ args: [id] }) => id.toFixed())
  @retry<Find>({
    retryOnResult(result, call) {
      expectTypeOf(result).toEqualTypeOf<string>();
      return call.args[0] > 0;
    },
  })
  async typed(id: number) {
    return String(id);
  }

  // @ts-expect-error: the filter was written for another result
  @retry<Find>({ retryOnResult: (result) => result.length === 0 })
  async count(id: number) {
    return id;
  }

  // @ts-expect-error: a synchronous method cannot time out
  @timeout(100)
  size() {}

  // @ts-expect-error: nor can it wait its turn
  @bulkhead({ limit: 1 })
  clear() {}
}

expectTypeOf(weave(new Catalog(), [retry(), fallback(() => 1)])).toEqualTypeOf<Catalog>();
expectTypeOf(plugin.apiVersion).toEqualTypeOf<1>();

// @ts-expect-error: the value does not fit the method
fallback<Find>(() => 1);
// @ts-expect-error: a filter is synchronous
retry({ retryOn: async () => true });
// @ts-expect-error: the limit is required
bulkhead({ queue: 1 });
