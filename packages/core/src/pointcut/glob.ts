import { describeValue } from '../errors/describe-value.js';
import { HeddleError } from '../errors/heddle-error.js';
import { lineageOf, type MemberKind } from '../method/members.js';
import { createMatcher, type Matcher } from './matcher.js';

const SHAPE = /^(?:([^.]+)\.)?([^.]+)$/;

/** Matches `'find*'` against a member's name, and `'*Service.save*'` against its classes too. */
export function globMatcher(glob: unknown, kind: MemberKind): Matcher {
  const [, classGlob, nameGlob] = (typeof glob === 'string' && SHAPE.exec(glob)) || [];
  if (nameGlob === undefined) {
    throw new HeddleError(
      'HEDDLE_INVALID_POINTCUT',
      `Expected a glob such as "find*" or "*Service.save*", but got ${describeValue(glob)}.`,
    );
  }

  const text = glob as string;
  const [wholePattern, namePattern] = [toRegExp(text), toRegExp(nameGlob)];
  const classPattern = classGlob === undefined ? undefined : toRegExp(classGlob);
  const admits = (target: object, given?: string) => {
    if (!classPattern || (given !== undefined && classPattern.test(given))) return true;
    const lineage = lineageOf(target);
    return (lineage.length > 0 ? lineage : [Object]).some(
      ({ name }) => classPattern.test(name) || classPattern.test(beforeBundling(name)),
    );
  };
  const required = nameGlob.includes('*') ? undefined : { name: nameGlob, kinds: [kind] };

  const test: Matcher['test'] = ({ name, key, kind: actual, place }) => {
    if (kind !== 'method' && actual !== kind) return false;
    // A function that was given a name, such as 'mail.send', answers to that and to its own.
    const isRenamed = actual === 'function' && name !== key;
    if (isRenamed && wholePattern.test(name)) return true;
    return (
      namePattern.test(isRenamed ? (key as string) : name) && admits(place?.host ?? {}, place?.name)
    );
  };

  return createMatcher({
    isWide: kind !== 'method',
    test,
    names: (point) => required !== undefined && test(point),
    requiredOf: (target, name) => (admits(target, name) ? [required ?? []].flat() : undefined),
    globs: [
      { text, className: classGlob?.includes('*') ? undefined : classGlob, required, admits, test },
    ],
  });
}

/** Without minifying, esbuild may rename `Orders` to `_Orders`, and Rollup to `Orders$1`. */
function beforeBundling(name: string): string {
  return String(name).replace(/^_|\$\d+$/g, '');
}

function toRegExp(glob: string): RegExp {
  const texts = glob.split(/\*+/).map((text) => text.replace(/[\\^$+?.()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${texts.join('.*')}$`, 's');
}
