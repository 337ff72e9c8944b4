import type { OpenTransaction } from '@heddle/core/authoring';
import type { Hook } from '../transaction/hooks.js';
import type { Place } from './context.js';
import { addHookAt } from './run-hooks.js';

/** How other aspects see the transaction that some code is in. */
export function openTransactionAt(place: Place, manager: object): OpenTransaction {
  return {
    manager,
    isDoomedBy: (error) => place.scope.isDoomedBy(error),
    onEnd: (listener) => addHookAt(place, 'onEnd', listener as Hook['run']),
  };
}
