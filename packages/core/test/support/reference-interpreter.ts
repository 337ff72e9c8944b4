// The rules of a chain, written as plainly as possible, with no compiling.

const isPromise = (value) => value instanceof Promise;
const andThen = (pending, next) => (isPromise(pending) ? pending.then(next) : next());

/** Runs `action`, and tells one of the listeners how it went, now or once its promise settles. */
function listen(action, returned, threw) {
  let result;
  try {
    result = action();
  } catch (error) {
    threw(error);
    throw error;
  }
  if (!isPromise(result)) {
    returned(result);
    return result;
  }
  return result.then(
    (value) => andThen(returned(value), () => value),
    (error) => andThen(threw(error), () => Promise.reject(error)),
  );
}

export function interpret(aspects, body, isAsync, firstArgs) {
  const sorted = [...new Set(aspects)].sort((a, b) => a.order - b.order);
  const guard = (action) => (isAsync ? (async () => action())() : action());

  function run(index, args) {
    const aspect = sorted[index];
    if (!aspect) return guard(() => body(...args));

    const inside = (call) => {
      const pending = aspect.before?.(call);
      if (isPromise(pending) && !isAsync) {
        pending.catch(() => {});
        throw Object.assign(new Error(), { code: 'HEDDLE_ASYNC_BEFORE' });
      }
      const outcome = () =>
        listen(
          () => run(index + 1, call.args),
          (value) => aspect.afterReturning?.(call, value),
          (error) => aspect.afterThrowing?.(call, error),
        );
      const after = () => aspect.after?.(call);
      return andThen(pending, () => listen(outcome, after, after));
    };
    const proceed = (changed = args) => guard(() => inside({ args: changed }));
    return aspect.around ? guard(() => aspect.around({ args }, proceed)) : proceed();
  }
  return run(0, firstArgs);
}
