import type { AnySignature, AspectSpec, UnknownSignature } from '../../aspect/aspect-spec.js';
import type { Key } from '../../method/members.js';

/**
 * An aspect, which is also a decorator in both of TypeScript's modes. `F` is the signature that
 * its advice was written for; as a decorator it compiles only on methods that fit.
 */
export interface Aspect<F extends AnySignature = UnknownSignature, NeedsAsync = false>
  extends AspectSpec<F> {
  <Method>(value: Method, context: ClassMethodDecoratorContext): Verdict<Method, F, NeedsAsync>;
  <Getter>(value: Getter, context: ClassGetterDecoratorContext): Verdict<Getter, F, NeedsAsync>;
  <Setter>(value: Setter, context: { readonly kind: 'setter' }): Verdict<Setter, F, NeedsAsync>;
  <This, Value>(
    value: unknown,
    context: ClassAccessorDecoratorContext<This, Value>,
  ): Verdict<() => Value, F, NeedsAsync>;
  <This, Field>(
    value: undefined,
    context: ClassFieldDecoratorContext<This, Field>,
  ): Verdict<Field, F, NeedsAsync>;
  (target: { readonly prototype: object }, context?: { readonly kind: 'class' }): void;
  <Member>(
    target: object,
    key: Key,
    descriptor: TypedPropertyDescriptor<Member>,
  ): Verdict<[Member] extends [AnySignature] ? Member : () => Member, F, NeedsAsync>;
  (
    target: object,
    key: Key,
  ): Misfit<'With experimentalDecorators an aspect cannot decorate a field: make it a method.'>;
}

/** No decorator may return this, so the compiler objects, and quotes the reason as it does. */
interface Misfit<Reason> {
  readonly reason: Reason;
}

/** `void` if the method fits the aspect. */
type Verdict<Method, F extends AnySignature, NeedsAsync> = [Method] extends [
  (...args: infer Args) => infer Result,
]
  ? [NeedsAsync, IsPromise<Result>] extends [true, false]
    ? Misfit<'This aspect needs a method that returns a promise: make the method async.'>
    : Readonly<Args> extends Readonly<Parameters<F>>
      ? [Result] extends [ReturnType<F>]
        ? Fits
        : Misfit<'This aspect was written for methods with another return type.'>
      : Misfit<'This aspect was written for methods with other parameters.'>
  : Misfit<'An aspect can decorate a field only if the field holds a function.'>;

// biome-ignore lint/suspicious/noConfusingVoidType: it is what a decorator returns
type Fits = void;

type IsPromise<Result> = [Result] extends [PromiseLike<unknown>] ? true : false;
