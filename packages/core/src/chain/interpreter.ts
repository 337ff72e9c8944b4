// Runs a chain until it is hot, and for good where code generation is forbidden. Each function here
// has a twin in source-compiler.ts, and the two must behave alike.
//
// Each step is one frame in a stack trace. That is why these functions repeat a few lines, and do
// not share a helper that would call the advice. A bound function adds no frame.
import type { Call } from '../aspect/aspect-spec.js';
import { enterBody, holdForBody } from '../context/signal.js';
import { isAsyncFunction } from '../method/members.js';
import type { AfterList } from '../result/after-advice.js';
import { adopt } from '../result/to-promise.js';
import { type Begin, watchResult } from '../result/watch/on-settled.js';
import { tellThrew } from '../result/watch/watch.js';
import { mayGenerate } from './codegen.js';
import { awaitBefore, fail, refuseAsyncBefore, withArgs } from './slow-paths.js';
import { raiseStackLimit, restoreStackLimit } from './stack-room.js';
import type { Step } from './step.js';

interface Behaviour {
  run(this: Step, call: Call, args?: unknown): unknown;
}

export const INTERPRETER: Record<Step['kind'], Behaviour> = {
  around: {
    run(given, args) {
      const call = args === undefined ? given : withArgs(given, args, this);
      const { advice, next, toPromise } = this;
      // A closure is faster, but adds a frame. Speed counts more if the chain will never be compiled.
      const proceed = mayGenerate()
        ? next.run.bind(next, call)
        : (args?: unknown) => next.run(call, args);
      if (toPromise === undefined) return advice(call, proceed);
      try {
        return toPromise(advice(call, proceed));
      } catch (error) {
        return fail(this, error);
      }
    },
  },

  watch: {
    run(given, args) {
      const call = args === undefined ? given : withArgs(given, args, this);
      const { next } = this;
      const begin = this.advice as Begin;
      let watch: ReturnType<Begin>;
      let result: unknown;
      try {
        watch = begin(call);
        result = watch?.within
          ? watch.within(next.run.bind(next, call, undefined))
          : next.run(call);
      } catch (error) {
        if (watch) tellThrew(watch, call.method, error);
        return fail(this, error);
      }
      return watch ? watchResult(result, watch, call, begin) : result;
    },
  },

  before: {
    run(given, args) {
      const call = args === undefined ? given : withArgs(given, args, this);
      const { advice, next, toPromise } = this;
      if (toPromise === undefined) {
        const pending = advice(call);
        if (pending !== undefined) refuseAsyncBefore(pending, this);
        return next.run(call);
      }
      try {
        const pending = advice(call);
        return pending === undefined ? next.run(call) : awaitBefore(pending, next, call);
      } catch (error) {
        return fail(this, error);
      }
    },
  },

  after: {
    run(given, args) {
      const call = args === undefined ? given : withArgs(given, args, this);
      const after = this.after as AfterList;
      let result: unknown;
      try {
        result = this.next.run(call);
      } catch (error) {
        return after.run(call, 0, true, error);
      }
      return after.run(call, 0, false, result);
    },
  },

  adopt: {
    run(given, args) {
      return adopt(this.next.run(args === undefined ? given : withArgs(given, args, this)));
    },
  },

  body: {
    run(given, args) {
      const { target, args: list } = args === undefined ? given : withArgs(given, args, this);
      const { advice: body, toPromise } = this;
      const lifetime = this.holdsSignal ? enterBody(this.method) : undefined;
      const isRaised = this.isDeep && raiseStackLimit();
      if (toPromise === undefined && lifetime === undefined && !isRaised) {
        return Reflect.apply(body, target, list);
      }
      try {
        let result = Reflect.apply(body, target, list);
        if (lifetime !== undefined) result = holdForBody(lifetime, result, isAsyncFunction(body));
        return toPromise === undefined ? result : toPromise(result);
      } catch (error) {
        return fail(this, error);
      } finally {
        if (isRaised) restoreStackLimit();
      }
    },
  },
};
