// Compiles a chain to source of its own, so that V8 keeps type feedback for this method alone,
// inlines the whole chain, and allocates no `call`, `args` or `proceed`. For one `around` and one
// `before` on a method with one parameter, it is in outline:
//
//   function step0(call) {
//     return advice0(call, (args) => step1(args === undefined ? call : withArgs(call, args)));
//   }
//   function step1(call) { advice1(call); return step2(call); }
//   function step2({ target, args }) {
//     switch (args.length) { case 1: return invoke(target, args[0]); … }
//     return Reflect.apply(body, target, args);
//   }
//   return (target, args) => step0({ target, args, method });
//
// Only fixed text and counters enter the source. All else, names included, is passed as a value.
import type { Chain, Run, Step } from './chain.js';
import type { Program } from './codegen.js';
import { adopt, toPromise } from './promises.js';
import { awaitBefore, observe, observeEnd, refuseAsyncBefore, withArgs } from './slow-paths.js';

/** Longer argument lists go through `Reflect.apply`. */
const MAX_SPELLED_OUT = 12;

export function compileToSource(chain: Chain, stale: Run): Program {
  const { method, steps, body, isAsync, assumptions } = chain;
  const values: Record<string, unknown> = {};
  const bind: Bind = (name, value) => {
    values[name] = value;
    return name;
  };

  const bodies = [
    ...steps.map((step, index) => stepSource(step, index, isAsync, bind)),
    (give: Give) => invocationSource(body, give, bind),
  ];
  const functions = bodies.map((source, index) => {
    const lines = isAsync ? promising(source, bind) : source((value) => `return ${value};`);
    return [`const step${index} = (call) => {`, ...indent(lines), '};'];
  });
  const checks = assumptions.map(
    ({ holder, value }, index) =>
      `if (${bind(`holder${index}`, holder)}[${bind('key', method.key)}] !== ` +
      `${bind(`inherited${index}`, value)}) return ${bind('stale', stale)}(target, args);`,
  );
  const run = [...checks, `return step0({ target, args, ${bind('method', method)} });`];
  const lines = [...functions.flat(), 'return (target, args) => {', ...indent(run), '};'];
  return { source: lines.join('\n'), values };
}

/** Puts a value in scope under a name, and returns the name. */
type Bind = (name: string, value: unknown) => string;
/** Makes the statement that returns an expression which may not be a promise. */
type Give = (expression: string) => string;
type Source = (give: Give) => string[];

function stepSource(step: Step, index: number, isAsync: boolean, bind: Bind): Source {
  const next = `step${index + 1}`;
  const own = (name: string, value: unknown) => bind(`${name}${index}`, value);

  switch (step.kind) {
    case 'around': {
      const changed = `${bind('withArgs', withArgs)}(call, args, ${own('where', step.where)})`;
      const proceed = `(args) => ${next}(args === undefined ? call : ${changed})`;
      return (give) => [give(`${own('advice', step.advice)}(call, ${proceed})`)];
    }
    case 'before': {
      const wait = isAsync
        ? `return ${bind('awaitBefore', awaitBefore)}(pending, ${next}, call)`
        : `${bind('refuseAsyncBefore', refuseAsyncBefore)}(pending, ${own('where', step.where)})`;
      return () => [
        `const pending = ${own('advice', step.advice)}(call);`,
        `if (pending !== undefined) ${wait};`,
        `return ${next}(call);`,
      ];
    }
    case 'finally': {
      const advice = own('advice', step.advice);
      const later = `${bind('observeEnd', observeEnd)}(result, call, ${advice})`;
      return () => afterSource(next, `${advice}(call)`, `${advice}(call)`, later, bind);
    }
    case 'outcome': {
      const [returned, threw] = [own('returned', step.returned), own('threw', step.threw)];
      const later = `${bind('observe', observe)}(result, call, ${returned}, ${threw})`;
      return () =>
        afterSource(next, `${returned}(call, result)`, `${threw}(call, error)`, later, bind);
    }
    case 'adopt':
      return () => [`return ${bind('adopt', adopt)}(${next}(call));`];
  }
}

function afterSource(next: string, returned: string, threw: string, later: string, bind: Bind) {
  const tag = bind('tag', Symbol.toStringTag);
  return [
    'let result;',
    `try { result = ${next}(call); } catch (error) { ${threw}; throw error; }`,
    `if (typeof result === 'object' && result !== null && result[${tag}] !== undefined) {`,
    `  return ${later};`,
    '}',
    `${returned};`,
    'return result;',
  ];
}

/**
 * Spells the arguments out, since `apply` makes V8 allocate them. `length` leaves out parameters
 * with defaults, hence the two counts above it; more cases would overrun the inlining budget.
 */
function invocationSource(body: Chain['body'], give: Give, bind: Bind): string[] {
  const invoke = bind('invoke', Function.prototype.call.bind(body));
  const least = Number.isInteger(body.length) && body.length > 0 ? body.length : 0;
  const counts = [least, least + 1, least + 2].filter((count) => count <= MAX_SPELLED_OUT);
  return [
    'const { target, args } = call;',
    ...counts.map((count) => {
      const list = ['target', ...Array.from({ length: count }, (_, index) => `args[${index}]`)];
      return `if (args.length === ${count}) ${give(`${invoke}(${list.join(', ')})`)}`;
    }),
    give(`Reflect.apply(${bind('body', body)}, target, args)`),
  ];
}

function promising(source: Source, bind: Bind): string[] {
  const lines = source((value) => `return ${bind('toPromise', toPromise)}(${value});`);
  return ['try {', ...indent(lines), '} catch (error) { return Promise.reject(error); }'];
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
