import type { Definition } from '../../aspect/definition.js';
import { HeddleError } from '../../errors/heddle-error.js';
import type { JoinPoint } from '../../method/join-point.js';

/** A member that an aspect seems meant for, and misses. */
export interface Gap {
  /** Its name, after `static` where that applies. */
  readonly method: string;
  /** The name of the aspect. */
  readonly aspect: string;
  readonly reason:
    | 'override'
    | 'new method'
    | 'field'
    | 'getter'
    | 'not async'
    | 'inherited'
    | 'assigned later';
}

const OWN_RULE = 'Put the rule on it too.';

const EXPLANATIONS: Record<Gap['reason'], string> = {
  override: `it overrides a guarded method. ${OWN_RULE}`,
  'new method': `it is new in a subclass of a guarded class. ${OWN_RULE}`,
  field:
    'it is a function in a field, and Heddle does not see every instance of this class. Make it a ' +
    'method, or leave it out of the pointcut by name.',
  getter: 'a decorator has turned it into a getter. Put the rule below that decorator.',
  'not async':
    'it is not declared async, but may return a promise. Declare it async, or leave it out by ' +
    "name, as in `and(asyncMethods, not('size'))`.",
  inherited: 'it comes from a class that the weaver was not given. Weave that class first.',
  'assigned later': 'it was assigned after the class was woven. Declare it in the class.',
};

export function describeGap(aspect: Definition, point: JoinPoint, reason: Gap['reason']): string {
  return `${subjectOf(aspect)} misses ${point.label}: ${EXPLANATIONS[reason]}`;
}

export function subjectOf({ guard, name }: Definition): string {
  return `${guard ? 'Guard' : 'Aspect'} "${name}"`;
}

export function gapError(aspect: Definition, point: JoinPoint, reason: Gap['reason']): HeddleError {
  return new HeddleError('HEDDLE_GAP', describeGap(aspect, point, reason));
}
