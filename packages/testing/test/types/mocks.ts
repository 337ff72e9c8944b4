import { defineAspect } from '@heddle/core';
import {
  type AspectCheckError,
  type AspectReport,
  type AspectRule,
  anything,
  callsOf,
  checkAspect,
  inOrder,
  matching,
  mock,
  spy,
  verify,
  when,
} from '@heddle/testing';
import { expectTypeOf } from 'vitest';

interface Users {
  readonly region: string;
  find(id: number): Promise<{ name: string }>;
  save(user: { name: string; age: number }): Promise<void>;
  count(): number;
  close?(force: boolean): void;
  read(id: number): string;
  read(ids: number[]): string[];
}

const users = mock<Users>({ async: ['find'] });
expectTypeOf(users).toEqualTypeOf<Users>();
expectTypeOf(spy(new Map<string, number>())).toEqualTypeOf<Map<string, number>>();

when(users).find(1).thenResolve({ name: 'Ada' }).thenReject(new Error('down'));
when(users)
  .find(anything())
  .thenAnswer(async (id) => ({ name: id.toFixed() }));
when(users)
  .save({ name: matching((name) => name.startsWith('A')), age: anything() })
  .thenResolve();
when(users).close(true).thenReturn();
when(users).read(1).thenReturn('a');
when(users).read([1]).thenReturn(['a']);
verify(users, { times: 2 }).read(1);
verify(users).find(matching((id) => id > 1));
inOrder().verify(users).read([1]);
expectTypeOf(callsOf(users, 'find')).toEqualTypeOf<[id: number][]>();

// @ts-expect-error: no such method
mock<Users>({ async: ['fnid'] });
// @ts-expect-error: not a method
when(users).region();
// @ts-expect-error: the id is a number
when(users).find('1');
// @ts-expect-error: the method returns a promise
when(users).find(1).thenReturn({ name: 'Ada' });
// @ts-expect-error: the method returns no promise
when(users).count().thenResolve(1);
// @ts-expect-error: the method returns no promise
when(users).count().thenReject(new Error('down'));
// @ts-expect-error: that is the result of the other overload
when(users).read(1).thenReturn(['a']);
// @ts-expect-error: an argument is missing
verify(users).find();
// @ts-expect-error: no such method
callsOf(users, 'fnid');

const aspect = defineAspect({ name: 'a', needsAsync: true, before() {} });
checkAspect(() => aspect, { except: ['errors'] });
// @ts-expect-error: no such rule
checkAspect(() => aspect, { except: ['error'] });

expectTypeOf<AspectCheckError['violations'][number]['rule']>().toEqualTypeOf<AspectRule>();
expectTypeOf(
  checkAspect(() => aspect, { kinds: true, except: ['builders'] }),
).resolves.toEqualTypeOf<AspectReport>();
