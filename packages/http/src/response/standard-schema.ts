import { quote } from '../errors/refusal.js';

/** The part of Standard Schema, version 1, that a client needs. */
export interface StandardSchema<Output> {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
  };
}

export type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

const MAX_LISTED = 3;

export function isStandardSchema(value: unknown): value is StandardSchema<unknown> {
  return typeof Object(value)['~standard']?.validate === 'function';
}

/** Says where the issues are. Their messages are left out, since some libraries quote the data. */
export function placesOf(issues: readonly Issue[]): string {
  const places = issues.slice(0, MAX_LISTED).map(({ path = [] }) => {
    const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
    return keys.length === 0 ? 'its root' : quote(keys.join('.'));
  });
  const unlisted = issues.length - places.length;
  return places.join(', ') + (unlisted > 0 ? ` and ${unlisted} more` : '');
}
