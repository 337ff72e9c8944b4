import { KINDS } from '../method/members.js';
import { createMatcher, type Matcher } from './matcher.js';

export function allOf(parts: readonly Matcher[]): Matcher {
  const traits = traitsOf(parts);
  const test: Matcher['test'] = (point) => parts.every((part) => part.test(point));
  return {
    ...traits,
    test,
    asksFor: (point) => parts.some((part) => part.asksFor(point)) && test(point),
    names: (point) => parts.some((part) => part.names(point)) && test(point),
    requiredOf(target, name) {
      const lists = parts.map((part) => part.requiredOf(target, name));
      if (!lists.every((list) => list !== undefined)) return undefined;
      // In `and(getters(), not('secret'))`, the name is that of a getter.
      return lists.flat().map((each) => (traits.isWide ? { ...each, kinds: KINDS } : each));
    },
  };
}

export function anyOf(parts: readonly Matcher[]): Matcher {
  return {
    ...traitsOf(parts),
    test: (point) => parts.some((part) => part.test(point)),
    asksFor: (point) => parts.some((part) => part.asksFor(point)),
    names: (point) => parts.some((part) => part.names(point)),
    requiredOf(target, name) {
      const lists = parts.map((part) => part.requiredOf(target, name)).filter((list) => !!list);
      return lists.length > 0 ? lists.flat() : undefined;
    },
  };
}

export function allBut(part: Matcher): Matcher {
  return createMatcher({
    test: (point) => !part.test(point),
    globs: part.globs.map((glob) => ({ ...glob, isExcluding: !glob.isExcluding })),
    requiredOf: (target, name) => part.requiredOf(target, name) ?? [],
    readsMetadata: part.readsMetadata,
  });
}

function traitsOf(parts: readonly Matcher[]): Pick<Matcher, 'globs' | 'isWide' | 'readsMetadata'> {
  return {
    globs: parts.flatMap((part) => part.globs),
    isWide: parts.some((part) => part.isWide),
    readsMetadata: parts.some((part) => part.readsMetadata),
  };
}
