export type {
  Advice,
  AnySignature,
  AspectList,
  AspectOptions,
  AspectSpec,
  Call,
  Placement,
  Proceed,
  Traits,
  UnknownSignature,
} from './aspect/aspect-spec.js';
export { configure } from './configure.js';
export type { AspectEvent } from './context/events.js';
export { currentSignal } from './context/signal.js';
export { checkOptions } from './errors/check-options.js';
export { HeddleError } from './errors/heddle-error.js';
export type { OptionRule } from './errors/option-rules.js';
export { type Explanation, explain, isWoven } from './inspect/explain.js';
export { findGaps } from './inspect/find-gaps.js';
export { getInvocationHandler, isProxy, targetOf } from './inspect/proxies.js';
export { unweave } from './inspect/unweave.js';
export { why } from './inspect/why.js';
export type { Aspect } from './install/decorator/aspect-type.js';
export { defineAspect } from './install/decorator/define-aspect.js';
export { createProxy, type ProxyOptions } from './install/dynamic/create-proxy.js';
export type { Gap } from './install/gaps/gap.js';
export type { InvocationHandler } from './install/invocation-handler.js';
export { type WeaveOptions, weave } from './install/proxy/weave.js';
export { weaveInPlace } from './install/weave-in-place.js';
export { type Annotation, createAnnotation } from './method/annotation.js';
export type { MethodInfo } from './method/method-info.js';
export { unguarded } from './method/unguarded.js';
export type { Pointcut } from './pointcut/pointcut.js';
export {
  and,
  annotatedWith,
  asyncMethods,
  getters,
  not,
  or,
  setters,
  within,
  withMetadata,
} from './pointcut/selectors.js';
export { control } from './result/control/control.js';
export type { Run } from './result/control/run.js';
export { onSettled } from './result/watch/on-settled.js';
export type { Watch } from './result/watch/watch.js';
export { createWeaver } from './weaver/create-weaver.js';
export type { WeaverProblem } from './weaver/expectations.js';
export type { TargetOptions, Weaver, WeaverRow } from './weaver/weaver.js';
export { withSignal } from './within/with-signal.js';
