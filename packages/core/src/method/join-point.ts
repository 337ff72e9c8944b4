import {
  type Callable,
  classOfPrototype,
  isAsyncFunction,
  type Key,
  lineageOf,
  membersOf,
  sidesOf,
} from './members.js';
import {
  declaredOn,
  declaresPromise,
  type Found,
  findMetadata,
  findOnFunction,
} from './metadata.js';
import type { MethodInfo } from './method-info.js';

/** What the caller of `weave` or of a weaver says about a target. */
export interface Naming {
  /** Stands for the name of the class, or of the lone function. */
  readonly name?: string | undefined;
  readonly module?: string | undefined;
  /** Methods that match only a pointcut that spells out their name. */
  readonly hooks?: readonly Key[] | undefined;
}

/** Where a member is. */
export interface Place extends Naming {
  /** The prototype, class or object that is woven. */
  readonly host: object;
  /** The object that declares the member. It differs from the host if the member is inherited. */
  readonly owner: object;
  /** The host makes its methods when they are read, so they cannot be listed. */
  readonly hasAnyName?: boolean | undefined;
}

/** A method, an accessor or a lone function that advice can attach to. */
export class JoinPoint {
  readonly name: string;
  /** Known to return a promise, although the function is not `async`. Decorators may set it. */
  isDeclaredAsync = false;
  #method: MethodInfo | undefined = undefined;

  /**
   * @param place A standard decorator does not know it until the class is first used.
   * @param carrier What such a decorator knows instead.
   */
  constructor(
    readonly key: Key,
    readonly kind: MethodInfo['kind'],
    readonly original: Callable | undefined,
    public place: Place | undefined,
    readonly carrier?: object,
  ) {
    const own = typeof key === 'symbol' ? `[${key.description ?? ''}]` : key;
    this.name = (kind === 'function' && place?.name) || own;
  }

  /** How errors refer to it: `OrderService.place`. */
  get label(): string {
    return labelOf(this.#className(), this.name);
  }

  /** True for a lone function, and for the one method of its class or object. */
  get isOnlyMethod(): boolean {
    const { place, key } = this;
    if (this.kind === 'function') return true;
    if (!place || place.hasAnyName) return false;
    return sidesOf(place.host).every((host) =>
      membersOf(host).every((member) => member.kind !== 'method' || member.key === key),
    );
  }

  /** The same member as a join point of its own, with other names or at another place. */
  copy(changes: Partial<Place> = {}): JoinPoint {
    const copy = new JoinPoint(this.key, this.kind, this.original, {
      ...(this.place as Place),
      ...changes,
    });
    copy.isDeclaredAsync = this.isDeclaredAsync;
    return copy;
  }

  /** Gives the place to a join point that had none. */
  locate(place: Place): void {
    if (this.place) return;
    this.place = place;
    this.#method = undefined;
  }

  /** What advice and predicates see. It is built once, when somebody first asks. */
  describe(): MethodInfo {
    this.#method ??= this.#createInfo();
    return this.#method;
  }

  findMetadata(entry: unknown): Found {
    if (!this.place) return this.carrier && declaredOn(entry, this.carrier, this.key);
    return this.kind === 'function'
      ? findOnFunction(entry, this.place.host)
      : findMetadata(entry, this.place.host, this.key);
  }

  #className(): string {
    if (!this.place || this.kind === 'function') return '';
    const { host, name } = this.place;
    return name ?? (classOfPrototype(host) ?? lineageOf(host)[0])?.name ?? 'Object';
  }

  #createInfo(): MethodInfo {
    const { name, key, kind, original, place } = this;
    const className = this.#className();
    // Bound functions are smaller than closures, and every advised method has these two.
    const read = valueAt.bind(this) as <Value>(entry: unknown) => Value;
    return Object.freeze({
      name,
      key,
      className,
      label: labelOf(className, name),
      module: place?.module,
      owner: place?.owner ?? Object.prototype,
      kind,
      isStatic: kind !== 'function' && typeof place?.host === 'function',
      isAsync:
        this.isDeclaredAsync ||
        isAsyncFunction(original) ||
        (kind === 'method' && place !== undefined && declaresPromise(place.host, key)),
      original,
      getAnnotation: read,
      hasAnnotation: hasEntry.bind(this),
      getMetadata: read,
    });
  }
}

function valueAt(this: JoinPoint, entry: unknown): unknown {
  return this.findMetadata(entry)?.value;
}

function hasEntry(this: JoinPoint, entry: unknown): boolean {
  return this.findMetadata(entry) !== undefined;
}

function labelOf(className: string, name: string): string {
  const own = name || '(anonymous)';
  return className ? [className, own].join('.') : own;
}
