// Compiles a chain to closures, where code generation is forbidden. Each step here has a twin in
// source-compiler.ts, and the two must behave alike.
import type { Callable } from '../method/members.js';
import type { Chain, Next, Run, Step } from './chain.js';
import { adopt, toPromise } from './promises.js';
import { awaitBefore, observe, observeEnd, refuseAsyncBefore, withArgs } from './slow-paths.js';

export function compileToClosures(chain: Chain, stale: Run): Run {
  const { method, steps, body, isAsync, assumptions } = chain;
  const finish = (next: Next) => (isAsync ? promising(next) : next);
  const first = steps.reduceRight(
    (next, step) => finish(compileStep(step, next, isAsync)),
    finish(({ target, args }) => Reflect.apply(body, target, args)),
  );

  const run: Run = (target, args) => first({ target, args, method });
  if (assumptions.length === 0) return run;
  const isCurrent = () => assumptions.every(({ holder, value }) => holder[method.key] === value);
  return (target, args) => (isCurrent() ? run : stale)(target, args);
}

function compileStep(step: Step, next: Next, isAsync: boolean): Next {
  switch (step.kind) {
    case 'around': {
      const { advice, where } = step;
      return (call) =>
        advice(call, (args: unknown) =>
          next(args === undefined ? call : withArgs(call, args, where)),
        );
    }
    case 'before': {
      const { advice, where } = step;
      return (call) => {
        const pending = advice(call);
        if (pending !== undefined) {
          if (isAsync) return awaitBefore(pending, next, call);
          refuseAsyncBefore(pending, where);
        }
        return next(call);
      };
    }
    case 'finally':
      return finallyStep(step.advice, next);
    case 'outcome':
      return outcomeStep(step.returned, step.threw, next);
    case 'adopt':
      return (call) => adopt(next(call));
  }
}

function finallyStep(advice: Callable, next: Next): Next {
  return (call) => {
    let result: unknown;
    try {
      result = next(call);
    } catch (error) {
      advice(call);
      throw error;
    }
    if (isTagged(result)) return observeEnd(result, call, advice);
    advice(call);
    return result;
  };
}

function outcomeStep(returned: Callable, threw: Callable, next: Next): Next {
  return (call) => {
    let result: unknown;
    try {
      result = next(call);
    } catch (error) {
      threw(call, error);
      throw error;
    }
    if (isTagged(result)) return observe(result, call, returned, threw);
    returned(call, result);
    return result;
  };
}

function isTagged(result: unknown): result is object {
  return (
    typeof result === 'object' &&
    result !== null &&
    (result as Partial<Promise<unknown>>)[Symbol.toStringTag] !== undefined
  );
}

function promising(next: Next): Next {
  return (call) => {
    try {
      return toPromise(next(call));
    } catch (error) {
      return Promise.reject(error);
    }
  };
}
