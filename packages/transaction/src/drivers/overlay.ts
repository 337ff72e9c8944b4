/**
 * The target with some members replaced. It is still an instance of the target's class, and the
 * other methods run on the target itself, as its private fields require.
 */
export function overlay<Target extends object>(target: Target, members: object): Target {
  const methods = new WeakMap<object, unknown>();
  const view: Target = new Proxy(target, {
    get(_, key) {
      if (Object.hasOwn(members, key)) return (members as Record<typeof key, unknown>)[key];
      const value: unknown = Reflect.get(target, key);
      if (typeof value !== 'function' || key === 'constructor') return value;
      if (!methods.has(value)) methods.set(value, new Proxy(value, { apply }));
      return methods.get(value);
    },
    set: (_, key, value) => Reflect.set(Object.hasOwn(members, key) ? members : target, key, value),
  });

  function apply(method: CallableFunction, _this: unknown, args: unknown[]): unknown {
    const result: unknown = Reflect.apply(method, target, args);
    // A chained call must not slip out to the bare target.
    return result === target ? view : result;
  }
  return view;
}
