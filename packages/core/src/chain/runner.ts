import type { Definition } from '../aspect/definition.js';
import type { Layer } from '../aspect/layer.js';
import { activateLayers } from '../aspect/layers.js';
import type { Class } from '../method/members.js';
import type { AdvisedMethod, Runner } from './advised-method.js';
import { buildSteps } from './build-steps.js';
import { evaluate, mayGenerate, type Program } from './codegen.js';
import { needsConstruct } from './construct.js';
import { checkChain, hiddenBehind, orderedLayersOf, resolveChain } from './resolve-chain.js';
import {
  type Assumption,
  type Compiled,
  compileToSource,
  MAX_SPELLED_OUT,
} from './source-compiler.js';
import type { Step } from './step.js';

/** Compiling a chain costs about as much as interpreting this many calls. Tests lower it. */
export const tuning = { callsUntilHot: 1000 };

/**
 * Makes a runner that builds the method's chain on the first call, interprets it, and compiles it
 * once it is hot. Most methods never get that far.
 */
export function createRunner(method: AdvisedMethod): Runner {
  return new WarmingRunner(method);
}

class WarmingRunner implements Runner {
  /** Added once, and never assigned. V8 therefore takes it for a constant, and inlines the chain. */
  declare hot?: Compiled;
  #method: AdvisedMethod;
  #first: Step | undefined = undefined;
  #assumptions: readonly Assumption[] | undefined = undefined;
  #hidden: readonly Layer[] | undefined = undefined;
  #calls = 0;
  /** Bit n is set once a call has had n arguments. */
  #argumentCounts = 0;
  /**
   * Assigned twice, so that V8 does not take it for a constant. All wrappers share their code, and V8
   * inlines only so much into a hot caller. With this inlined, the compiled chain would not fit.
   */
  readonly #prepareOutOfLine: Runner['warmUp'] = this.warmUp;

  constructor(method: AdvisedMethod) {
    this.#method = method;
    this.#prepareOutOfLine = this.#prepare;
  }

  get method(): AdvisedMethod {
    return this.#method;
  }

  warmUp(receiver: unknown, argumentCount: number, newTarget?: Class): Step {
    const isSettled = this.#calls > tuning.callsUntilHot && this.#assumptions === undefined;
    if (isSettled && newTarget === undefined && this.#first !== undefined) return this.#first;
    return Reflect.apply(this.#prepareOutOfLine, this, [receiver, argumentCount, newTarget]);
  }

  markHidden(fn: object): void {
    this.#hidden ??= orderedLayersOf(this.#method);
    if (this.#hidden.length > 0) hiddenBehind.set(fn, this.#hidden);
  }

  reset(): void {
    if (this.hot) delete this.hot;
    this.#first = undefined;
    this.#hidden = undefined;
    this.#calls = 0;
  }

  remove(isUnwanted: (aspect: Definition) => boolean): boolean {
    const method = this.#method;
    const active = activateLayers(method.layers, method.point);
    const layers = active.filter(({ aspect }) => !isUnwanted(aspect));
    this.#method = { ...method, layers };
    this.reset();
    method.decoratedClass?.resetSegments(method.point);
    return layers.length < active.length;
  }

  compile(): string | undefined {
    if (!mayGenerate()) return undefined;
    const first = this.#steps();
    const program = this.#program(first);
    const compiled = evaluate(program) as Compiled | undefined;
    if (!compiled) return undefined;
    const name = `${first[Symbol.toStringTag]}.run`;
    this.hot ??= Object.defineProperty(compiled, 'name', { value: name });
    return program.source;
  }

  #prepare(receiver: unknown, argumentCount: number, newTarget?: Class): Step {
    if (newTarget) return this.#stepsForNew(newTarget);
    if (this.#calls <= tuning.callsUntilHot) this.#count(receiver, argumentCount);
    return this.#steps();
  }

  #count(receiver: unknown, argumentCount: number): void {
    this.#method.decoratedClass?.locate(receiver);
    if (argumentCount <= MAX_SPELLED_OUT) this.#argumentCounts |= 1 << argumentCount;
    if (this.#calls++ === tuning.callsUntilHot) this.compile();
  }

  #steps(): Step {
    if (this.#first && this.#isCurrent()) return this.#first;
    const chain = resolveChain(this.#method);
    checkChain(chain);
    if (this.#first) this.reset();
    this.#assumptions = chain.assumptions.length > 0 ? chain.assumptions : undefined;
    this.#first = buildSteps(this.#method, chain.layers, chain.body);
    return this.#first;
  }

  #isCurrent(): boolean {
    const assumptions = this.#assumptions;
    if (assumptions === undefined) return true;
    return assumptions.every(({ parent, value }) => parent[this.#method.point.key] === value);
  }

  #program(first: Step): Program {
    const counts = Array.from({ length: MAX_SPELLED_OUT + 1 }, (_, count) => count);
    return compileToSource(first, {
      argumentCounts: counts.filter((count) => this.#argumentCounts & (1 << count)),
      assumptions: this.#assumptions ?? [],
      self: this.#method.self,
      stale: (target, ...args) => {
        const current = this.#steps();
        return current.run({ target, args, method: current.method });
      },
    });
  }

  /** `new wrapper()` runs the advice too. Its last step constructs, if the body can tell. */
  #stepsForNew(newTarget: Class): Step {
    const { layers, body } = resolveChain(this.#method);
    if (!needsConstruct(body)) return this.#steps();
    const isSubclass = newTarget.prototype !== body.prototype;
    return buildSteps(this.#method, layers, (...args) =>
      Reflect.construct(body, args, isSubclass ? newTarget : body),
    );
  }
}
