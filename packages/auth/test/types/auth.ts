import type { MongoAbility } from '@casl/ability';
import {
  allOf,
  anyOf,
  authenticated,
  authorize,
  authorizeResult,
  currentPrincipal,
  hasPermission,
  hasRole,
  type Policy,
  type ResultPolicy,
  runAs,
} from '@heddle/auth';
import { caslPolicies } from '@heddle/auth/casl';
import { type JwtVerifierOptions, jwtVerifier } from '@heddle/auth/jwt';
import type { Call } from '@heddle/core';
import { expectTypeOf } from 'vitest';

declare module '@heddle/auth' {
  interface Principal {
    readonly tenant?: string;
  }
}

interface Order {
  ownerId: string;
}
type Save = (order: Order) => Promise<void>;
type Find = (id: number) => Promise<Order>;

const owns: Policy<Save> = (principal, { args: [order] }) => order.ownerId === principal.id;
const gotOwn: ResultPolicy<Find> = (principal, order) => order.ownerId === principal.id;

const staff = anyOf(hasRole('admin'), hasRole('clerk'));

declare const ability: MongoAbility<['read' | 'update', 'Order']>;
const can = caslPolicies(() => ability);

@authorize(allOf(authenticated, anyOf(hasRole('clerk'), hasPermission('orders'))))
export class Orders {
  @authorize(owns)
  @authorize(allOf(staff, owns))
  @authorize(anyOf(hasRole('admin'), (who, call) => call.args[0] === who.id))
  @authorize(anyOf(hasRole('admin'), owns))
  @authorize<Save>(anyOf(hasRole('admin'), (who, call) => call.args[0].ownerId === who.id))
  @authorize<Save>(can('update', 'Order', { record: (call) => call.args[0].ownerId }))
  @authorize(can('update', 'Order', { record: (call: Call<Save>) => call.args[0] }))
  @authorize(can('read', 'Order'))
  async save(_order: Order) {}

  @authorizeResult(gotOwn)
  @authorizeResult(anyOf(staff, gotOwn))
  @authorizeResult(hasRole('admin'))
  @authorizeResult(anyOf(hasRole('admin'), hasRole('clerk')))
  @authorizeResult<Find>(anyOf(hasRole('admin'), gotOwn))
  @authorizeResult<Find>(
    anyOf(hasRole('admin'), (who, order, call) => order.ownerId === who.id && call.args[0] > 0),
  )
  @authorizeResult<Find>(can('read', 'Order', { record: (order) => order.ownerId }))
  async find(_id: number): Promise<Order> {
    return { ownerId: '' };
  }

  // @ts-expect-error: the policy was written for other parameters
  @authorize(owns)
  async remove(_id: number) {}

  // @ts-expect-error: combining a policy keeps its signature
  @authorize(anyOf(hasRole('admin'), owns))
  async cancel(_id: number) {}
}

// @ts-expect-error: a policy answers with a boolean
authorize((principal) => principal.id);
// @ts-expect-error: a policy for results cannot judge a call
authorize(anyOf(hasRole('admin'), gotOwn));
// @ts-expect-error: the ability has no such action
can('delete', 'Order');
// @ts-expect-error: the issuer and the audience must be pinned
jwtVerifier({ key: new Uint8Array(32), algorithms: ['HS256'] });

expectTypeOf(runAs({ id: 'ann', tenant: 'a' }, async () => 1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(currentPrincipal()?.tenant).toEqualTypeOf<string | undefined>();

expectTypeOf<Parameters<typeof jwtVerifier>[0]>().toEqualTypeOf<JwtVerifierOptions>();
declare const verifying: JwtVerifierOptions;
jwtVerifier({ ...verifying, audience: false, principal: { roles: 'groups' } });
