const DEFAULT_NAMES = [
  ...['password', 'passwd', 'passphrase', 'passcode', 'pass', 'pwd', 'pw', 'pin', 'otp', 'totp'],
  ...['secret', 'token', 'jwt', 'bearer', 'credential', 'signature', 'auth', 'authorization'],
  ...['apiKey', 'accessKey', 'privateKey', 'signingKey', 'encryptionKey'],
  ...['accountKey', 'masterKey', 'subscriptionKey', 'sshKey', 'licenseKey', 'mnemonic'],
  ...['clientAssertion', 'codeVerifier'],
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

/** The ends of keys that tell about a secret, and do not hold it: `tokenType`, `max_tokens`. */
const DESCRIBING = new RegExp(
  `(?:${[
    ...['type', 'kind', 'method', 'mode', 'scheme', 'strategy', 'provider', 'algorithm', 'policy'],
    ...['count', 'length', 'size', 'limit', 'used', 'usage', 'tokens', 'attempts', 'version'],
    ...['ttl', 'expiry', 'expires', 'expiresin', 'expiresat', 'timeout', 'status', 'enabled'],
    ...['name', 'role', 'roles', 'scope', 'scopes', 'url', 'uri', 'endpoint', 'path', 'file'],
    ...['service', 'server', 'host', 'manager', 'tokenizer', 'secretary', 'passwordless'],
  ].join('|')})$`,
);

/** These are the second half of a name, as in `card.number` and "API key". */
const SECOND_HALF = /^(?:key|number|id|string)$/i;

/**
 * What a key holds: a secret that the user named, one of the usual secrets, something about a
 * secret, or nothing of the kind.
 */
export type Verdict = 'named' | 'secret' | 'describing' | 'plain';

/** Tells which keys hold secrets, whatever their letter case and separators. */
export class SecretNames {
  readonly #usual = matcherOf(DEFAULT_NAMES);
  readonly #named: (key: string) => boolean;
  readonly #kept: ReadonlySet<string>;
  readonly #verdicts = new Map<string, Verdict>();

  constructor(named: readonly string[], kept: readonly string[] = []) {
    this.#named = matcherOf(named);
    this.#kept = new Set(kept.map(fold));
  }

  /** @param before The key that holds this one, or the word before it. */
  judge(key: string, before?: string): Verdict {
    const verdict = this.#recall(key);
    if (verdict !== 'plain' || before === undefined || !SECOND_HALF.test(key)) return verdict;
    const isOneName = this.#recall(before) === 'plain' && !this.isKept(key);
    return isOneName ? this.#recall(`${before} ${key}`) : verdict;
  }

  isSecret(key: string, before?: string): boolean {
    const verdict = this.judge(key, before);
    return verdict === 'secret' || verdict === 'named';
  }

  isKept(key: string): boolean {
    return this.#kept.has(fold(key));
  }

  #recall(key: string): Verdict {
    let verdict = this.#verdicts.get(key);
    if (verdict !== undefined) return verdict;
    verdict = this.#decide(key);
    if (this.#verdicts.size >= MAX_REMEMBERED) this.#verdicts.clear();
    if (key.length <= MAX_REMEMBERED_LENGTH) this.#verdicts.set(key, verdict);
    return verdict;
  }

  #decide(key: string): Verdict {
    if (this.isKept(key)) return 'plain';
    if (this.#named(key)) return 'named';
    if (!this.#usual(key)) return 'plain';
    return DESCRIBING.test(fold(key)) ? 'describing' : 'secret';
  }
}

function matcherOf(names: readonly string[]): (key: string) => boolean {
  const all = names.map(fold);
  const fragments = all.filter((name) => name.length >= MIN_FRAGMENT_LENGTH);
  const whole = new Set(all.filter((name) => name.length < MIN_FRAGMENT_LENGTH));
  return (key) => {
    const folded = fold(key);
    if (fragments.some((fragment) => folded.includes(fragment))) return true;
    const words = [folded, ...key.split(SEPARATORS), ...(key.match(WORDS) ?? [])];
    return words.some((word) => whole.has(word.toLowerCase()));
  };
}

/** Refuses pino's paths, such as `'*.email'` or `'user.email'`, which would not match as meant. */
export function isName(value: unknown): value is string {
  return typeof value === 'string' && !/[.*[\]]/.test(value) && fold(value) !== '';
}

function fold(key: string): string {
  return key.replace(SEPARATORS, '').toLowerCase();
}
