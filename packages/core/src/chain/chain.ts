import type { Definition } from '../aspect/definition.js';
import type { Layer } from '../aspect/layer.js';
import { unlessReplaced } from '../aspect/overrides.js';
import type { BoundAdvice } from '../aspect/read-advice.js';
import { type Around, checkAnswers, tailorOf } from '../aspect/tailored.js';
import type { JoinPoint } from '../method/join-point.js';
import { type Callable, isAsyncFunction } from '../method/members.js';
import type { MethodInfo } from '../method/method-info.js';
import { type AfterAdvice, AfterList } from '../result/after-advice.js';
import { ignore } from '../result/promises.js';
import { isPromiseMethod } from '../result/through-then.js';
import { toPromise, toPromiseOrObservable } from '../result/to-promise.js';
import { INTERPRETER } from './interpreter.js';
import { mustProceedFor } from './must-proceed.js';
import type { Step } from './step.js';

/** Turns arranged layers into steps around a body, and returns the first step. */
export function buildSteps(point: JoinPoint, layers: readonly Layer[], body: Callable): Step {
  return new StepBuilder(point, layers).around(body);
}

/** Adds steps from the outermost inwards. */
class StepBuilder {
  readonly #point: JoinPoint;
  readonly #method: MethodInfo;
  readonly #layers: readonly Layer[];
  /** Set if every step is to give a promise. */
  readonly #toPromise: Callable | undefined;
  #first: Step | undefined = undefined;
  #last: { next: Step } | undefined = undefined;
  #lastAspect: Definition | undefined = undefined;
  /** The list of the last step, if that is an `after` step. More after-advice joins it. */
  #lastAfter: AfterAdvice[] | undefined = undefined;

  constructor(point: JoinPoint, layers: readonly Layer[]) {
    this.#point = point;
    this.#method = point.describe();
    this.#layers = layers;
    const isAsync =
      layers.length > 0 &&
      (this.#method.isAsync || layers.some((layer) => assumesAsync(layer, point)));
    this.#toPromise = isAsync ? converterFor(point, layers) : undefined;
  }

  around(body: Callable): Step {
    this.#layers.forEach(this.#addLayer, this);
    this.#add('body', body, undefined);
    return this.#first as Step;
  }

  #addLayer(layer: Layer): void {
    const all = layer.aspect.adviceFor(this.#point);
    for (let index = 0; index < all.length; index++) {
      const advice = all[index] as BoundAdvice;
      this.#addAdvice(layer.yieldsTo ? unlessReplaced(advice, layer) : advice, layer);
    }
    if (layer.aspect.awaitThenables) this.#add('adopt', ignore, layer.aspect);
  }

  #addAdvice(advice: BoundAdvice, layer: Layer): void {
    const { around, before, afterReturning: returned, afterThrowing: threw, after: ended } = advice;
    const { aspect } = layer;
    if (around) this.#addAround(around, layer);
    if (before) this.#add('before', before, aspect);
    if (ended) this.#addAfter({ returned: undefined, threw: undefined, ended }, aspect);
    if (returned || threw) this.#addAfter({ returned, threw, ended: undefined }, aspect);
  }

  #addAround(around: Callable, layer: Layer): void {
    const point = this.#point;
    const tailor = tailorOf(around);
    const mustProceed = mustProceedFor(layer, this.#layers, point);
    if (!tailor) {
      this.#add('around', checkAnswers(around as Around, mustProceed) as Callable, layer.aspect);
    } else if (tailor.begin && !isPromiseMethod(point.key)) {
      this.#add('watch', tailor.begin as Callable, layer.aspect);
    } else {
      const isAsync = this.#toPromise !== undefined;
      const site = { method: this.#method, isNamed: isNamedBy(layer, point), isAsync, mustProceed };
      this.#add('around', tailor.fit(site) as Callable, layer.aspect);
    }
  }

  #addAfter(advice: AfterAdvice, aspect: Definition): void {
    if (this.#lastAfter) this.#lastAfter.unshift(advice);
    else this.#add('after', ignore, aspect, [advice]);
  }

  #add(
    kind: Step['kind'],
    advice: Callable,
    aspect: Definition | undefined,
    after?: AfterAdvice[],
  ): void {
    const method = this.#method;
    const step = {
      kind,
      run: INTERPRETER[kind].run,
      advice,
      after: after && new AfterList(after, this.#toPromise !== undefined),
      next: undefined as unknown as Step,
      method,
      outerAspect: this.#lastAspect?.name,
      toPromise: this.#toPromise,
      [Symbol.toStringTag]: aspect ? method.label + aspect.frameSuffix : method.label,
    };
    if (this.#last) this.#last.next = step;
    this.#first ??= step;
    this.#last = step;
    this.#lastAspect = aspect;
    this.#lastAfter = after;
  }
}

function assumesAsync(layer: Layer, point: JoinPoint): boolean {
  return layer.aspect.needsAsync || (layer.aspect.assumesAsync && isNamedBy(layer, point));
}

function isNamedBy({ aspect, level }: Layer, point: JoinPoint): boolean {
  return level === 'method' || aspect.matcher.names(point);
}

/** If advice follows Observables, a step must not wrap one in a promise. */
function converterFor(point: JoinPoint, layers: readonly Layer[]): Callable {
  const controls = ({ aspect }: Layer) =>
    aspect.adviceFor(point).some(({ around }) => tailorOf(around)?.isControl);
  return !isAsyncFunction(point.original) && layers.some(controls)
    ? toPromiseOrObservable
    : toPromise;
}
