import type { Call, Run } from '@heddle/core';
import type { Cancellation } from '@heddle/core/authoring';

/** One call that wants a lock. */
export interface Contender {
  readonly call: Call;
  readonly run: Run;
  readonly cancellation: Cancellation;
  readonly key: string;
}

/** The options of `exclusive` that are times, with their defaults filled in. */
export interface Times {
  readonly waitMs: number;
  readonly holdAtLeastMs: number;
  readonly leaseMs: number;
}
