import type { Definition } from '../../aspect/definition.js';
import { place } from '../../aspect/layers.js';
import { demandsOn, missingMethod } from '../../aspect/literals.js';
import { JoinPoint } from '../../method/join-point.js';
import type { Callable } from '../../method/members.js';
import { getOrCreate } from '../../method/tables.js';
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

  const placements = place(aspects, 'object');
  const createPoint = () => new JoinPoint(name, 'function', fn, { host: fn, owner: fn });
  const link =
    functionLinkOf(fn)?.extend(placements) ??
    new Link({ point: getOrCreate(points, fn, createPoint), placements, origin: fn });
  link.plan();
  return wrap(link, fn);
}
