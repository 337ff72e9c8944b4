import type { Definition } from '../../aspect/definition.js';
import { DecoratedClass } from '../../chain/decorated-class.js';
import { attachCarriers, carrierOfContext } from '../../method/carrier.js';
import type { Callable, MemberKind } from '../../method/members.js';
import { seeClassOf } from '../gaps/inherit.js';
import { decorateClass } from './decorate-class.js';
import { decorateField, decorateMember } from './decorate-member.js';

/** Applies an aspect as a standard decorator. */
export function decorateStandard(aspect: Definition, value: unknown, context: DecoratorContext) {
  if (context.kind === 'class') {
    attachCarriers(value as object, context);
    return decorateClass(value as object, aspect, (finish) => context.addInitializer(finish));
  }

  const key = context.name;
  const decoratedClass = DecoratedClass.of(carrierOfContext(context));
  if (!context.static && !decoratedClass.seesInstances) {
    decoratedClass.seesInstances = true;
    context.addInitializer(function (this: unknown) {
      decoratedClass.locate(this);
      seeClassOf(this);
    });
  }
  if (context.kind === 'field') return decorateField(decoratedClass, key, aspect);

  if (context.static && !decoratedClass.hasMembers) {
    // The first call could tell the class as well, but not if it is made without a `this`.
    context.addInitializer(function (this: unknown) {
      decoratedClass.locate(this);
    });
  }
  const decorate = (kind: MemberKind, fn: unknown) =>
    decorateMember(decoratedClass, { key, kind, value: fn as Callable }, aspect);
  if (context.kind !== 'accessor') return decorate(context.kind, value);
  const { get, set } = value as ClassAccessorDecoratorTarget<unknown, unknown>;
  return { get: decorate('getter', get), set: decorate('setter', set) };
}
