// A database error repeats the data that was refused, and that has no names to judge it by.
import { propertyAt } from '@heddle/core/authoring';
import { peek } from './shapes.js';

/** Data within a text. Some of what precedes it goes along, so that a short value is found only there. */
export interface Quote {
  readonly lead: string;
  readonly data: string;
}

const MAX_LEAD_LENGTH = 40;

const ROW_FIELDS = new Set([
  // PostgreSQL, in the spellings of pg and postgres.js.
  ...['detail', 'where', 'internalQuery', 'internal_query'],
  // The values that Drizzle, TypeORM, Sequelize and knex bound.
  ...['params', 'parameters', 'bindings'],
  // Sequelize's own account of a constraint.
  ...['fields', 'value', 'instance'],
  // MongoDB's key, its account of a failed validation, and the documents of a bulk write.
  ...['keyValue', 'errInfo', 'op', 'insertedIds', 'insertedDocs'],
]);

const ERROR_NAME = /^(?:Sequelize|PrismaClient|DriverAdapter|Mongo(?:Server|Bulk))/;
const STATEMENT = /^[\s(]*(?:insert|update|delete|select|with|replace|merge|call|\/\*)\W/i;
/** `$1` is a placeholder, and `t1` a name. */
const LITERAL = /'|(?<![$\w])\d/;

/** How MySQL, PostgreSQL, MongoDB and Prisma lead up to the data in a reason, and how that may end. */
const REASONS = [
  {
    lead: /(?:Duplicate entry|value:|near) (?=')/,
    ends: ["' for key", "' for column", "' at line", "'"],
  },
  { lead: /(?:^value|(?<=`)value|\w:) (?=")/, ends: ['"'] },
  { lead: /(?=\{\n)|dup key: /, ends: ['}'] },
];

/** True for the error of a driver, and for what an ORM wraps one in. */
export function isDatabaseError(error: object): boolean {
  const has = (key: string) => typeof peek(error, key) === 'string';
  const [name, code] = [propertyAt(error, 'name'), peek(error, 'code')];
  return (
    (has('severity') && has('routine')) ||
    ['sqlState', 'sql', 'query'].some(has) ||
    (typeof code === 'string' && code.includes('SQLITE_')) ||
    (typeof name === 'string' && ERROR_NAME.test(name))
  );
}

/** Whether this field of a database error holds nothing but data. */
export function holdsRow(key: string): boolean {
  return ROW_FIELDS.has(key);
}

/** The data in any other field: the values that a statement spells out, or that a reason names. */
export function quotesIn(key: string, text: string): Quote[] {
  const inStatement = STATEMENT.test(text) ? valuesOfStatement(key, text) : [];
  const inReason = REASONS.flatMap(({ lead, ends }) => {
    const found = lead.exec(text);
    if (!found) return [];
    const start = found.index + found[0].length;
    const last = ends.map((end) => text.lastIndexOf(end)).find((at) => at > start);
    return quote(text, start, last === undefined ? text.length : last + 1);
  });
  return [...inStatement, ...inReason];
}

/** All from the first value on. Dialects escape differently, so no value's end can be trusted. */
function valuesOfStatement(key: string, text: string): Quote[] {
  // The message of knex is "statement - reason".
  const end = key === 'message' ? text.lastIndexOf(' - ') : text.length;
  const start = text.search(LITERAL);
  return start >= 0 && start < end ? [quote(text, start, end)] : [];
}

function quote(text: string, start: number, end: number): Quote {
  const lead = text.slice(Math.max(0, start - MAX_LEAD_LENGTH), start);
  return { lead, data: text.slice(start, end) };
}
