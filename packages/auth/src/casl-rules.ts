// CASL's rules are read here, as its `subject()` would write a type into the record.
import type { AnyAbility } from '@casl/ability';
import { abandon, isPlainObject, isThenable } from '@heddle/core/authoring';

type Rule = ReturnType<AnyAbility['rulesFor']>[number];

/** What a policy asks of an ability. */
export interface Question {
  readonly action: string;
  /** A class, or the name of a subject type. */
  readonly type: unknown;
  /** `undefined` stands for the whole record. */
  readonly fields: readonly (string | undefined)[];
}

/**
 * CASL files a rule under a class or under a name, and looks under only one of them. A `cannot`
 * under the other would be skipped, so every list of rules that may be meant has to allow.
 */
export function permits(ability: AnyAbility, question: Question, record: unknown): boolean {
  const { action, type, fields } = question;
  const rulesOf = (each: unknown) => ability.possibleRulesFor(action, each);
  const stated = rulesOf(type);
  const lists = [stated];

  const synonyms = synonymsOf(type, ability);
  if (synonyms.length > 0) {
    const merged = new Set([...stated, ...synonyms.flatMap(rulesOf)]);
    lists.push([...merged].sort((a, b) => a.priority - b.priority));
  }
  const ownType = ownTypeOf(record, ability);
  if (ownType !== undefined && ownType !== type) lists.push(rulesOf(ownType));

  return lists.every((rules) => fields.every((field) => allows(rules, record, field)));
}

/** The names of a class, or the classes of a name, as far as the ability has rules for them. */
function synonymsOf(type: unknown, ability: AnyAbility): unknown[] {
  const subjects = new Set<unknown>(ability.rules.flatMap((rule) => rule.subject));
  return [...subjects].filter((subject) => isNameOf(subject, type) || isNameOf(type, subject));
}

/** CASL names a class by its `modelName`, if it has one. */
function isNameOf(name: unknown, type: unknown): boolean {
  if (typeof name !== 'string' || typeof type !== 'function') return false;
  return name === type.name || name === Reflect.get(type, 'modelName');
}

/** The type by which `ability.can()` would judge a record. A row of plain data has none. */
function ownTypeOf(record: unknown, ability: AnyAbility): unknown {
  if (!isRecord(record)) return undefined;
  const isUnmarked = isPlainObject(record) && !Object.hasOwn(record, '__caslSubjectType__');
  try {
    const type: unknown = ability.detectSubjectType(record);
    if (!isUnmarked) return type ?? ability.detectSubjectType(undefined);
    return type === 'Object' || isNameOf('Object', type) ? undefined : type;
  } catch (error) {
    // CASL's own detection throws for an object with no prototype, as some drivers give.
    if (isUnmarked) return undefined;
    throw error;
  }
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
  if (!isRecord(record)) return undefined;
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

/** CASL takes a string for a type's name, and matches an array if any one element does. */
function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
