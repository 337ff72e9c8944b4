// Secrets that show by their own form, or by the syntax around them. Every repeat in a pattern
// either is bounded or ends its match, so that the search stays linear.
import { looksRandom, opensReason } from './prose.js';
import type { SecretNames } from './secret-names.js';

export type Range = readonly [start: number, end: number];

interface Form {
  /** Its last group is the secret, and ends the match. */
  readonly pattern: RegExp;
  /** Gets the other groups too, in order. Default: every match is a secret. */
  readonly holds?: (names: SecretNames, ...groups: string[]) => boolean;
}

const isValue = (word: string) => !opensReason(word.replace(/[.,:;)]+$/, ''));

const CREDENTIALS: readonly Form[] = [
  {
    pattern: /\bbearer\s+(?!(?:realm|error|scope)=)([\w.~+/=-]{6,})/gi,
    holds: (_, value) => isValue(value),
  },
  {
    pattern: /\b[Bb]asic\s+([\w+/=]{8,})/g,
    holds: (_, value) => !/^[A-Za-z][a-z]*\b/.test(value),
  },
  { pattern: /\bconnect\.sid=([^\s;"]+)/g },
  { pattern: /(?<![\w-])(eyJ[\w-]{8,}\.[\w.-]*)/g },
  { pattern: /-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----(.*?)(?=-----END|$)/gs },
  // Stripe, GitHub, npm, Hugging Face; then OpenAI and Anthropic, GitLab, Slack, SendGrid, Google; then AWS.
  {
    pattern:
      /\b((?:[sr]k_(?:live|test)|whsec|gh[opsur]|github_pat)_\w{8,}|(?:npm|hf)_[A-Za-z\d]{30,})/g,
  },
  { pattern: /(?<![\w-])((?:sk-|glpat-|xox[abeprs]-|SG\.|ya29\.|AIza)[\w.-]{16,})/g },
  { pattern: /\b(A[KS]IA[A-Z\d]{16})\b/g },
  { pattern: /(\$(?:2[aby]|argon2(?:id|i|d))\$[\w$./+=,]{20,})/g },
  {
    pattern: /(?<![\w.-])((?:4\d|5[1-5]|2[2-7]|3[47]|6[05])(?:[ -]?\d){13,14})(?![\w-]|\.\d)/g,
    holds: (_, number) => passesLuhn(number),
  },
];

const URLS: readonly Form[] = [
  { pattern: /:\/\/(?![\w.-]+(?::\d+)?[?#][\w-]+=)([^\s/]+)(?=@)/g },
  // A password with a slash. In a web address, digits before the slash are a port.
  { pattern: /:\/\/(?!(?<=(?:https?|wss?):\/\/)[\w.-]+:\d+[/?#])([^\s/:[]*:[^\s"]{1,256})(?=@)/g },
  // Unless the "host" has no dot, and the "path" looks like the rest of a password.
  {
    pattern: /\/\/(?!localhost:)([\w-]{1,64}:\d{1,64}\/[\w/+=]{0,256}[\w+=])(?=@)/g,
    holds: (_, userInfo) => looksRandom(userInfo),
  },
  // A password with spaces.
  { pattern: /:\/\/([\w.%-]{0,64}:(?!\d+\b)[^\s@:]{1,64}(?: [^\s@:]{1,64}){1,3})(?=@)/g },
  // Addresses of databases that have no scheme: `app:…@db:5432`, Go's `@tcp(db)`, Oracle's.
  {
    pattern:
      /(?<![^\s"'=(])(?!sips?:|mailto:)\w{1,64}:(?!\/\/)([^\s@]{1,128})(?=@(?:tcp\(|[\w.-]{1,128}:\d{2,5}\b))/g,
  },
  { pattern: /\bjdbc:oracle:\w{1,8}:\w{1,64}\/([^\s@]{1,128})(?=@)/g },
  {
    pattern: /[?&](key|sig|code|appid)=([^\s&#"']+)/gi,
    holds: (names, name, value) =>
      !names.isKept(name) &&
      (/sig/i.test(name) || looksRandom(value) || /^[\w-]{20,}$/.test(value)),
  },
  { pattern: /(?:hooks\.slack\.com\/services|\/api\/webhooks\/\d{1,20})\/([\w/-]{16,})/g },
  { pattern: /\/bot(\d{1,20}:[\w-]{20,})/g },
];

const COMMANDS: readonly Form[] = [
  {
    pattern: /(?<![\w-])--([\w-]{1,64}) +(?![-<[])("[^"\n]*"?|'[^'\n]*'?|\S+)/g,
    holds: (names, flag, value) =>
      names.isSecret(flag) && !/^no-|-stdin$/.test(flag) && isValue(value),
  },
  { pattern: / (?:-u|--user) ([^\s:]{1,64}:(?!\d+\b)\S+)/g },
  { pattern: /\b(?:mysql|mariadb)\w{0,8} (?:.{0,200}? )?-p(\S+)/g },
  { pattern: /\b(?:sshpass|docker login|mongo\w{0,8}) (?:.{0,200}? )?-p +(\S+)/g },
  { pattern: /['`]auth['`], with args beginning with: (.+)/gi },
  { pattern: /\bredis-cli (?:.{0,200}? )?-a +(\S+)/g },
];

const STATEMENTS: readonly Form[] = [
  {
    pattern: /\nparams: (.+?)(?=\n {4}at |$)/gs,
    holds: (names) => !names.isKept('params'),
  },
  { pattern: /Failing row contains \((.*)/g },
  { pattern: /\bidentified (?:with \w{1,64} )?by ('[^']*'?)/gi },
  {
    pattern: /\(([\w\s"`,]{1,500})\) ?values ?(?=\([^')]{0,500}')(.*)/gi,
    holds: (names, columns) => columns.split(',').some((column) => names.isSecret(column)),
  },
  {
    pattern: /Duplicate entry (?='.{1,256}?' for key '([\w.]{1,128})')('.{1,256}?')(?= for key)/g,
    holds: (names, index) => names.isSecret(index),
  },
];

const isNamed: Form['holds'] = (names, name) => names.isSecret(name);
const isNamedAndRandom: Form['holds'] = (names, name, value) =>
  names.isSecret(name) && looksRandom(value);

const MARKUP: readonly Form[] = [
  {
    pattern:
      /<([\w:.-]{1,64})(?:\s[^<>]{0,256})?>(?=(?:<!\[CDATA\[.{0,512}?]]>|[^<]*)(?:<\/|$))(<!.*?]]>|[^<]+)/gs,
    holds: isNamed,
  },
  {
    pattern: /\b(?:name|key)"?[:=] ?"([\w.-]{1,64})",?\s{0,16}"?value"?[:=] ?("[^"]*"?)/gi,
    holds: isNamed,
  },
  { pattern: /; name="([\w.-]{1,64})"\r\n\r\n([^\r\n]+)/g, holds: isNamed },
];

/** "token 9f3c… has expired", "password is 'x'". */
const SENTENCES: readonly Form[] = [
  {
    pattern:
      /(?<![a-z])(token|secret|auth|(?:api|access)[ _-]?key)(?: is| was| provided:)? ["']?([\w+/=.~-]{8,})/gi,
    holds: isNamedAndRandom,
  },
  {
    pattern:
      /(?<![a-z])(token|secret|password): (?:invalid|expired|unknown|bad|new|old) ["']?([\w+/=.~-]{8,})/gi,
    holds: isNamedAndRandom,
  },
  {
    pattern:
      /\b(password|passphrase)(?: is| was)?[ \t]('[^'\n]+'|"[^"\n]+"|(?=\S{0,64}\d)\S{6,})/gi,
    holds: isNamed,
  },
];

const FORMS = [...CREDENTIALS, ...URLS, ...COMMANDS, ...STATEMENTS, ...MARKUP, ...SENTENCES];

/**
 * Most text matches none, and one search for all of them says so sooner. It ignores letter case, so
 * a pattern must leave it to `holds` to rule a match out by its case.
 */
const ANY_FORM = new RegExp(FORMS.map(({ pattern }) => pattern.source).join('|'), 'is');
const MIN_LENGTH = 9;

export function findForms(text: string, names: SecretNames, ranges: Range[]): void {
  if (text.length < MIN_LENGTH || !ANY_FORM.test(text)) return;
  for (const { pattern, holds } of FORMS) {
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const [, ...groups] = match;
      if (holds?.(names, ...groups) === false) continue;
      ranges.push([pattern.lastIndex - (groups.at(-1) ?? '').length, pattern.lastIndex]);
    }
  }
}

function passesLuhn(number: string): boolean {
  const digits = [...number.replace(/\D/g, '')].reverse().map(Number);
  const weighed = digits.map((digit, at) =>
    at % 2 ? ((digit * 2) % 10) + Number(digit > 4) : digit,
  );
  return weighed.reduce((sum, digit) => sum + digit) % 10 === 0;
}
