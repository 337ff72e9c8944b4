import { HeddleError } from '../errors/heddle-error.js';
import { didYouMean } from '../errors/spelling.js';
import { lineageOf, type Member, membersAt, membersOf } from '../method/members.js';
import type { Literal } from '../pointcut/matcher.js';
import type { Definition } from './definition.js';

/** A name that an aspect's pointcut spells out. */
export interface Demand extends Literal {
  readonly aspect: Definition;
}

/** The names that the aspects demand of an instance, a prototype or a class. */
export function demandsOn(subject: object, aspects: readonly Definition[]): Demand[] {
  const lineage = lineageOf(subject);
  return aspects.flatMap((aspect) =>
    (aspect.matcher.literals(lineage) ?? []).map((literal) => ({ ...literal, aspect })),
  );
}

export function isMetBy(host: object, { name, kinds }: Demand): boolean {
  // A dynamic proxy makes a method when it is first read.
  if (!Reflect.has(host, name)) return false;
  return membersAt(host, name).some(({ kind }) => kinds.includes(kind));
}

/** Fails unless every demand is met by one of the hosts. */
export function requireDemands(demands: readonly Demand[], hosts: readonly object[]): void {
  const unmet = demands.find((demand) => !hosts.some((host) => isMetBy(host, demand)));
  if (!unmet) return;
  const className = hosts.flatMap(lineageOf)[0]?.name || 'the target';
  throw missingMethod(unmet, className, hosts.flatMap(membersOf));
}

export function missingMethod(
  { aspect, name, kinds }: Demand,
  subject: string,
  members: readonly Pick<Member, 'key' | 'kind'>[],
): HeddleError {
  const namesake = members.find(({ key }) => key === name);
  const hint = namesake
    ? ` It has a ${namesake.kind} of that name: write ${spelling(namesake.kind, name)}.`
    : didYouMean(
        name,
        members.map(({ key }) => String(key)),
      ) || ' Correct the name, or use a glob, which may match nothing.';
  return new HeddleError(
    'HEDDLE_METHOD_NOT_FOUND',
    `The pointcut of aspect "${aspect.name}" names "${name}", but ${subject} has no such ` +
      `${kinds[0]}.${hint}`,
  );
}

function spelling(kind: Member['kind'], name: string): string {
  return kind === 'method' ? `"${name}"` : `${kind}s("${name}")`;
}
