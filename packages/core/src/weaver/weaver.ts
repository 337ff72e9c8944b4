import type { Class } from '../method/members.js';
import type { WeaverProblem } from './expectations.js';

/** What a weaver is told about a class or a function. */
export interface TargetOptions {
  /** Where it comes from. Advice sees it as `method.module`. Default: none. */
  readonly module?: string | undefined;
  /** Stands for its name, in labels and in pointcuts. Default: its own name. */
  readonly name?: string | undefined;
  /**
   * The methods of a class that a container calls, such as `onModuleInit`. An aspect reaches one only
   * if its pointcut spells out the name. Default: none.
   */
  readonly hooks?: readonly string[] | undefined;
}

/** One advised method or function. */
export interface WeaverRow {
  readonly module: string | undefined;
  /** Absent for a function. */
  readonly class: string | undefined;
  readonly method: string;
  /** The names of all its aspects, outermost first. Those from decorators are included. */
  readonly aspects: string[];
}

/** Applies one list of aspects to many targets. */
export interface Weaver {
  /** Advises a class in place. Only a guard covers what it inherits from a class that was not given. */
  weaveClass<Type extends Class>(type: Type, options?: TargetOptions): Type;
  /** Returns an advised function, or the function itself if nothing matches. */
  weaveFunction<Fn extends (...args: never[]) => unknown>(fn: Fn, options?: TargetOptions): Fn;
  /**
   * Returns a subclass with advised instance methods, the same one each time. The class is untouched,
   * and stays the `constructor` of the instances. What comes from a built-in class is not advised.
   */
  subclass<Type extends Class>(type: Type, options?: TargetOptions): Type;
  /**
   * Returns a proxy that runs the guards, and no other aspect, on an object, or on a function and
   * its methods. If no guard can match, it returns the target itself. The weaver keeps neither.
   */
  guard<Target extends object>(target: Target, options?: TargetOptions): Target;
  /** What is advised on the targets so far, fit for `console.table`. */
  report(): WeaverRow[];
  /** As `why`, and it also accounts for this weaver's aspects where the weaver has left no trace. */
  why(target: object, name?: string | symbol): string;
  /**
   * Every exact name that no target had, every aspect that advised nothing, and every gap in a guard.
   * Pass instances to have their fields checked too.
   */
  problems(instances?: Iterable<object>): WeaverProblem[];
  /** Throws one error that lists the `problems`, if there are any. */
  verify(instances?: Iterable<object>): void;
  /** The names of the guards whose pointcuts select a class or a function. It weaves nothing. */
  guardsFor(target: Class | ((...args: never[]) => unknown), options?: TargetOptions): string[];
}
