import type { Definition } from '../../aspect/definition.js';
import { place } from '../../aspect/layers.js';
import { demandsOn, missingMethod } from '../../aspect/literals.js';
import { HeddleError } from '../../errors/heddle-error.js';
import { JoinPoint } from '../../method/join-point.js';
import { type Callable, membersOf } from '../../method/members.js';
import { getOrCreate } from '../../method/tables.js';
import { matches } from '../../pointcut/matcher.js';
import { Link, links } from '../link.js';
import { wrap } from '../wrapper.js';

const points = new WeakMap<Callable, JoinPoint>();

/** The link of a function that `weave` returned. */
export function functionLinkOf(value: unknown): Link | undefined {
  const link = links.get(value as Callable);
  return link?.point.kind === 'function' ? link : undefined;
}

export function weaveFunction(fn: Callable, aspects: readonly Definition[]): Callable {
  const name = typeof fn.name === 'string' ? fn.name : '';
  const unmet = demandsOn({}, aspects).find((demand) => demand.name !== name);
  if (unmet) throw missingMethod(unmet, `the function ${name || '(anonymous)'}`, []);

  const createPoint = () => new JoinPoint(name, 'function', fn, { host: fn, owner: fn });
  const point = functionLinkOf(fn)?.point ?? getOrCreate(points, fn, createPoint);
  for (const aspect of aspects) refuseMemberPointcut(fn, point, aspect);
  const link = new Link({ point, placements: place(aspects, 'object'), origin: fn });
  link.plan();
  return wrap(link, fn);
}

/** Only the function is advised, so a pointcut that is after its methods would do nothing. */
function refuseMemberPointcut(fn: Callable, point: JoinPoint, { name, matcher }: Definition): void {
  if (matches(matcher, point)) return;
  const member = membersOf(fn)
    .map(({ key, kind, owner, value }) => new JoinPoint(key, kind, value, { host: fn, owner }))
    .find((each) => matches(matcher, each));
  if (!member) return;
  throw new HeddleError(
    'HEDDLE_INVALID_TARGET',
    `weave(): the pointcut of aspect "${name}" selects the method ${member.name} of a function, ` +
      'but weave() advises only the function itself. Use weaveInPlace().',
  );
}
