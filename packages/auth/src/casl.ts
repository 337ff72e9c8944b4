import type { AnyAbility } from '@casl/ability';
import { type Call, checkOptions } from '@heddle/core';
import {
  functionRule,
  invalidArgument,
  kindOf,
  namesRule,
  requireFunction,
  requireName,
} from './arguments.js';
import { type Decision, named } from './policy.js';
import type { Principal } from './principal.js';
import { abandon, isThenable, settle } from './settle.js';

type Rule = ReturnType<AnyAbility['rulesFor']>[number];

export interface CanOptions<Subject = Call> {
  /**
   * Finds the record, perhaps asynchronously: from the call under `authorize`, from the result
   * under `authorizeResult`. Default: no record, so that only a rule without conditions allows.
   */
  readonly record?: ((subject: Subject) => unknown) | undefined;
  /** The fields that the method touches. Default: the whole record. */
  readonly fields?: readonly string[] | undefined;
}

/** Makes the policy that the principal can do `action` to a record of `type`. */
export type Can<Ability extends AnyAbility> = <Subject = Call>(
  action: Parameters<Ability['rulesFor']>[0],
  type: NonNullable<Parameters<Ability['rulesFor']>[1]>,
  options?: CanOptions<Subject>,
) => (principal: Principal, subject: Subject) => Decision;

/**
 * Turns CASL abilities into policies. Where `ability.can()` answers "for some record" or "for some
 * field", these deny: a rule that cannot be checked never allows, and always forbids.
 *
 * @param abilityOf Gives a principal's ability. It is asked on every call.
 */
export function caslPolicies<Ability extends AnyAbility>(
  abilityOf: (principal: Principal) => Ability | PromiseLike<Ability>,
): Can<Ability> {
  requireFunction('caslPolicies()', 'a function from a principal to its ability', abilityOf);

  return <Subject>(action: string, type: unknown, options: CanOptions<Subject> = {}) => {
    const typeName = typeof type === 'function' ? type.name : type;
    requireName('can()', 'an action', action);
    requireName('can()', 'a class, or the name of a subject type', typeName);
    checkOptions('can()', options, { record: functionRule, fields: namesRule });
    const { record: recordOf } = options;
    const fields = [...(options.fields ?? [undefined])];

    const name = `can(${JSON.stringify(action)}, ${JSON.stringify(typeName)})`;
    return named(name, (principal: Principal, subject: Subject) =>
      settle(abilityOf(principal), (ability) => {
        if (typeof ability?.possibleRulesFor !== 'function') {
          throw invalidArgument(name, `expected a CASL ability, but got ${kindOf(ability)}.`);
        }
        // The rules are read here, as CASL's `subject()` would write a type into the record.
        const rules = ability.possibleRulesFor(action, type);
        return settle(recordOf?.(subject), (record) =>
          fields.every((field) => allows(rules, record, field)),
        );
      }),
    );
  };
}

/** The first rule that applies decides. In doubt, a prohibition applies and a grant does not. */
function allows(rules: readonly Rule[], record: unknown, field: string | undefined): boolean {
  const decisive = rules.find(
    (rule) =>
      (coversField(rule, field) ?? rule.inverted) && (covers(rule, record) ?? rule.inverted),
  );
  return decisive !== undefined && !decisive.inverted;
}

function coversField(rule: Rule, field: string | undefined): boolean | undefined {
  if (!rule.fields) return true;
  return field === undefined ? undefined : rule.matchesField(field);
}

function covers(rule: Rule, record: unknown): boolean | undefined {
  const { conditions } = rule;
  if (!conditions || (isPlainObject(conditions) && Object.keys(conditions).length === 0))
    return true;
  // CASL takes a string for a type's name, and matches an array if any one element does.
  if (typeof record !== 'object' || record === null || Array.isArray(record)) return undefined;
  // `{ ownerId: undefined }` would match every record that has no owner.
  if (holdsUndefined(conditions)) return undefined;
  // Conditions may be a function, whose answer CASL hands on as it is: a promise would be truthy.
  const answer: unknown = rule.matchesConditions(record);
  if (isThenable(answer)) abandon(answer);
  return typeof answer === 'boolean' ? answer : undefined;
}

function holdsUndefined(value: unknown): boolean {
  if (Array.isArray(value) || isPlainObject(value))
    return Object.values(value).some(holdsUndefined);
  return value === undefined;
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
