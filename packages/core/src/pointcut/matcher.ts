import type { JoinPoint } from '../method/join-point.js';
import type { MemberKind } from '../method/members.js';

/** A name that a pointcut spells out. It is an error if the target lacks it. */
export interface RequiredName {
  readonly name: string;
  readonly kinds: readonly MemberKind[];
}

/** One glob of a pointcut. A weaver demands its exact names of some target, not of each. */
export interface Glob {
  readonly text: string;
  /** Set if the class's name has no wildcard. */
  readonly className: string | undefined;
  /** Set if the member's name has no wildcard. */
  readonly required: RequiredName | undefined;
  /** Set inside `not`, where a slip leaves nothing open. */
  readonly isExcluding?: boolean;
  admits(target: object, name?: string): boolean;
  test(point: JoinPoint): boolean;
}

/** A compiled pointcut. */
export interface Matcher {
  test(point: JoinPoint): boolean;
  /** Accessors and symbol-named methods match only if this says yes. */
  asksFor(point: JoinPoint): boolean;
  /** Whether it selects this member by spelling out its name. */
  names(point: JoinPoint): boolean;
  /** The names that a target must have. Returns `undefined` if nothing of that target can match. */
  requiredOf(target: object, name?: string): readonly RequiredName[] | undefined;
  readonly globs: readonly Glob[];
  /** Whether `asksFor` can ever say yes. */
  readonly isWide: boolean;
  /** Whether a decorator that has not run yet could change the answer. */
  readonly readsMetadata: boolean;
}

export function createMatcher(parts: Partial<Matcher> & Pick<Matcher, 'test'>): Matcher {
  return {
    asksFor: parts.isWide ? parts.test : () => false,
    names: () => false,
    requiredOf: () => [],
    globs: [],
    isWide: false,
    readsMetadata: false,
    ...parts,
  };
}

/** The default pointcut. */
export const everyMethod = createMatcher({ test: () => true });

/** The platform calls these to describe a value, for whoever happens to look at it. */
const DESCRIBING: readonly unknown[] = [
  Symbol.toPrimitive,
  Symbol.hasInstance,
  Symbol.for('nodejs.util.inspect.custom'),
];

/** Makes a matcher take a method such as `[Symbol.iterator]` as it takes any other. */
export function withSymbols(matcher: Matcher): Matcher {
  const isTaken = (point: JoinPoint) => point.kind === 'method' && !DESCRIBING.includes(point.key);
  return {
    ...matcher,
    asksFor: (point) => (isTaken(point) && matcher.test(point)) || matcher.asksFor(point),
  };
}

export function matches(matcher: Matcher, point: JoinPoint): boolean {
  if (point.place?.hooks?.includes(point.key)) return matcher.names(point);
  const isAccessor = point.kind === 'getter' || point.kind === 'setter';
  return isAccessor || typeof point.key === 'symbol' ? matcher.asksFor(point) : matcher.test(point);
}
