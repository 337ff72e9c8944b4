import type { Definition } from '../../aspect/definition.js';
import { DecoratedClass } from '../../chain/decorated-class.js';
import { HeddleError } from '../../errors/heddle-error.js';
import {
  type Callable,
  isObject,
  type Key,
  lineageOf,
  type MemberKind,
  ownMembers,
} from '../../method/members.js';
import { seeAtMember } from '../gaps/inherit.js';
import { decorateMember } from './decorate-member.js';

/** Applies an aspect to a member under `experimentalDecorators`. */
export function decorateLegacy(
  aspect: Definition,
  owner: object,
  key: Key,
  descriptor: PropertyDescriptor | number | undefined,
): PropertyDescriptor {
  if (typeof descriptor === 'number') {
    throw refusal(aspect, owner, key, 'put it on the method, not on a parameter.');
  }
  const isMethod = typeof descriptor?.value === 'function';
  if (!isObject(descriptor) || !(isMethod || descriptor.get || descriptor.set)) {
    const problem =
      'with experimentalDecorators a field cannot be advised. Make it a method, call ' +
      'weaveInPlace(this, aspects) in the constructor, or use standard decorators.';
    throw refusal(aspect, owner, key, problem);
  }
  if (!isMethod && ownMembers(owner, key)[0]?.kind === 'method') {
    const problem =
      'the decorator below it made the method an accessor. Put the aspect below that.';
    throw refusal(aspect, owner, key, problem);
  }

  const decoratedClass = DecoratedClass.on(owner);
  const inherited = decoratedClass.hasMembers ? [] : seeAtMember(owner, key);
  const decorate = (kind: MemberKind, value: Callable) =>
    decorateMember(decoratedClass, { key, kind, owner, value }, aspect, inherited);
  // Changed in place, as helpers that combine decorators often ignore what they return.
  if (isMethod) descriptor.value = decorate('method', descriptor.value);
  if (descriptor.get) descriptor.get = decorate('getter', descriptor.get);
  if (descriptor.set) descriptor.set = decorate('setter', descriptor.set as Callable);
  return descriptor;
}

function refusal({ name }: Definition, owner: object, key: Key, problem: string): HeddleError {
  const member = `${lineageOf(owner)[0]?.name}.${String(key ?? 'constructor')}`;
  return new HeddleError('HEDDLE_INVALID_PLACEMENT', `Aspect "${name}" on ${member}: ${problem}`);
}
