import { HeddleError } from '../errors/heddle-error.js';
import { propertyAt } from '../errors/property-at.js';
import { JoinPoint } from '../method/join-point.js';
import { membersOf, sidesOf } from '../method/members.js';
import { tokensOf } from '../method/source-tokens.js';
import type { Definition } from './definition.js';
import { opensTransaction } from './order.js';

const MAX_LISTED = 40;

/**
 * Fails if the aspect would make a sync method return a promise. If it has a pointcut, the methods
 * that it selects are taken to return one, but not for a transaction.
 */
export function requireAsync(aspect: Definition, point: JoinPoint): void {
  if (opensTransaction(aspect)) refuseGenerator(aspect, point);
  if (!aspect.needsAsync || point.describe().isAsync) return;
  if (aspect.hasPointcut) {
    if (opensTransaction(aspect)) requireNamed(aspect, point);
    return;
  }
  const others = otherSyncNames(point);
  const listed = others.slice(0, MAX_LISTED).join(', ');
  const more = others.length > MAX_LISTED ? ` and ${others.length - MAX_LISTED} more` : '';
  throw new HeddleError(
    'HEDDLE_NEEDS_ASYNC',
    `Aspect "${aspect.name}" needs methods that return a promise, but ${point.label} is not ` +
      `async.${listed && ` Nor are: ${listed}${more}.`} Leave out the synchronous ones by name, as in ` +
      `\`pointcut: not([${JSON.stringify(point.name)}])\`. Declare the others async.`,
  );
}

/** A sync `false` would become a promise, which is truthy. Only the user can say that it is none. */
function requireNamed({ name, matcher }: Definition, point: JoinPoint): void {
  const callsNothing =
    point.original && tokensOf(point.original).filter((token) => token === '(').length < 2;
  if (matcher.names(point) && !callsNothing) return;
  throw new HeddleError(
    'HEDDLE_NEEDS_ASYNC',
    `The pointcut of aspect "${name}" selects ${point.label}, which is not async. Declare it async, ` +
      'or leave it out. If it returns a promise and is not yours to change, spell out its name.',
  );
}

export function refuseGenerator({ name }: Definition, { original, label }: JoinPoint): void {
  if (!String(propertyAt(original, Symbol.toStringTag)).endsWith('GeneratorFunction')) return;
  throw new HeddleError(
    'HEDDLE_NEEDS_ASYNC',
    `Aspect "${name}" on ${label}: a generator runs after the call has ended, so its writes would ` +
      'be outside the transaction. Iterate it inside an async method that has the aspect.',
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
