// Compiles a hot chain to source of its own. V8 then keeps type feedback for this method alone,
// inlines the whole chain, and allocates no `call` or `proceed`. For an `around` and a `before` on
// a method with one parameter, it is in outline:
//
//   const run1 = function run(call, args) {
//     if (args !== undefined) call = withArgs(call, args, step1);
//     advice1(call);
//     return call.args.length === 1 ? invoke(call.target, call.args[0]) : apply(…);
//   };
//   return function run(target, ...args) {
//     const call = callOf(target, args, method);
//     return advice0(call, run1.bind(step1, call));
//   };
//
// Only fixed text and counters enter the source. All else, names included, is passed as a value.
import { shortcutOf } from '../aspect/shortcut.js';
import { isNativePromise, reject, whenSettled } from '../context/promises.js';
import { enterBody, holdForBody } from '../context/signal.js';
import { isAsyncFunction, type Key } from '../method/members.js';
import type { AfterList } from '../result/after-advice.js';
import { withMembers } from '../result/promise-members.js';
import { adopt } from '../result/to-promise.js';
import { watchResult } from '../result/watch/on-settled.js';
import { tellThrew, watchOwnPromise } from '../result/watch/watch.js';
import type { Program } from './codegen.js';
import { awaitBefore, callOf, listOf, refuseAsyncBefore, withArgs } from './slow-paths.js';
import { raiseStackLimit, restoreStackLimit } from './stack-room.js';
import type { Step } from './step.js';

/** Longer argument lists go through `apply`. */
export const MAX_SPELLED_OUT = 12;
/** More cases would use up the inlining budget that the advice needs. */
const MAX_CASES = 3;

/** A chain that includes an inherited function is right only while the parent still has it. */
export interface Assumption {
  readonly parent: Readonly<Record<Key, unknown>>;
  readonly value: unknown;
}

export interface CompileOptions {
  /** The numbers of arguments that calls have had so far. */
  readonly argumentCounts: readonly number[];
  /** The target of every call, if that is fixed. */
  readonly self: object | undefined;
  readonly assumptions: readonly Assumption[];
  /** Takes the call if an assumption no longer holds. */
  readonly stale: Compiled;
}

/** A compiled chain. */
export type Compiled = (target: unknown, ...args: unknown[]) => unknown;

/** The program returns the compiled chain. */
export function compileToSource(first: Step, options: CompileOptions): Program {
  return new Writer(first, options).program();
}

class Writer {
  readonly #steps: Step[] = [];
  readonly #options: CompileOptions;
  readonly #values: Record<string, unknown> = {};
  readonly #functions: string[] = [];

  constructor(first: Step, options: CompileOptions) {
    for (let step = first; step; step = step.next) this.#steps.push(step);
    this.#options = options;
  }

  program(): Program {
    const { assumptions, self, stale } = this.#options;
    const checks = assumptions.map(({ parent, value }, index) => {
      const key = this.#name({ key: this.#at(0).method.key });
      const isStale = `${this.#name({ parent }, index)}[${key}] !== ${this.#name({ value }, index)}`;
      return `if (${isStale}) return ${this.#name({ stale })}(target, ...args);`;
    });
    const run = block('return function run(target, ...args)', [
      ...checks,
      ...(self ? [`target = ${this.#name({ fixed: self })};`] : []),
      ...this.#opening(),
      ...this.#from(0),
    ]);
    return { source: [...this.#functions, ...run].join('\n'), values: this.#values };
  }

  /** Makes `call`, unless a shortcut has the result. */
  #opening(): string[] {
    const { advice, method, toPromise } = this.#at(0);
    const shortcut = toPromise ? undefined : shortcutOf(advice);
    const call = (args: string) =>
      `const call = ${this.#name({ callOf })}(target, ${args}, ${this.#name({ method })});`;
    if (!shortcut) return [call('args')];
    return [
      `const known = args.length === 1 ? ${this.#name({ shortcut })}(target, args[0]) : undefined;`,
      'if (known !== undefined) return known;',
      call(`${this.#name({ listOf })}(...args)`),
    ];
  }

  #at(index: number): Step {
    return this.#steps[index] as Step;
  }

