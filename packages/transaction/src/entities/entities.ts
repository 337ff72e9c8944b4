import type { Router, TransactionScope } from '../adapter.js';

/** Records an entity as it is now, and returns the way back. */
export type Capture<Entity> = (entity: Entity) => () => void;

const NEW = 'made in this scope';
const CAPTURING = 'being recorded';

type Records = WeakMap<object, typeof NEW | typeof CAPTURING | (() => void)>;

/**
 * Puts an ORM's entities back as they were when their work is rolled back. Otherwise a rerun would
 * take an entity for saved and skip its write, or make its change twice.
 */
export class Entities {
  readonly #router: Pick<Router, 'scope'>;
  readonly #byScope = new WeakMap<TransactionScope, Records>();

  constructor(router: Pick<Router, 'scope'>) {
    this.#router = router;
  }

  /** Most such entities are only read, and a rerun makes its own. Only a save records one. */
  noteNew(entity: object): void {
    const { scope } = this.#router;
    if (scope) this.#recordsOf(scope).set(entity, NEW);
  }

  /** Call it before the entity changes, or hands out a part that can be changed. */
  noteChange<Entity extends object>(entity: Entity, capture: Capture<Entity>): void {
    const { scope } = this.#router;
    if (scope && !this.#recordsOf(scope).has(entity)) this.#record(scope, entity, capture);
  }

  noteSave<Entity extends object>(entity: Entity, capture: Capture<Entity>): void {
    const { scope } = this.#router;
    if (!scope || (this.#recordsOf(scope).get(entity) ?? NEW) !== NEW) return;
    this.#record(scope, entity, capture);
  }

  #record<Entity extends object>(
    scope: TransactionScope,
    entity: Entity,
    capture: Capture<Entity>,
  ) {
    const records = this.#recordsOf(scope);
    // Reading the entity must not record it again.
    records.set(entity, CAPTURING);
    records.set(entity, capture(entity));
    scope.onUndo(restorerOf(new WeakRef(entity), records));
  }

  #recordsOf(scope: TransactionScope): Records {
    const known = this.#byScope.get(scope);
    if (known) return known;
    const records: Records = new WeakMap();
    this.#byScope.set(scope, records);
    return records;
  }
}

/** A transaction that saves a million rows must not keep a million entities alive. */
function restorerOf(reference: WeakRef<object>, records: Records): () => void {
  return () => {
    const entity = reference.deref();
    const restore = entity && records.get(entity);
    if (typeof restore === 'function') restore();
  };
}
