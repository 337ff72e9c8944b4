import { HeddleError } from '../../errors/heddle-error.js';
import { type Class, lineageOf } from '../../method/members.js';
import { getOrCreate } from '../../method/tables.js';

// No reflection reveals private members, so the source is read: as written, or as tsc, swc,
// esbuild and Babel rewrite it for older runtimes.
const PRIVATE_ACCESS = /([\w$]+)\??\.#[\p{ID_Start}_$]/gu;
const COMPILED_ACCESS = /private_?(?:field_?|method_?)?(?:get|set|add|init)\w*\)?\(this\b/i;
const IS_NATIVE = /\{\s*\[native code\]\s*\}\s*$/;
const WORKS_ON_A_PROXY = /^(?:Array|\w*Error)$/;

const verdicts = new WeakMap<Class, boolean>();

function hasPrivateState(type: Class): boolean {
  return getOrCreate(verdicts, type, () => {
    const source = Function.prototype.toString.call(type);
    if (IS_NATIVE.test(source)) return !WORKS_ON_A_PROXY.test(type.name);
    // `Type.#member` is static, and does not go through the proxy.
    const receivers = [...source.matchAll(PRIVATE_ACCESS)].map(([, receiver]) => receiver);
    return receivers.some((each) => each !== type.name) || COMPILED_ACCESS.test(source);
  });
}

/** Fails for an object whose methods would throw if `this` were a proxy. */
export function refusePrivateState(object: object, option: string, remedy: string): void {
  const type = lineageOf(object).find(hasPrivateState);
  if (!type) return;
  throw new HeddleError(
    'HEDDLE_PRIVATE_STATE',
    `weave(): "${option}" makes \`this\` a proxy, through which ${type.name || 'this class'} ` +
      `cannot reach its #private members or built-in state. ${remedy}`,
  );
}
