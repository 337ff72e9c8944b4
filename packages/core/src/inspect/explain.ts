import { checkOptions } from '../errors/check-options.js';
import { booleanRule } from '../errors/option-rules.js';
import { stateOf } from '../install/proxy/proxy-state.js';
import { isObject } from '../method/members.js';
import { requireObject } from './require-object.js';
import { layersOn, routesOf, titleOf } from './routes.js';

/** One advised method. */
export interface Explanation {
  /** Its name, after `static`, `get` or `set` where that applies. */
  readonly method: string;
  /** The names of its aspects, outermost first. */
  readonly aspects: string[];
  /** The generated code, if it was asked for and code generation is on. */
  readonly source?: string;
}

/** Lists the advised methods of an object, class or function, fit for `console.table`. */
export function explain(value: object, options: { readonly source?: boolean } = {}): Explanation[] {
  requireObject('explain()', value);
  checkOptions('explain()', options, { source: booleanRule });
  return routesOf(value).flatMap((route) => {
    const aspects = layersOn(route).map(({ aspect }) => aspect.name);
    if (!route[0] || aspects.length === 0) return [];
    const sources = options.source ? route.flatMap((runner) => runner.compile() ?? []) : [];
    const method = titleOf(route[0].method.point.describe());
    return { method, aspects, ...(sources.length > 0 && { source: sources.join('\n\n') }) };
  });
}

/** Whether a value came from `weave`, or has a method that is advised. */
export function isWoven(value: unknown): boolean {
  return isObject(value) && (stateOf(value)?.isUndone === false || explain(value).length > 0);
}
