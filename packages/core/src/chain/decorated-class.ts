import type { Definition } from '../aspect/definition.js';
import type { Layer } from '../aspect/layer.js';
import { carrierOf, hostOfCarrier } from '../method/carrier.js';
import type { JoinPoint } from '../method/join-point.js';
import type { Key } from '../method/members.js';
import { getOrCreate, sharedWeakMap } from '../method/tables.js';
import type { AdvisedMethod, Runner } from './advised-method.js';

type MemberId = Pick<JoinPoint, 'key' | 'kind'>;

const NO_SEGMENTS: readonly Runner[] = [];
const byCarrier = sharedWeakMap<object, DecoratedClass>('decorated-classes');

/**
 * What decorators have put on one prototype, or on one class's static side. The properties cannot
 * tell: a member may be private, or another library's decorator may have wrapped ours.
 *
 * Such a decorator splits a member's advice into segments. Most members have only one.
 */
export class DecoratedClass {
  /** The layers of each arrow-function field, outermost first. */
  readonly fields = new Map<Key, readonly Layer[]>();
  /** The segments under each key, outermost first. A getter and its setter share a key. */
  readonly #segments = new Map<Key, readonly Runner[]>();
  /** False as long as no key has had more than one segment. */
  isSplit = false;
  /** A standard decorator has added an initializer, which is told of each instance. */
  seesInstances = false;
  #host: object | undefined = undefined;

  private constructor(readonly carrier: object) {}

  static of(carrier: object): DecoratedClass {
    return getOrCreate(byCarrier, carrier, DecoratedClass.#create);
  }

  /** For a decorator that is given the prototype or the class itself. */
  static on(host: object): DecoratedClass {
    const decorated = DecoratedClass.of(carrierOf(host));
    // No standard decorator has been here, so every member knows its place.
    if (decorated.carrier === host) decorated.#host = host;
    return decorated;
  }

  static #create(carrier: object): DecoratedClass {
    return new DecoratedClass(carrier);
  }

  /** Returns `undefined` if no aspect decorates the host. */
  static find(host: object): DecoratedClass | undefined {
    const decorated = byCarrier.get(carrierOf(host));
    decorated?.locate(host);
    return decorated;
  }

  /** The segments of all members. */
  get runners(): readonly Runner[] {
    return [...this.#segments.values()].flat();
  }

  get hasMembers(): boolean {
    return this.#segments.size > 0;
  }

  /** One member's segments, outermost first. */
  segmentsOf({ key, kind }: MemberId): readonly Runner[] {
    const all = this.#segments.get(key) ?? NO_SEGMENTS;
    const isOfKind = ({ method }: Runner) => method.point.kind === kind;
    return all.every(isOfKind) ? all : all.filter(isOfKind);
  }

  segmentsOutside(method: AdvisedMethod): AdvisedMethod[] {
    const { segments, index } = this.#position(method);
    return segments.slice(0, Math.max(index, 0));
  }

  segmentsInside(method: AdvisedMethod): AdvisedMethod[] {
    const { segments, index } = this.#position(method);
    return segments.slice(index + 1);
  }

  /** Adds a member's outermost segment. It replaces the one that it extends. */
  record(runner: Runner): void {
    const { point, inner } = runner.method;
    const earlier = this.#segments.get(point.key) ?? NO_SEGMENTS;
    const isOther = ({ method }: Runner) =>
      method.inner !== inner || method.point.kind !== point.kind;
    const hasOthers = earlier.some(isOther);
    this.#segments.set(point.key, hasOthers ? [runner, ...earlier.filter(isOther)] : [runner]);
    if (!hasOthers) return;
    this.isSplit = true;
    // The new segment may repeat an aspect of an inner one, which must then stop running it.
    this.resetSegments(point);
  }

  resetSegments({ key }: MemberId): void {
    for (const runner of this.#segments.get(key) ?? []) runner.reset();
  }

  /** Takes aspects off the members, and off the fields of future instances. */
  remove(isUnwanted: (aspect: Definition) => boolean): boolean {
    let wasRemoved = false;
    for (const runner of this.runners) wasRemoved = runner.remove(isUnwanted) || wasRemoved;
    for (const [key, layers] of this.fields) {
      const kept = layers.filter(({ aspect }) => !isUnwanted(aspect));
      this.fields.set(key, kept);
      wasRemoved ||= kept.length < layers.length;
    }
    return wasRemoved;
  }

  /** Standard decorators do not know their class. This finds it from an instance or a subclass. */
  locate(receiver: unknown): void {
    if (this.#host) return;
    const host = hostOfCarrier(this.carrier, receiver);
    if (!host) return;
    this.#host = host;
    const place = { host, owner: host };
    for (const runner of this.runners) {
      runner.method.point.locate(place);
      // A call on a foreign receiver may have built a chain that does not know the class.
      runner.reset();
    }
  }

  #position({ point, inner }: AdvisedMethod) {
    const segments = this.segmentsOf(point).map(({ method }) => method);
    return { segments, index: segments.findIndex((segment) => segment.inner === inner) };
  }
}
