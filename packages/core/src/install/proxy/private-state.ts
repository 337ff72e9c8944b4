import { HeddleError } from '../../errors/heddle-error.js';
import { type Class, lineageOf } from '../../method/members.js';
import { isNative, tokensOf } from '../../method/source-tokens.js';
import { getOrCreate } from '../../method/tables.js';

/** The helpers that tsc, swc, esbuild and Babel call when they compile `#private` for old runtimes. */
const COMPILED_ACCESS = /private_?(?:field_?|method_?)?(?:get|set|add|init)/i;
const WORKS_ON_A_PROXY = /^(?:Array|\w*Error)$/;

const verdicts = new WeakMap<Class, boolean>();

function findPrivateState(type: Class): boolean {
  if (isNative(type)) return !WORKS_ON_A_PROXY.test(type.name);
  const tokens = tokensOf(type);
  // `Type.#member` is static, and does not go through the proxy.
  const isOfInstance = (at: number) =>
    tokens[tokens[at - 2] === '?' ? at - 3 : at - 2] !== type.name;
  return (
    tokens.some(
      (token, at) => token.startsWith('#') && tokens[at - 1] === '.' && isOfInstance(at),
    ) || callsPrivateHelper(tokens)
  );
}

/** Whether code reaches a `#private` member of `this`, and was compiled for an old runtime. */
export function callsPrivateHelper(tokens: readonly string[]): boolean {
  return tokens.some((token, at) => {
    if (!COMPILED_ACCESS.test(token) || token.startsWith('"')) return false;
    const call = tokens[at + 1] === ')' ? at + 2 : at + 1;
    return tokens[call] === '(' && tokens[call + 1] === 'this';
  });
}

export function classWithPrivateState(object: object): Class | undefined {
  return lineageOf(object).find((each) =>
    getOrCreate(verdicts, each, () => findPrivateState(each)),
  );
}

/** Fails for an object whose methods would throw if `this` were a proxy. */
export function refusePrivateState(object: object, option: string, remedy: string): void {
  const type = classWithPrivateState(object);
  if (!type) return;
  throw new HeddleError(
    'HEDDLE_PRIVATE_STATE',
    `weave(): "${option}" makes \`this\` a proxy, through which ${type.name || 'this class'} ` +
      `cannot reach its #private members or built-in state. ${remedy}`,
  );
}
