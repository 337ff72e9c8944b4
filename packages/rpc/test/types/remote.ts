import { bearerContext, currentToken, type TokenVerifier } from '@heddle/auth/jwt';
import { retry } from '@heddle/retry';
import { canFailOver, connect, expose, type Remote } from '@heddle/rpc';
import { expectTypeOf } from 'vitest';

interface Order {
  readonly id: number & { readonly brand: 'id' };
  note?: string;
  lines: readonly [string, number][];
  parent: Order | null;
  extras: Record<string, unknown>;
}

declare class OrderService {
  private secret: string;
  limit: number;
  place(order: Order, rush?: boolean): Promise<Order | undefined>;
  count(): number;
  clear(): void;
  due(): Promise<{ lines: { at: Date }[] }>;
  charge(cents: bigint): void;
  index(): Map<string, number>;
  tags(): Set<string>;
  upload(file: Uint8Array): void;
  watch(listener: () => void): void;
  self(): OrderService;
  stamp(anything: unknown): Date;
  remind(note: { extra: unknown; at?: Date }): void;
  log(entry: [unknown, ...Date[]]): void;
}

const orders = connect<OrderService>({
  name: 'orders',
  idempotent: ['count'],
  token: currentToken,
  aspects: retry({ retryOn: canFailOver }),
});

expectTypeOf(orders.place).toEqualTypeOf<OrderService['place']>();
expectTypeOf(orders.count).toEqualTypeOf<() => Promise<number>>();
expectTypeOf(orders.clear).toEqualTypeOf<() => Promise<void>>();
expectTypeOf(orders).not.toHaveProperty('limit');

type Why<Name extends keyof Remote<OrderService>> = keyof Remote<OrderService>[Name];
expectTypeOf<Why<'due'>>().toEqualTypeOf<'JSON cannot carry a Date'>();
expectTypeOf<Why<'stamp' | 'remind' | 'log'>>().toEqualTypeOf<'JSON cannot carry a Date'>();
expectTypeOf<Why<'charge'>>().toEqualTypeOf<'JSON cannot carry a BigInt'>();
expectTypeOf<Why<'index'>>().toEqualTypeOf<'JSON cannot carry a Map'>();
expectTypeOf<Why<'tags'>>().toEqualTypeOf<'JSON cannot carry a Set'>();
expectTypeOf<Why<'upload'>>().toEqualTypeOf<'JSON cannot carry binary data'>();
expectTypeOf<
  Why<'watch' | 'self'>
>().toEqualTypeOf<'JSON cannot carry a function, or an object with methods'>();

// @ts-expect-error: its result holds a Date
orders.due();
// @ts-expect-error: there is no such method
connect<OrderService>({ name: 'orders', idempotent: ['cuont'] });

declare const verify: TokenVerifier;
expose(new OrderService(), { name: 'orders', methods: ['place'], context: bearerContext(verify) });
// @ts-expect-error: not a method
expose(new OrderService(), { name: 'orders', methods: ['limit'] });
// @ts-expect-error: its parameter is a BigInt
expose(new OrderService(), { name: 'orders', methods: ['charge'] });
