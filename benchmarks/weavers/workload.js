// The program that every weaver advises: twenty classes that share the same advice. Classes, advice
// and call sites are compiled from distinct sources, as those of a real program are; copies of one
// closure would share V8's type feedback.
import assert from 'node:assert/strict';

export const CLASS_COUNT = 20;
const CALLS_PER_CLASS = 250;

/** Each piece of advice adds one, which shows that it ran. */
export const tally = { count: 0 };
const failure = new Error('expected');
let serial = 0;

export function compile(source, scope = {}) {
  const all = { tally, failure, ...scope };
  const body = `'use strict'; /* ${serial++} */ ${source}`;
  return new Function(...Object.keys(all), body)(...Object.values(all));
}

const SIGNATURES = {
  plain: { parameters: 'a, b', passed: 'a, b', sum: 'a + b' },
  default: { parameters: 'a, b = 0, c = 0', passed: 'a, b, c', sum: 'a + b + c' },
  optional: { parameters: 'a, b, c', passed: 'a, b, c', sum: 'a + b + (c ?? 0)' },
  rest: { parameters: 'a, ...rest', passed: 'a, ...rest', sum: 'a + rest[0]' },
};

export class Workload {
  constructor({ count = 5, advice = 'around', signature = 'plain', mode = 'sync', sites = 'one' }) {
    Object.assign(this, { count, advice, mode, sites, signature: SIGNATURES[signature] });
    this.isPaired = advice === 'before and after';
    this.async = mode === 'async' ? 'async ' : '';
  }

  /** The statement that a piece of advice runs, given the expression for the first argument. */
  work(firstArgument) {
    const step = this.advice === 'reading' ? `${firstArgument} >= 0 ? 1 : 0` : '1';
    return `tally.count += ${step};`;
  }

  /** `count` distinct values, each compiled from the same expression. */
  each(expression, scope) {
    return Array.from({ length: this.count }, () => compile(`return ${expression};`, scope));
  }

  classSource(decorators = '', otherMethods = 0) {
    const { parameters, sum } = this.signature;
    const guard = this.mode === 'throwing' ? 'if (a >= 0) throw failure;' : '';
    const others = Array.from({ length: otherMethods }, (_, index) => `other${index}() {}`);
    return `class Service {
      base = 0;
      ${decorators} ${this.async}run(${parameters}) { ${guard} return this.base + ${sum}; }
      ${others.join('\n')}
    }`;
  }

  /** One advised instance of each class. */
  instances(advise) {
    const create = () => advise(compile(`return ${this.classSource()};`));
    return Array.from({ length: CLASS_COUNT }, create);
  }

  /** The timed loop over the instances, and its check. */
  contestant(instances, advicePerCall = this.count * (this.isPaired ? 2 : 1)) {
    const wait = this.async && 'await ';
    const call = (receiver) => {
      const statement = `sum += ${wait}${receiver}.run(i, 1);`;
      if (this.mode !== 'throwing') return statement;
      return `try { ${statement} } catch (error) { if (error === failure) sum += i + 1; }`;
    };
    const loop = (inner, scope) =>
      compile(
        `return ${this.async}() => {
          let sum = 0;
          for (let i = 0; i < ${CALLS_PER_CLASS}; i++) ${inner}
          return sum;
        };`,
        scope,
      );
    const loops =
      this.sites === 'one'
        ? [
            loop(`for (let k = 0; k < ${CLASS_COUNT}; k++) { ${call('all[k]')} }`, {
              all: instances,
            }),
          ]
        : instances.map((one) => loop(`{ ${call('one')} }`, { one }));

    const calls = CLASS_COUNT * CALLS_PER_CLASS;
    return {
      calls,
      run: compile(
        `return ${this.async}() => {
          let sum = (tally.count = 0);
          for (const loop of loops) sum += ${wait}loop();
          return sum;
        };`,
        { loops },
      ),
      verify(_runs, sum) {
        assert.equal(sum, (calls * (CALLS_PER_CLASS + 1)) / 2);
        assert.equal(tally.count, calls * advicePerCall);
      },
    };
  }
}
