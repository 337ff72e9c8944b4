import { type AspectList, checkOptions, HeddleError, weave } from '@heddle/core';
import { embeddedTransport } from '../port/port-transport.js';
import type { RemoteMethodName } from '../remote.js';
import { durationRule, functionsRule, methodsRule, nameRule, transportRule } from '../rules.js';
import type { Listener, Transport } from '../transport.js';
import { type CallContext, Skeleton } from './skeleton.js';

export interface ExposeOptions<Target> {
  /** The name by which callers find the service. */
  readonly name: string;
  /** The methods to serve. No other can be called. */
  readonly methods: readonly RemoteMethodName<Target>[];
  /** Default: a message channel within this thread. */
  readonly transport?: Transport | undefined;
  /** Advice around each call, on this side. Default: none. */
  readonly aspects?: AspectList | undefined;
  /**
   * Functions that make a call's context from its metadata, outermost first and outside the
   * aspects: `bearerContext(verify)`, `traceContext`. Default: none, so metadata is ignored.
   */
  readonly context?: CallContext | readonly CallContext[] | undefined;
  /** How long `close()` waits for running calls. Default: 30 000. */
  readonly closeTimeoutMs?: number | undefined;
}

/** A service that is being served. */
export interface Provider {
  /**
   * Takes no more calls, and resolves once the running ones have been answered. It leaves the
   * transport open.
   *
   * @throws `HEDDLE_RPC_CLOSE_TIMEOUT` after `closeTimeoutMs`.
   */
  close(): Promise<void>;
}

/** Serves some of an object's methods, and resolves once they can be called. */
export async function expose<Target extends object>(
  target: Target,
  options: ExposeOptions<NoInfer<Target>>,
): Promise<Provider> {
  checkOptions('expose()', options, {
    name: { ...nameRule, required: true },
    methods: { ...methodsRule, required: true },
    transport: transportRule,
    aspects: true,
    context: functionsRule,
    closeTimeoutMs: durationRule,
  });
  const { name, aspects, context = [], closeTimeoutMs = 30_000 } = options;
  const { transport = embeddedTransport() } = options;
  const methods = [...new Set<string>(options.methods)];
  checkTarget(target, name, methods);

  const advised = aspects === undefined ? target : weave(target, aspects);
  const skeleton = new Skeleton(name, methods, advised, [context].flat(), transport);
  const listener = await transport.serve(skeleton);
  let closing: Promise<void> | undefined;
  return { close: () => (closing ??= close(listener, skeleton, closeTimeoutMs)) };
}

function checkTarget(target: unknown, name: string, methods: readonly string[]): void {
  const subject = `expose() of "${name}"`;
  if (typeof target !== 'object' || target === null) {
    const got = typeof target === 'function' ? 'a function or a class' : 'no object';
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      `${subject}: expected an instance, but got ${got}.`,
    );
  }
  const missing = methods.find((method) => typeof Reflect.get(target, method) !== 'function');
  if (methods.length > 0 && missing === undefined) return;
  const problem = missing ? `lists "${missing}", which is not a method of the target` : 'is empty';
  throw new HeddleError('HEDDLE_INVALID_OPTION', `${subject}: "methods" ${problem}.`);
}

function close(listener: Listener, skeleton: Skeleton, timeoutMs: number): Promise<void> {
  const finish = async () => {
    await listener.stop();
    await skeleton.whenIdle();
    await listener.flush?.();
  };
  return new Promise((resolve, reject) => {
    const giveUp = () => {
      const message =
        `Provider "${skeleton.name}" did not close within ${timeoutMs} ms. ` +
        `Calls still running: ${skeleton.running}.`;
      reject(new HeddleError('HEDDLE_RPC_CLOSE_TIMEOUT', message));
    };
    const timer = setTimeout(giveUp, timeoutMs);
    finish()
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
