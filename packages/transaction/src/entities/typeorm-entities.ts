import type { DataSource, EntityMetadata, EntityTarget, ObjectLiteral } from 'typeorm';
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
    entities.noteSave(entity, () => capture(entity, metadata));
    for (const relation of metadata.relations) {
      const { isCascadeInsert, isCascadeUpdate, isCascadeRemove, isCascadeSoftRemove } = relation;
      const cascades = isCascadeInsert || isCascadeUpdate || isCascadeRemove || isCascadeSoftRemove;
      if (cascades || relation.isCascadeRecover) {
        add(relation.getEntityValue(entity), relation.inverseEntityMetadata.target);
      }
    }
  }
}

function capture(entity: ObjectLiteral, { nonVirtualColumns }: EntityMetadata): () => void {
  const values = nonVirtualColumns.map((column) => column.getEntityValue(entity));
  return () => {
    for (const [index, column] of nonVirtualColumns.entries()) {
      if (column.getEntityValue(entity) !== values[index])
        column.setEntityValue(entity, values[index]);
    }
  };
}
