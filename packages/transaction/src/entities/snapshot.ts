import { isPlainObject } from '@heddle/core/authoring';

/** The present state of one object, without that of the objects in it. */
export interface State {
  readonly contents: Iterable<unknown>;
  restore(): void;
}

/** Takes the state of an object of the ORM's. Returns undefined for any other object. */
export type StatesOf = (value: object) => readonly State[] | undefined;

/**
 * Records `root`, and the arrays, plain objects, maps, sets and dates in it. The function that it
 * returns changes the same objects back, so that references to them stay good.
 */
export function snapshot(root: object, statesOf: StatesOf): () => void {
  const states: State[] = [];
  const found = new Set([root]);
  for (const value of found) {
    for (const state of statesOf(value) ?? statesOfData(value)) {
      states.push(state);
      for (const inner of state.contents) {
        if (typeof inner === 'object' && inner !== null) found.add(inner);
      }
    }
  }
  return () => {
    for (const state of states.toReversed()) state.restore();
  };
}

export function stateOfFields(object: object, keys: readonly string[]): State {
  const contents = keys.map((key) => Reflect.get(object, key));
  return {
    contents,
    restore() {
      for (const [index, key] of keys.entries()) Reflect.set(object, key, contents[index]);
    },
  };
}

/** Gives `object` these properties, and no others. */
export function replaceFields(object: object, fields: object): void {
  if (object === fields || Object.isFrozen(object)) return;
  for (const key of Object.keys(object)) {
    if (!Object.hasOwn(fields, key)) Reflect.deleteProperty(object, key);
  }
  Object.assign(object, fields);
}

function statesOfData(value: object): State[] {
  if (isPlainObject(value)) {
    const fields = { ...value };
    return [{ contents: Object.values(fields), restore: () => replaceFields(value, fields) }];
  }
  if (Array.isArray(value)) {
    const contents = [...value];
    const restore = () =>
      Object.isFrozen(value) || Object.assign(value, contents, { length: contents.length });
    return [{ contents, restore }];
  }
  if (value instanceof Date) {
    const time = value.getTime();
    return [{ contents: [], restore: () => value.setTime(time) }];
  }
  if (value instanceof Set) return [stateOfSet(value)];
  return value instanceof Map ? [stateOfMap(value)] : [];
}

function stateOfSet(set: Set<unknown>): State {
  const contents = [...set];
  return {
    contents,
    restore() {
      set.clear();
      for (const item of contents) set.add(item);
    },
  };
}

/** An ORM's subclass of Map would take the restoring for a change. */
function stateOfMap(map: Map<unknown, unknown>): State {
  const entries = new Map(map);
  return {
    contents: entries.values(),
    restore() {
      Map.prototype.clear.call(map);
      for (const [key, value] of entries) Map.prototype.set.call(map, key, value);
    },
  };
}
