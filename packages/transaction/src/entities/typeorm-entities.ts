import { inspect } from 'node:util';
import type { DataSource, EntityMetadata, EntityTarget, ObjectLiteral } from 'typeorm';
import type { TransactionScope } from '../adapter.js';
import { unsupported } from '../errors.js';
import type { Entities } from './entities.js';

/** The methods of an entity manager that write into their entities: ids, versions and dates. */
export const CHANGE_ENTITIES = ['save', 'remove', 'softRemove', 'recover', 'insert', 'upsert'];

/** Records the entities among the arguments of such a method, and those that it cascades to. */
export function noteEntities(dataSource: DataSource, entities: Entities, args: unknown[]): void {
  // The first argument may name the type: as a class, a string or an `EntitySchema`.
  const hasTarget = typeof args[0] !== 'object' || '@instanceof' in Object(args[0]);
  const found = new Map<ObjectLiteral, EntityMetadata>();
  const add = (given: unknown, target: EntityTarget<object> | undefined) => {
    for (const entity of [given].flat()) {
      if (typeof entity !== 'object' || entity === null || found.has(entity)) continue;
      const type = dataSource.hasMetadata(entity.constructor) ? entity.constructor : target;
      if (type && dataSource.hasMetadata(type)) found.set(entity, dataSource.getMetadata(type));
    }
  };
  add(args[hasTarget ? 1 : 0], hasTarget ? (args[0] as EntityTarget<object>) : undefined);

  for (const [entity, metadata] of found) {
    entities.noteSave(entity, (_, scope) => capture(entity, metadata, scope));
    for (const relation of metadata.relations) {
      const { isCascadeInsert, isCascadeUpdate, isCascadeRemove, isCascadeSoftRemove } = relation;
      const cascades = isCascadeInsert || isCascadeUpdate || isCascadeRemove || isCascadeSoftRemove;
      if (cascades || relation.isCascadeRecover) {
        add(relation.getEntityValue(entity), relation.inverseEntityMetadata.target);
      }
    }
  }
}

/** What each entity held at its first save in an attempt that was rolled back. */
const undone = new WeakMap<
  object,
  { readonly scope: TransactionScope; readonly texts: string[] }
>();

function capture(entity: ObjectLiteral, metadata: EntityMetadata, scope: TransactionScope) {
  const columns = metadata.nonVirtualColumns;
  const values = columns.map((column) => column.getEntityValue(entity));
  const earlier = undone.get(entity);
  if (earlier && scope.repeats(earlier.scope)) {
    const changed = columns.find((_, index) => textOf(values[index]) !== earlier.texts[index]);
    if (changed) throw changedAgain(`${metadata.name}.${changed.propertyPath}`);
  }
  undone.delete(entity);
  return () => {
    undone.set(entity, { scope, texts: values.map(textOf) });
    for (const [index, column] of columns.entries()) {
      if (column.getEntityValue(entity) !== values[index])
        column.setEntityValue(entity, values[index]);
    }
  };
}

function textOf(value: unknown): string {
  return inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });
}

/** TypeORM does not see an assignment, so `order.total -= 10` cannot be undone, but only noticed. */
function changedAgain(column: string): Error {
  return unsupported(
    'typeormAdapter()',
    `a rerun was about to save ${column} with another value than the first attempt did, and may ` +
      'have made its change twice. Load the entity inside the transactional call.',
  );
}
