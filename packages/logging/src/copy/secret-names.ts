const DEFAULT_NAMES = [
  ...['password', 'passwd', 'passphrase', 'passcode', 'pass', 'pwd', 'pin', 'otp', 'totp'],
  ...['secret', 'token', 'jwt', 'bearer', 'credential', 'signature', 'auth', 'authorization'],
  ...['apiKey', 'accessKey', 'privateKey', 'signingKey', 'encryptionKey'],
  ...['cookie', 'sessionId', 'connectionString'],
  ...['cardNumber', 'creditCard', 'cvv', 'cvc', 'iban', 'ssn'],
];

/** A shorter name must be a whole word of the key, or `pin` would mask `shipping`. */
const MIN_FRAGMENT_LENGTH = 5;

/** Keys come from users' data, so the memory of them has to be bounded. */
const MAX_REMEMBERED = 1000;
const MAX_REMEMBERED_LENGTH = 64;

const SEPARATORS = /[^\p{L}\p{N}]+/gu;
const WORDS = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+|\p{N}+/gu;

/** Tells which keys hold secrets, whatever their letter case and separators. */
export class SecretNames {
  readonly #fragments: readonly string[];
  readonly #words: ReadonlySet<string>;
  readonly #verdicts = new Map<string, boolean>();

  constructor(extra: readonly string[]) {
    const names = [...DEFAULT_NAMES, ...extra].map(fold);
    this.#fragments = names.filter((name) => name.length >= MIN_FRAGMENT_LENGTH);
    this.#words = new Set(names.filter((name) => name.length < MIN_FRAGMENT_LENGTH));
  }

  has(key: string): boolean {
    let verdict = this.#verdicts.get(key);
    if (verdict !== undefined) return verdict;
    verdict = this.#judge(key);
    if (this.#verdicts.size >= MAX_REMEMBERED) this.#verdicts.clear();
    if (key.length <= MAX_REMEMBERED_LENGTH) this.#verdicts.set(key, verdict);
    return verdict;
  }

  #judge(key: string): boolean {
    const folded = fold(key);
    if (this.#fragments.some((fragment) => folded.includes(fragment))) return true;
    const words = [folded, ...key.split(SEPARATORS), ...(key.match(WORDS) ?? [])];
    return words.some((word) => this.#words.has(word.toLowerCase()));
  }
}

/** Refuses pino's paths, such as `'*.email'` or `'user.email'`, which would not match as meant. */
export function isName(value: unknown): value is string {
  return typeof value === 'string' && !/[.*[\]]/.test(value) && fold(value) !== '';
}

function fold(key: string): string {
  return key.replace(SEPARATORS, '').toLowerCase();
}
