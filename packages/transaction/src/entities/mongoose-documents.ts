import { isPlainObject } from '@heddle/core/authoring';
import { interceptMethods } from '../drivers/intercept-methods.js';
import type { Entities } from './entities.js';
import { replaceFields, type State, snapshot, stateOfFields } from './snapshot.js';

/** The members of a document, or of a subdocument, that the adapter uses. */
export interface Document {
  readonly $__: { readonly activePaths: object };
  readonly $isSubdocument?: boolean;
  $parent(): Document | undefined;
}

interface TrackedArray {
  readonly __array: unknown[];
  /** The pushes and pulls that are not yet saved. A save replaces the object. */
  $atomics(): object;
}

/** The fields of `$__` that say what the next save must do. */
const TRACKING =
  'activePaths primitiveAtomics savedState version inserting isDeleted populated'.split(' ');

/** Unlike `ownerDocument()`, it is safe to call while a subdocument is being made. */
export function rootOf(document: Document): Document | undefined {
  let root: Document | undefined = document;
  while (root?.$isSubdocument) root = root.$parent();
  return root;
}

function capture(root: Document): () => void {
  return snapshot(root, (value): State[] | undefined => {
    if (Reflect.get(value, 'isMongooseArrayProxy')) return [stateOfArray(value as TrackedArray)];
    const document = value as Document;
    // A populated document is recorded by itself, when it changes.
    if (document !== root && !document.$isSubdocument) return undefined;
    return [
      stateOfFields(document, ['_doc', '$isNew']),
      stateOfFields(document.$__, TRACKING),
      stateOfFields(document.$__.activePaths, ['paths', 'states']),
    ];
  });
}

function stateOfArray(array: TrackedArray): State {
  const atomics = array.$atomics();
  return {
    contents: [array.__array, atomics],
    restore: () => replaceFields(array.$atomics(), atomics),
  };
}

/**
 * Tells of what happens to the documents of every model.
 *
 * @param entitiesOf Returns undefined for a model that no manager routes.
 */
export function watchDocuments(
  Model: { readonly prototype: object },
  entitiesOf: (model: object) => Entities | undefined,
): void {
  const documents: object = Object.getPrototypeOf(Model.prototype);
  const noteSave = (document: Document) =>
    entitiesOf(document.constructor)?.noteSave(document, capture);
  function noteChange(document: Document): void {
    const root = rootOf(document);
    if (root) entitiesOf(root.constructor)?.noteChange(root, capture);
  }

  interceptMethods(Model.prototype, ['$__buildDoc'], (build, document, args) => {
    entitiesOf(document.constructor)?.noteNew(document);
    return Reflect.apply(build, document, args);
  });
  interceptMethods<Document>(
    documents,
    ['$set', 'set', '$inc', 'markModified'],
    (change, document, args) => {
      noteChange(document);
      return Reflect.apply(change, document, args);
    },
  );
  interceptMethods<Document>(documents, ['get', '$get'], (get, document, args) => {
    const value: unknown = Reflect.apply(get, document, args);
    if (Array.isArray(value) || value instanceof Map || isPlainObject(value)) noteChange(document);
    return value;
  });
  interceptMethods<Document>(
    Model.prototype,
    ['save', '$save', 'deleteOne'],
    (save, document, args) => {
      noteSave(document);
      return Reflect.apply(save, document, args);
    },
  );
  interceptMethods(Model, ['bulkSave', 'insertMany'], (save, model, args) => {
    for (const each of [args[0]].flat()) {
      if (Object.prototype.isPrototypeOf.call(Model.prototype, each as object))
        noteSave(each as Document);
    }
    return Reflect.apply(save, model, args);
  });
}
