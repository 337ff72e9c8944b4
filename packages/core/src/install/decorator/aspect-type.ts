import type { AnySignature, AspectSpec, UnknownSignature } from '../../aspect/aspect-spec.js';
import type { Class, Key } from '../../method/members.js';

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
  (target: Class | { readonly prototype: object }, context?: ClassDecoratorContext): void;
  <Member>(
    target: object,
    key: Key,
    descriptor: TypedPropertyDescriptor<Member>,
  ): Verdict<[Member] extends [AnySignature] ? Member : () => Member, F, NeedsAsync>;
  (
    target: object,
    key: Key,
  ): 'With experimentalDecorators an aspect cannot decorate a field: make it a method.';
}

/**
 * `void` if the method fits. Otherwise a sentence, which the compiler then quotes as what the
 * decorator wrongly returns.
 */
type Verdict<Method, F extends AnySignature, NeedsAsync> = [Method] extends [
  (...args: infer Args) => infer Result,
]
  ? [NeedsAsync, IsPromise<Result>] extends [true, false]
    ? 'This aspect needs a method that returns a promise: make the method async.'
    : Readonly<Args> extends Readonly<Parameters<F>>
      ? [Result] extends [ReturnType<F>]
        ? Fits
        : 'This aspect was written for methods with another return type.'
      : 'This aspect was written for methods with other parameters.'
  : 'An aspect can decorate a field only if the field holds a function.';

// biome-ignore lint/suspicious/noConfusingVoidType: it is what a decorator returns
type Fits = void;

type IsPromise<Result> = [Result] extends [PromiseLike<unknown>] ? true : false;
