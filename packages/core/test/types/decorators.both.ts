import { createAnnotation, defineAspect } from '@heddle/core';
import { expectTypeOf } from 'vitest';

const any = defineAspect({ name: 'any', before() {} });
const tx = defineAspect({ name: 'tx', needsAsync: true, before() {} });
const byId = defineAspect<(id: string, ...rest: unknown[]) => unknown>({ name: 'id', before() {} });
const onlyId = defineAspect<(id: string) => unknown>({ name: 'onlyId', before() {} });
const Cost = createAnnotation<number>('Cost');
const Marker = createAnnotation('Marker');

@any
@tx
@Marker()
export abstract class Service {
  @any static create(): void {}

  @any first<Item>(items: Item[]): Item | undefined {
    return items[0];
  }

  parse(text: string): number;
  parse(text: string[]): number[];
  @any parse(text: string | string[]): number | number[] {
    return Array.isArray(text) ? text.map(Number) : Number(text);
  }

  @tx @byId @Cost(3) async load<Row>(_id: string, row: Row): Promise<Row> {
    return row;
  }

  @any @Marker() get size(): number {
    return 0;
  }

  @any set label(_text: string) {}

  @any protected *rows(_limit = 1, ..._rest: string[]): Generator<number> {}

  // @ts-expect-error it is not async
  @tx sync(): void {}

  // @ts-expect-error it may not return a promise
  @tx sometimes(): Promise<void> | undefined {
    return undefined;
  }

  // @ts-expect-error its first parameter is no string
  @byId byNumber(_id: number): void {}

  // @ts-expect-error the annotation holds a number
  @Cost('three') costly(): void {}

  // @ts-expect-error the field holds no function
  @any count = 0;
}

export class Generic<Row, Args extends unknown[]> {
  @any chain() {
    return this;
  }
  @any @byId find(_id: string, _fallback: Row): Row | undefined {
    return undefined;
  }
  @any @tx async save(..._args: Args): Promise<this> {
    return this;
  }
  @any get current(): Row {
    throw new Error('empty');
  }
  @onlyId optional(_id: string, _limit?: number): void {}
  // @ts-expect-error proceed([id]) would leave out the limit
  @onlyId required(_id: string, _limit: number): void {}
}

@any
export class Singleton {
  private constructor() {}
}

declare const service: Service;
expectTypeOf(service.first([1])).toEqualTypeOf<number | undefined>();
expectTypeOf(service.parse(['1'])).toEqualTypeOf<number[]>();
