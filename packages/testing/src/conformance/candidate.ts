import {
  type Aspect,
  type AspectList,
  type AspectSpec,
  defineAspect,
  HeddleError,
  weaveInPlace,
} from '@heddle/core';
import { Probe, type ProbeClass, STYLES, type Style } from './probe.js';

/** The aspect under test. */
export interface Candidate {
  readonly name: string;
  /** The styles of method that it advises. */
  readonly styles: readonly Style[];
  /** A new probe inside a new aspect. */
  createProbe(style: Style): Probe;
}

export function createCandidate(
  makeAspect: () => AspectList,
  annotations: readonly ((type: ProbeClass) => void)[],
): Candidate {
  const make = (): Aspect[] =>
    (([makeAspect()] as unknown[]).flat(Number.POSITIVE_INFINITY) as AspectSpec[]).map((spec) => {
      // Defined twice, since spreading an instance of a class would lose its advice.
      const aspect = defineAspect(spec);
      // Spelling out a name says that the method returns a promise.
      return defineAspect({ ...aspect, pointcut: aspect.needsAsync ? ['first', 'second'] : '*' });
    });
  const createProbe = (style: Style) =>
    new Probe(style, (type) => {
      for (const annotate of annotations) annotate(type);
      const woven = make();
      weaveInPlace(type, woven);
      return woven;
    });

  const aspects = make();
  const name = aspects.map((aspect) => aspect.name).join(' + ');
  const needsAsync = aspects.some((aspect) => aspect.needsAsync);
  const styles = (Object.keys(STYLES) as Style[]).filter(
    (style) => !(needsAsync && style === 'sync') && createProbe(style).isAdvised,
  );
  if (styles.length > 0) return { name, styles, createProbe };
  throw new HeddleError(
    'HEDDLE_NOTHING_CHECKED',
    `checkAspect(): aspect "${name}" advises none of the kit's methods, so nothing could be ` +
      'checked. If its perMethod() looks for an annotation, pass that in `annotations`.',
  );
}
