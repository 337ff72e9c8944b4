import type { MethodInfo } from '@heddle/core';

export type MethodId = string | symbol;

/**
 * The same for a method and its copies. To core, an arrow field, or a method of an instance that is
 * woven in place, is a new method for each instance. A lock must hold across them all.
 */
export function idOf({ className, module, label, isStatic, original }: MethodInfo): MethodId {
  // Lone functions that one wrapper has made have equal source, and do different work.
  if (!className || !original) return Symbol(label);
  return JSON.stringify([module, label, isStatic, Function.prototype.toString.call(original)]);
}
