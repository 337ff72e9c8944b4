import type { Layer } from '../aspect/layer.js';
import type { Runner } from '../chain/advised-method.js';
import {
  type AdvisedMethod,
  extend,
  type Inherited,
  type Segments,
} from '../chain/advised-method.js';
import { createRunner } from '../chain/runner.js';
import { findRunner } from '../chain/runners.js';
import { wrap } from '../chain/wrapper.js';
import type { JoinPoint, Naming } from '../method/join-point.js';
import { type Member, membersAt, setMember } from '../method/members.js';
import { joinPointOf } from './join-points.js';
import type { Rewrite } from './rewrite.js';

type Select = (point: JoinPoint, member: Member) => readonly Layer[];

interface PlanOptions extends Pick<AdvisedMethod, 'notice'> {
  readonly naming?: Naming | undefined;
}

/** The wrappers that are to replace some members. Making a plan changes nothing yet. */
export class Plan {
  readonly rewrites: Rewrite[] = [];
  /** Those of the new wrappers. */
  readonly runners: Runner[] = [];
  readonly #select: Select;
  readonly #options: PlanOptions;

  /** @param select Gives the layers for a member. With none, the member stays as it is. */
  constructor(select: Select, options: PlanOptions) {
    this.#select = select;
    this.#options = options;
  }

  /** @param members A setter must follow its getter. */
  add(host: object, members: readonly Member[], decoratedClass?: Segments): void {
    const { naming, notice } = this.#options;
    const methods = members.map((member): AdvisedMethod => {
      const point = joinPointOf(host, member, naming);
      return {
        point,
        layers: this.#select(point, member),
        inner: member.value,
        decoratedClass,
        notice,
      };
    });
    members.forEach((member, index) => {
      const method = methods[index] as AdvisedMethod;
      const half = methods[member.kind === 'getter' ? index + 1 : index - 1];
      // Shadowing an inherited getter hides its setter too, so that needs a wrapper without advice.
      const isShadowed =
        member.owner !== host && half?.point.key === member.key && half.layers.length > 0;
      if (method.layers.length > 0 || isShadowed) this.#replace(host, member, method);
    });
  }

  #replace(host: object, member: Member, method: AdvisedMethod): void {
    const runner = runnerFor(host, member, method);
    const last = this.rewrites.at(-1);
    let descriptor = last?.host === host && last.key === member.key ? last.descriptor : undefined;
    if (!descriptor) {
      descriptor = descriptorFor(host, member);
      this.rewrites.push({ host, key: member.key, descriptor, point: method.point });
    }
    setMember(descriptor, member.kind, wrap(runner, member.value));
    this.runners.push(runner);
  }
}

function descriptorFor(host: object, { key, owner }: Member): PropertyDescriptor {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key) as PropertyDescriptor;
  if (owner !== host) {
    descriptor.enumerable = false;
    descriptor.configurable = true;
  }
  return descriptor;
}

function runnerFor(host: object, member: Member, method: AdvisedMethod): Runner {
  if (member.owner !== host) return createRunner({ ...method, inner: inherit(host, member) });
  const current = findRunner(host, member);
  return createRunner(current ? extend(current.method, method) : method);
}

/** If the parent is woven or spied on later, the child follows. */
function inherit(host: object, { key, kind }: Member): Inherited {
  const parent = Object.getPrototypeOf(host);
  if (kind === 'method') return { parent };
  const get = () => membersAt(parent, key).find((member) => member.kind === kind)?.value;
  return { parent: Object.defineProperty({}, key, { get }) };
}
