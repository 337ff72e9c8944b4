import type { Callable } from '../../method/members.js';
import { Link } from '../link.js';
import type { Binding } from './binding.js';
import type { Plan } from './plan.js';

/**
 * The link for a function that was assigned over a method. A spy or a patch is advised as the
 * method itself, with the same state, but it may also call the wrapper that it replaced. While it runs, that wrapper
 * therefore goes straight to the body, and the advice is not doubled.
 */
export function linkForReplacement(plan: Plan, displaced: Binding, value: Callable): Link {
  const { point } = displaced.link;
  const unadvised = new Link({ point, placements: [], origin: displaced.value });
  return plan.createLink(point, function (...args) {
    const { link } = displaced;
    displaced.link = unadvised;
    try {
      return Reflect.apply(value, this, args);
    } finally {
      displaced.link = link;
    }
  });
}
