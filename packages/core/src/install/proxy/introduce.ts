import { HeddleError } from '../../errors/heddle-error.js';
import { ancestry } from '../../method/members.js';
import { refusePrivateState } from './private-state.js';

/** Copies the members to introduce, so that each proxy has state of its own. */
export function copyIntroductions(target: object, sources: readonly object[]): object {
  const copy: object = Object.create(null);
  for (const source of sources) {
    refusePrivateState(source, 'introduce', 'Introduce a plain object.');
    const seen = new Set<PropertyKey>(['constructor']);
    for (const owner of ancestry(source)) {
      for (const key of Reflect.ownKeys(owner).filter((each) => !seen.has(each))) {
        seen.add(key);
        if (key in copy || ancestry(target).some((each) => Object.hasOwn(each, key))) {
          throw new HeddleError(
            'HEDDLE_INVALID_OPTION',
            `weave(): cannot introduce "${String(key)}", as the target has a member of that ` +
              'name. Rename it, or change the behaviour with around advice.',
          );
        }
        // Not enumerable, so spread and JSON give what they give for the target.
        const descriptor = Reflect.getOwnPropertyDescriptor(owner, key);
        Object.defineProperty(copy, key, { ...descriptor, enumerable: false, configurable: true });
      }
    }
  }
  return copy;
}
