import { isPlainObject } from '@heddle/core/authoring';
import { type Interceptor, interceptMethods } from '../drivers/intercept-methods.js';
import type { Entities } from './entities.js';
import { snapshot, stateOfFields } from './snapshot.js';

const FIELDS = ['dataValues', '_previousDataValues', '_changed', 'isNewRecord'];

/** An included instance is recorded by itself, when it changes. */
const capture = (instance: object) =>
  snapshot(instance, (value) => (value === instance ? [stateOfFields(value, FIELDS)] : undefined));

/** Tells `entities` what happens to the instances of one model. */
export function watchInstances(prototype: object, entities: Entities): void {
  const before =
    (note: (instance: object) => void): Interceptor<object> =>
    (method, instance, args) => {
      note(instance);
      return Reflect.apply(method, instance, args);
    };
  interceptMethods(
    prototype,
    ['_initValues'],
    before((it) => entities.noteNew(it)),
  );
  interceptMethods(
    prototype,
    ['set', 'setDataValue', 'reload'],
    before((it) => entities.noteChange(it, capture)),
  );
  interceptMethods(
    prototype,
    ['save', 'destroy', 'restore', 'increment'],
    before((it) => entities.noteSave(it, capture)),
  );
  interceptMethods(prototype, ['get', 'getDataValue'], (get, instance, args) => {
    const value: unknown = Reflect.apply(get, instance, args);
    if (Array.isArray(value) || isPlainObject(value)) entities.noteChange(instance, capture);
    return value;
  });
}
