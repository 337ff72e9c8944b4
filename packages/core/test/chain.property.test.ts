import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { nextTurn } from './support/aspects.js';
import { installs } from './support/installs.js';
import { interpret } from './support/reference-interpreter.js';

const outcome = fc.constantFrom('return', 'return', 'return', 'throw', 'resolve', 'reject');
const aspectScript = fc
  .record(
    {
      order: fc.integer({ min: -1, max: 1 }),
      around: fc.record({
        proceeds: fc.array(fc.boolean(), { maxLength: 3 }),
        waits: fc.boolean(),
        ends: fc.constantFrom('forward', 'forward', 'return', 'throw'),
      }),
      before: outcome,
      afterReturning: outcome,
      afterThrowing: outcome,
      after: outcome,
    },
    { requiredKeys: ['order'] },
  )
  .filter((script) => Object.keys(script).length > 1);

const scenario = fc.record({
  scripts: fc.array(aspectScript, { minLength: 1, maxLength: 4 }),
  repeatsFirst: fc.boolean(),
  body: outcome,
  isAsync: fc.boolean(),
});

/** Aspects and a body that act out a scenario, and write what they see into one trace. */
function stage({ scripts, repeatsFirst, body, isAsync }) {
  const trace = [];
  const show = (value) => (value instanceof Error ? (value.code ?? value.message) : value);
  const act = (who, how, ...seen) => {
    trace.push([who, ...seen.map(show)]);
    if (how === 'throw') throw new Error(who);
    if (how === 'return') return who;
    const promise = how === 'resolve' ? Promise.resolve(who) : Promise.reject(new Error(who));
    // Nothing can await after-advice on a sync result.
    promise.catch(() => {});
    return promise;
  };

  const around =
    (who, { proceeds, waits, ends }) =>
    (call, proceed) => {
      trace.push([who, ...call.args]);
      const attempt = (index, last) => {
        if (index === proceeds.length) return ends === 'forward' ? last() : act(`${who} end`, ends);
        const resolved = (value) => attempt(index + 1, () => value);
        const rejected = (error) =>
          attempt(index + 1, () => {
            throw error;
          });
        let result;
        try {
          result = proceeds[index] ? proceed([`${who} ${index}`]) : proceed();
        } catch (error) {
          return rejected(error);
        }
        trace.push([who, 'got a promise:', result instanceof Promise]);
        return result instanceof Promise ? result.then(resolved, rejected) : resolved(result);
      };
      const start = () => attempt(0, () => 'nothing');
      return waits ? Promise.resolve().then(start) : start();
    };

  const aspects = scripts.map(({ order, ...kinds }, index) => {
    const advice = Object.entries(kinds).map(([kind, how]) => {
      const who = `${index} ${kind}`;
      const plain = (call, ...rest) => act(who, how, ...call.args, ...rest);
      return [kind, kind === 'around' ? around(who, how) : plain];
    });
    return { name: `aspect ${index}`, order, ...Object.fromEntries(advice) };
  });
  if (repeatsFirst) aspects.push(aspects[0]);

  const run = (...args) => act('body', body, ...args);
  const play = async (call) => {
    try {
      const result = call();
      const isPromise = result instanceof Promise;
      const ending = isPromise ? await result.catch((error) => ['rejected', show(error)]) : result;
      trace.push([isPromise ? 'promised' : 'returned', ending]);
    } catch (error) {
      trace.push(['threw', show(error)]);
    }
    await nextTurn();
    return trace;
  };
  return { aspects, run: isAsync ? async (...args) => run(...args) : run, play };
}

// Vitest runs this file once for each compiler, so both are held to the one reference.
describe.each(installs)('a random chain through %s', (_title, install) => {
  it('gives the trace that the reference interpreter gives', async () => {
    const property = fc.asyncProperty(scenario, async (example) => {
      const [real, model] = [stage(example), stage(example)];
      class Subject {}
      Subject.prototype.run = real.run;
      const subject = install(Subject, real.aspects);
      expect(await real.play(() => subject.run('first'))).toEqual(
        await model.play(() => interpret(model.aspects, model.run, example.isAsync, ['first'])),
      );
    });
    await fc.assert(property, { seed: 20_261_221, numRuns: 400 });
  });
});
