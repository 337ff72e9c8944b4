// Tells the words of an error message from the values that it quotes.

/** What a reason often opens with. None of them is a likely password, as "admin" or "secret" is. */
const OPENERS = new Set(
  `a aborted access account all already an another argument at authentication authorization bad be
  blank call can can't canceled cancelled cannot certificate client connect connection contains
  could couldn't credentials current database deadline denied did disabled does doesn't duplicate
  email empty error exceeded expected expired expires failed failure false fetch field file
  forbidden found getaddrinfo has header headers illegal incorrect input insufficient internal
  invalid is isn't it length limit locked malformed maximum may minimum mismatch missing must needs
  network new no none not null old one only operation option path permission please rate read
  received refused rejected request required requires response revoked scheme server service should
  socket something string that the there this timed timeout token tokens too true unable
  unauthenticated unauthorized unavailable undefined unexpected unknown unreachable unsupported
  upstream user username validation value was wrong yes you your`.split(/\s+/),
);

/** `ECONNRESET`, `ERR_TLS_CERT`, `TypeError`. */
const ERROR_NAME = /^(?:E[A-Z]{4,14}|[A-Z]{2,16}(?:_[A-Z]{2,16})+|[A-Za-z]*(?:Error|Exception))$/;
const WORD = /^(?:\p{Lu}{1,12}|\p{L}[\p{Ll}']{0,13}(?:\p{Lu}\p{Ll}{2,13})*)$/u;
const RUNS = /[a-z\d]{8,}/gi;
const MIN_RANDOM_LETTERS = 20;

/** Letters in the case of a word or a name, perhaps joined: `SMTP`, `maxAge`, `rate-limited`. */
export function isWord(text: string): boolean {
  return text.split(/[_/-]/).every((part) => WORD.test(part));
}

export function opensReason(word: string): boolean {
  if (ERROR_NAME.test(word)) return true;
  // OAuth's codes, such as `invalid_grant`, count by their first part.
  return isWord(word) && OPENERS.has(word.replace(/_.*/, '').toLowerCase());
}

/** Whether it has a long run that no language has: letters mixed with digits, or very many. */
export function looksRandom(text: string): boolean {
  return (text.match(RUNS) ?? []).some((run) =>
    /\d/.test(run) ? /\D/.test(run) : run.length >= MIN_RANDOM_LETTERS && !WORD.test(run),
  );
}
