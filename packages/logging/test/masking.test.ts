import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lineFor, setUp } from './support/capture.js';

const SECRET = 'hunter2hunter2';
const MASK = '[Redacted]';

describe('masking by key', () => {
  it.each([
    ...['password', 'PassWord', 'pAsSwOrD', 'new_password2', 'DB_PASS', 'clientSecret'],
    ...['accessToken', 'X-API-Key', 'api_key', 'AUTHORIZATION', 'set-cookie', 'privateKey'],
    ...['pin', 'pIn', 'userPIN', 'PINCode', 'card number', 'cvv2', 'auth', 'credentials'],
  ])('hides %s', (key) => {
    expect(lineFor({ args: [{ [key]: { any: SECRET } }] }).args).toEqual([{ [key]: MASK }]);
  });

  it.each(['shipping', 'author', 'passenger', 'key', 'className'])('leaves %s', (key) => {
    expect(lineFor({ args: [{ [key]: 'seen' }] }).args).toEqual([{ [key]: 'seen' }]);
  });

  it('takes more keys, and keeps the usual ones', () => {
    const args = [
      { user: { 'E-Mail': 'a', dob: 'b', adobe: 'c', password: 'd', contraseña: 'e' } },
    ];
    expect(lineFor({ args, redact: ['email', 'DOB', 'CONTRASEÑA'] }).args).toEqual([
      { user: { 'E-Mail': MASK, dob: MASK, adobe: 'c', password: MASK, contraseña: MASK } },
    ]);
  });

  it('reaches six levels down and into a cycle, and changes no argument', () => {
    const inner = { Token: SECRET };
    const arg = { a: { b: [{ c: { d: { e: inner } } }] } };
    inner.back = arg;
    const before = structuredClone(arg);
    expect(lineFor({ args: [arg] }).args[0].a.b[0].c.d.e).toEqual({
      Token: MASK,
      back: '[Circular]',
    });
    expect(arg).toEqual(before);
  });

  it.each([
    ['a Map', new Map([['Password', SECRET]])],
    ['Headers', new Headers({ 'x-api-key': SECRET })],
    ['URLSearchParams', new URLSearchParams({ token: SECRET })],
    ['raw headers', ['Host', 'localhost', 'Cookie', SECRET]],
    ['pairs', [['x-api-key', SECRET]]],
    ['a name and a value', { value: SECRET, name: 'DB_PASSWORD' }],
    ['what toJSON gives', { toJSON: () => ({ password: SECRET }) }],
    ['a URL', new URL(`https://ann:${SECRET}@example.com/?token=${SECRET}`)],
    ['a boxed string', Object(`password=${SECRET}`)],
  ])('looks into %s', (_, arg) => {
    const { text } = lineFor({ args: [arg] });
    expect(text).toContain(MASK);
    expect(text).not.toContain(SECRET);
  });

  it('never lets a secret through, however it is nested', () => {
    const nestings = fc.constantFrom(
      (inner) => ({ inner }),
      (inner) => [0, inner],
      (inner) => new Map([['inner', inner]]),
      (inner) => new Map([[inner, 1]]),
      (inner) => new Set([inner]),
      (inner) => ({ toJSON: () => inner }),
      (inner) => new Error('outer', { cause: inner }),
      (inner) => new AggregateError([inner]),
    );
    const keys = fc.mixedCase(fc.constantFrom('password', 'apikey', 'pin', 'authorization'));
    const property = fc.property(fc.array(nestings, { maxLength: 12 }), keys, (nests, key) => {
      const value = nests.reduce((inner, nest) => nest(inner), { [key]: SECRET });
      expect(lineFor({ args: [value] }).text).not.toContain(SECRET);
      expect(lineFor({ error: value }).text).not.toContain(SECRET);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('masking by position', () => {
  it('hides those arguments, wherever else they turn up', () => {
    const options = { args: true, result: true, redact: [1, 5] };
    const { service, lines } = setUp(options, (_, password) => `set to ${password}.`);
    expect(service.run({ copy: SECRET }, SECRET, 3)).toBe(`set to ${SECRET}.`);
    expect(lines).toMatchObject([{ args: [{ copy: MASK }, MASK, 3], result: `set to ${MASK}.` }]);
  });

  it.each([4111111111111111, 4111111111111111n])('hides %o, which is no string', (card) => {
    const { service, lines } = setUp({ result: true, redact: [0] }, () => ({ card, cents: 1250 }));
    service.run(card);
    expect(lines[0].result).toEqual({ card: MASK, cents: 1250 });
  });
});

describe('masking in text', () => {
  it.each([
    [`sent Bearer ${SECRET} twice`, `sent Bearer ${MASK} twice`],
    ['sent Basic YW5uOmh1bnRlcjI= twice', `sent Basic ${MASK} twice`],
    ['bad eyJhbGciOiJub25lIn0.eyJhIjoxfQ.c2ln here', `bad ${MASK} here`],
    ['postgres://ann:p@ss@db/shop', `postgres://${MASK}@db/shop`],
    [`/items?page=2&api_key=${SECRET}&sort=up`, `/items?page=2&api_key=${MASK}&sort=up`],
    [`Host: a\r\nCookie: id=${SECRET}; b=2\r\nAge: 1`, `Host: a\r\nCookie: ${MASK}\r\nAge: 1`],
    ['{"name":"ann","password":"a\\"b c","age":3}', `{"name":"ann","password":${MASK},"age":3}`],
    [
      JSON.stringify({ auth: { id: 1, keys: [SECRET] }, age: 3 }, null, 1),
      `{\n "auth": ${MASK}\n },\n "age": 3\n}`,
    ],
    [`secrets:\n  db: ${SECRET}\nage: 3`, `secrets:${MASK}\nage: 3`],
    ['bad token: {\n    at parse (a.js)', `bad token: ${MASK}\n    at parse (a.js)`],
    [`user[password]=${SECRET}`, `user[password]=${MASK}`],
    ['-----BEGIN EC PRIVATE KEY-----\nMHcC\n', `-----BEGIN EC PRIVATE KEY-----${MASK}`],
  ])('turns %j into %j', (text, masked) => {
    expect(lineFor({ args: [text] }).args).toEqual([masked]);
  });

  it.each([
    'Basic validation failed',
    'TokenExpiredError: jwt expired',
    'https://example.com/a@b?page=2',
    'the password is wrong',
  ])('leaves %j', (text) => {
    expect(lineFor({ args: [text] }).args).toEqual([text]);
  });

  it.each([
    ['a known secret', SECRET],
    ['the password of a URL', `db://a:${SECRET}@host`],
  ])('shows no part of %s that straddles the cut', (_, tail) => {
    const { text } = lineFor({ args: [SECRET, `${'.'.repeat(987)}${tail}....`], redact: [0] });
    expect(text).not.toContain('hunt');
  });
});
