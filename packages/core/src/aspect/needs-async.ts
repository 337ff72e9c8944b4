import { HeddleError } from '../errors/heddle-error.js';
import { JoinPoint } from '../method/join-point.js';
import { membersOf, sidesOf } from '../method/members.js';
import type { Definition } from './definition.js';

const MAX_LISTED = 40;

/** If the aspect has a pointcut, this check is skipped. A sync method then returns a promise. */
export function requireAsync(aspect: Definition, point: JoinPoint): void {
  if (!aspect.needsAsync || aspect.hasPointcut || point.describe().isAsync) return;
  const others = otherSyncNames(point);
  const listed = others.slice(0, MAX_LISTED).join(', ');
  const more = others.length > MAX_LISTED ? ` and ${others.length - MAX_LISTED} more` : '';
  throw new HeddleError(
    'HEDDLE_NEEDS_ASYNC',
    `Aspect "${aspect.name}" needs methods that return a promise, but ${point.label} is not ` +
      `async.${listed && ` Nor are: ${listed}${more}.`} Leave out the synchronous ones by name, as in ` +
      `\`pointcut: not([${JSON.stringify(point.name)}])\`. All others are then taken to return a ` +
      'promise. `pointcut: asyncMethods` is less safe: it also leaves out the methods that return ' +
      'a promise but are not declared async.',
  );
}

function otherSyncNames({ place, kind, name }: JoinPoint): string[] {
  if (!place || kind === 'function') return [];
  return sidesOf(place.host)
    .flatMap((host) =>
      membersOf(host).map(
        ({ key, kind, owner, value }) => new JoinPoint(key, kind, value, { host, owner }),
      ),
    )
    .filter((each) => each.kind === 'method' && typeof each.key === 'string' && each.name !== name)
    .filter((each) => !each.describe().isAsync)
    .map((each) => each.name);
}
