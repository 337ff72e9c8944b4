/**
 * The type of a stub for `Service`: its methods, each returning a promise. A method whose
 * parameters or result JSON cannot carry is not callable, and its type says why.
 */
export type Remote<Service> = {
  readonly [Name in MethodName<Service>]: NonNullable<Service[Name]> extends (
    ...args: infer Args
  ) => infer Result
    ? [Obstacle<Args, Result>] extends [never]
      ? (...args: Args) => Promise<Awaited<Result>>
      : { readonly [Why in `JSON cannot carry ${Obstacle<Args, Result>}`]: never }
    : never;
};

export type MethodName<Service> = {
  [Name in keyof Service]-?: NonNullable<Service[Name]> extends AnyFunction ? Name : never;
}[keyof Service] &
  string;

/** The methods of a service that can be called remotely. */
export type RemoteMethodName<Service> = MethodName<Remote<Service>>;

type AnyFunction = (...args: never[]) => unknown;

type Obstacle<Args, Result> = (InMembers<Args, []> | Unsendable<Awaited<Result>>) & string;

/** Names what is in a type that JSON would change. Beyond six levels only run time checks. */
type Unsendable<Value, Depth extends 0[] = []> = unknown extends Value
  ? never
  : Depth['length'] extends 6
    ? never
    : // biome-ignore lint/suspicious/noConfusingVoidType: it is the result of many methods
      Value extends string | number | boolean | null | undefined | void
      ? never
      : [KnownName<Value>] extends [never]
        ? InMembers<Value, [...Depth, 0]>
        : KnownName<Value>;

/** Takes members one by one: in a union of them, one `unknown` would hide all the others. */
type InMembers<Value, Depth extends 0[]> = Value extends readonly unknown[]
  ? { [Index in keyof Value]-?: Unsendable<Value[Index], Depth> }[number]
  : { [Key in keyof Value]-?: Unsendable<Value[Key], Depth> }[keyof Value];

type KnownName<Value> = {
  [Name in keyof Refused]: Value extends Refused[Name] ? Name : never;
}[keyof Refused];

interface Refused {
  'a BigInt': bigint;
  'a symbol': symbol;
  'a Date': Date;
  'a Map': ReadonlyMap<unknown, unknown>;
  'a Set': ReadonlySet<unknown> & { get?: never };
  'binary data': ArrayBufferView | ArrayBuffer;
  'a function, or an object with methods': AnyFunction;
}