  /** Puts one value in scope, and returns its name. */
  #name(named: Record<string, unknown>, index: number | '' = ''): string {
    const [[name, value]] = Object.entries(named) as [[string, unknown]];
    this.#values[name + index] = value;
    return name + index;
  }

  /** Declares `run1`, which runs the chain from step 1 on, and returns the name of its `this`. */
  #declare(index: number): string {
    const step = this.#name({ step: this.#at(index) }, index);
    const isProceed = this.#at(index - 1).kind === 'around';
    const replace = `if (args !== undefined) call = ${this.#name({ withArgs })}(call, args, this);`;
    const lines = block(`const run${index} = function run(call${isProceed ? ', args' : ''})`, [
      ...(isProceed ? [replace] : []),
      ...this.#from(index),
    ]);
    // A property gives the function a hidden class that nothing changes, which V8 need not check.
    this.#functions.push(...lines, `run${index}.isStep = true;`);
    return step;
  }

  /** The body of such a function. */
  #from(index: number): string[] {
    const lines = ['let result;', ...this.#step(index)];
    const { kind, advice, toPromise } = this.#at(index);
    const isSurelyPromise = kind === 'after' || (kind === 'body' && isAsyncFunction(advice));
    if (!toPromise || isSurelyPromise) return [...lines, 'return result;'];
    const convert = `typeof result?.then === 'function' ? result : ${this.#name({ toPromise })}(result)`;
    return [
      ...block('try', [
        ...lines,
        `return ${kind === 'around' || kind === 'body' ? convert : 'result'};`,
      ]),
      `catch (error) { return ${this.#name({ reject })}(error); }`,
    ];
  }

  /** The steps inside this one. On a sync method they are written in place, which inlines better. */
  #inner(index: number): string[] {
    if (!this.#at(index).toPromise) return this.#step(index + 1);
    return [`result = run${index + 1}.call(${this.#declare(index + 1)}, call);`];
  }

  /** Statements that run the chain from this step on, and leave what it gives in `result`. */
  #step(index: number): string[] {
    const step = this.#at(index);
    const advice = () => this.#name({ advice: step.advice }, index);
    switch (step.kind) {
      case 'around':
        return [
          `result = ${advice()}(call, run${index + 1}.bind(${this.#declare(index + 1)}, call));`,
        ];
      case 'watch':
        return this.#watch(index, advice());
      case 'before': {
        const inner = this.#inner(index);
        const wait = step.toPromise
          ? `return ${this.#name({ awaitBefore })}(result, { run: run${index + 1} }, call)`
          : `${this.#name({ refuseAsyncBefore })}(result, ${this.#name({ step }, index)})`;
        return [`if ((result = ${advice()}(call)) !== undefined) ${wait};`, ...inner];
      }
      case 'after':
        return step.toPromise ? this.#afterPromise(index) : this.#afterValue(index);
      case 'adopt':
        return [...this.#inner(index), `result = ${this.#name({ adopt })}(result);`];
      case 'body': {
        const lines = step.holdsSignal ? this.#heldInvocation(step) : this.#invocation(step);
        return step.isDeep ? this.#withStackRoom(lines) : lines;
      }
    }
  }

  #watch(index: number, begin: string): string[] {
    const [watch, run, next] = [`watch${index}`, `run${index + 1}`, this.#declare(index + 1)];
    const follow = isAsyncFunction(this.#at(index).method.original)
      ? `${this.#name({ watchOwnPromise })}(result, ${watch}, call.method)`
      : `${this.#name({ watchResult })}(result, ${watch}, call, ${begin})`;
    return [
      `const ${watch} = ${begin}(call);`,
      ...block('try', [
        `result = ${watch}?.within`,
        `  ? ${watch}.within(${run}.bind(${next}, call))`,
        `  : ${run}.call(${next}, call);`,
      ]),
      ...block('catch (error)', [
        `if (${watch}) ${this.#name({ tellThrew })}(${watch}, call.method, error);`,
        'throw error;',
      ]),
      `if (${watch}) result = ${follow};`,
    ];
  }

  /** A call to each piece of a step's after-advice that hears of a success. `at` is its place. */
  #successCalls(index: number, value: string): { readonly at: number; readonly text: string }[] {
    return (this.#at(index).after as AfterList).items.flatMap(({ returned, ended }, at) => {
      const advice = this.#name({ [`after${index}_`]: ended ?? returned }, at);
      return ended || returned ? { at, text: `${advice}(call${ended ? '' : `, ${value}`})` } : [];
    });
  }

  #afterValue(index: number): string[] {
    const after = this.#at(index).after as AfterList;
    const list = this.#name({ after }, index);
    const tag = this.#name({ tag: Symbol.toStringTag });
    const calls = this.#successCalls(index, 'result').map(({ at, text }) =>
      at === after.items.length - 1
        ? `${text};`
        : `try { ${text}; } catch (error) { ${list}.run(call, ${at + 1}, true, error); }`,
    );
    return [
      ...block('try', this.#inner(index)),
      `catch (error) { ${list}.run(call, 0, true, error); }`,
      // A strict Proxy throws, and is a plain value.
      `let isTagged${index} = false;`,
      `if (typeof result === 'object') try { isTagged${index} = result?.[${tag}] !== undefined; } catch {}`,
      ...block(`if (!isTagged${index})`, calls),
      `else result = ${list}.run(call, 0, false, result);`,
    ];
  }

  #afterPromise(index: number): string[] {
    const list = this.#name({ after: this.#at(index).after }, index);
    const calls = this.#successCalls(index, 'value').map(
      ({ at, text }) => `if ((next = ${at + 1}, pending = ${text}) !== undefined) break advice;`,
    );
    return [
      ...this.#inner(index),
      `if (!${this.#name({ isNativePromise })}(result)) return ${list}.run(call, 0, false, result);`,
      ...block('const resolved = (value) =>', [
        'let next, pending;',
        ...block('advice: try', [...calls, 'return value;']),
        `catch (error) { return ${list}.settle(call, next, true, error); }`,
        `return ${list}.resume(pending, call, next, false, value);`,
      ]),
      `const rejected = (error) => ${list}.settle(call, 0, true, error);`,
      `const derived = ${this.#name({ whenSettled })}(result, resolved, rejected);`,
      `result = ${this.#name({ withMembers })}(result, derived, call.method);`,
    ];
  }

  #withStackRoom(lines: readonly string[]): string[] {
    return [
      `const isRaised = ${this.#name({ raiseStackLimit })}();`,
      ...block('try', lines),
      `finally { if (isRaised) ${this.#name({ restoreStackLimit })}(); }`,
    ];
  }

  #heldInvocation(step: Step): string[] {
    return [
      `const lifetime = ${this.#name({ enterBody })}(call.method);`,
      ...this.#invocation(step),
      `if (lifetime !== undefined) result = ${this.#name({ holdForBody })}(lifetime, result, ${isAsyncFunction(step.advice)});`,
    ];
  }

  /** Spells the arguments out for the usual counts, since `apply` makes V8 allocate them. */
  #invocation({ advice: body }: Step): string[] {
    const invoke = this.#name({ invoke: Function.prototype.call.bind(body) });
    const counts = [...new Set([...this.#options.argumentCounts, body.length])]
      .filter((count) => Number.isInteger(count) && count >= 0 && count <= MAX_SPELLED_OUT)
      .slice(0, MAX_CASES);
    const cases = counts.map((count) => {
      const list = Array.from({ length: count }, (_, index) => `, list[${index}]`).join('');
      return `  list.length === ${count} ? ${invoke}(self${list}) :`;
    });
    return [
      'const { target: self, args: list } = call;',
      'result =',
      ...cases,
      `  ${this.#name({ apply: Function.prototype.apply.bind(body) })}(self, list);`,
    ];
  }
}

function block(head: string, lines: readonly string[]): string[] {
  return [`${head} {`, ...lines.map((line) => `  ${line}`), '}'];
}
