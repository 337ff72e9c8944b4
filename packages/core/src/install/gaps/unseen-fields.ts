import type { Definition } from '../../aspect/definition.js';
import { DecoratedClass } from '../../chain/decorated-class.js';
import { proxyOfClass, unproxied } from '../../method/class-proxies.js';
import { functionFieldsOf } from '../../method/function-fields.js';
import type { Naming } from '../../method/join-point.js';
import type { Class, Key } from '../../method/members.js';
import { lineageOf, ownMethodsOf } from '../../method/members.js';
import { tokensOf } from '../../method/source-tokens.js';
import { isUnguarded } from '../../method/unguarded.js';
import { matches } from '../../pointcut/matcher.js';
import { isBuiltIn } from '../built-ins.js';
import { joinPointOf } from '../join-points.js';
import { gapError } from './gap.js';

/** Stands for the instances of a class, with the function fields that the class's source shows. */
export function sampleOf(type: object): object {
  const sample: Record<Key, unknown> = Object.create((type as Class).prototype);
  for (const each of lineageOf(type).filter((each) => !isBuiltIn(each))) {
    const decorated = DecoratedClass.find(each.prototype)?.fields.keys() ?? [];
    for (const key of [...functionFieldsOf(each), ...decorated]) {
      // Taken for async, since `asyncMethods` must not seem to miss it.
      Object.defineProperty(sample, key, {
        value: async () => {},
        enumerable: true,
        configurable: true,
      });
    }
  }
  return sample;
}

/** For a class whose instances Heddle will not see: fails if a guard is meant for one of its fields. */
export function refuseUnseenFields(
  type: object,
  aspects: readonly Definition[],
  naming?: Naming,
): void {
  const guards = aspects.filter(({ guard }) => guard);
  if (guards.length === 0 || (proxyOfClass(unproxied(type)) && !constructsItself(type))) return;
  const sample = sampleOf(type);
  for (const member of ownMethodsOf(sample)) {
    const point = joinPointOf(sample, member, naming);
    const guard = guards.find(({ matcher }) => matches(matcher, point));
    if (guard && !isUnguarded(point)) throw gapError(guard, point, 'field');
  }
}

/** With some compilers, a class's own name in its body stays the class behind the Proxy. */
function constructsItself(type: object): boolean {
  const tokens = tokensOf(unproxied(type));
  const [keyword, name] = tokens;
  return (
    keyword === 'class' && tokens.some((each, at) => each === 'new' && tokens[at + 1] === name)
  );
}
