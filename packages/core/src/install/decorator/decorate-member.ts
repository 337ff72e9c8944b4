import type { Definition } from '../../aspect/definition.js';
import type { Layer } from '../../aspect/layer.js';
import { layerOfDecorator } from '../../aspect/layers.js';
import { refuseGenerator } from '../../aspect/needs-async.js';
import { opensTransaction } from '../../aspect/order.js';
import { extend } from '../../chain/advised-method.js';
import type { DecoratedClass } from '../../chain/decorated-class.js';
import { checkOrder } from '../../chain/resolve-chain.js';
import { createRunner } from '../../chain/runner.js';
import { runners } from '../../chain/runners.js';
import { wrap } from '../../chain/wrapper.js';
import { describeValue } from '../../errors/describe-value.js';
import { HeddleError } from '../../errors/heddle-error.js';
import { JoinPoint } from '../../method/join-point.js';
import type { Callable, Key, Member } from '../../method/members.js';
import { seeClassOf } from '../gaps/inherit.js';

/** A member as a decorator sees it. A standard decorator does not know the owner. */
type Decorated = Omit<Member, 'owner'> & { readonly owner?: object };

/** Returns the function that takes the place of a method, getter or setter. */
export function decorateMember(
  decoratedClass: DecoratedClass,
  member: Decorated,
  aspect: Definition,
  inherited: readonly Layer[] = [],
): Callable {
  const { key, kind, owner, value } = member;
  const own = layerOfDecorator(aspect, 'method');
  const below = decoratedClass.segmentsOf(member)[0];
  // What comes from a parent stays outside the method's own decorators.
  const outer = below?.method.layers.filter(({ level }) => level === 'parent') ?? inherited;
  const layers = outer.length > 0 ? [...outer, ...own] : own;
  const place = owner && { host: owner, owner };
  const point =
    below?.method.point ?? new JoinPoint(key, kind, value, place, decoratedClass.carrier);
  if (opensTransaction(aspect)) refuseGenerator(aspect, point);
  // The compiler has checked that the method returns a promise.
  point.isDeclaredAsync ||= aspect.needsAsync || aspect.assumesAsync;

  const runner =
    below && runners.get(value) === below
      ? createRunner(extend(below.method, { point, layers }))
      : createRunner({ point, layers, inner: value, decoratedClass, notice: seeClassOf });
  checkOrder(runner.method);
  decoratedClass.record(runner);
  return wrap(runner, value);
}

/**
 * Returns the initializer of an arrow-function field. Compilers disagree on the order in which
 * initializers run, so only the first aspect returns one, and it applies them all.
 */
export function decorateField({ fields }: DecoratedClass, key: Key, aspect: Definition): unknown {
  const below = fields.get(key);
  fields.set(key, [...layerOfDecorator(aspect, 'method'), ...(below ?? [])]);
  if (below) return undefined;

  return function (this: object, value: unknown): Callable {
    const inner = value as Callable;
    const point = new JoinPoint(key, 'method', inner, { host: this, owner: this });
    if (typeof value !== 'function') {
      throw new HeddleError(
        'HEDDLE_INVALID_PLACEMENT',
        `Aspect "${aspect.name}" on ${point.label}: expected the field to start as a function, ` +
          `but got ${describeValue(value)}. To advise reads and writes, declare it an accessor.`,
      );
    }
    const layers = fields.get(key) ?? [];
    point.isDeclaredAsync = layers.some(({ aspect }) => aspect.needsAsync || aspect.assumesAsync);
    const method = { point, layers, inner, self: this };
    checkOrder(method);
    const wrapper = wrap(createRunner(method), inner);
    // Compiled decorators pass the arrow through a call, so it misses the name of its field.
    return inner.name ? wrapper : Object.defineProperty(wrapper, 'name', { value: point.name });
  };
}
