import type { AdapterDialect } from '../adapter.js';

interface MongoError {
  readonly name?: unknown;
  hasErrorLabel?(label: string): boolean;
}

/** The driver throws these before it has sent anything. */
const LOCAL_ERRORS = /^(?:BSON\w*|MongoInvalidArgument|MongoAPI|MongoTransaction|Type)Error$/;

export function isTransient(error: MongoError | undefined): boolean {
  return error?.hasErrorLabel?.('TransientTransactionError') === true;
}

export function isUnconfirmed(error: MongoError | undefined): boolean {
  return error?.hasErrorLabel?.('UnknownTransactionCommitResult') === true;
}

export const mongodb: AdapterDialect = {
  name: 'MongoDB',
  // A snapshot, which lets write skew through.
  isolations: ['repeatable-read'],
  hasReadOnly: false,
  // A write does not wait for another transaction's, but fails at once.
  retries: 100,
  // With no server, each rerun would wait for the whole of `serverSelectionTimeoutMS` again.
  isConflict: (error: MongoError) =>
    isTransient(error) && error.name !== 'MongoServerSelectionError',
  isRefusedCommit: (error: MongoError) =>
    isTransient(error) && !isUnconfirmed(error) && error.name === 'MongoServerError',
  endsTransaction: ({ name }: MongoError) => !LOCAL_ERRORS.test(String(name)),
};
