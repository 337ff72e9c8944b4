const { json, text } = require('@heddle/http');

const head = (type) => ({ headers: new Headers({ 'content-type': type }) });

test('decodes the bytes that fetch gives', async () => {
  const body = new Uint8Array(await new Response('"é"').arrayBuffer());
  expect(json.decode(body, head('application/json'))).toBe('é');
});

test('decodes a charset of several bytes', () => {
  expect(text.decode(Buffer.of(0x93, 0xfa), head('text/plain; charset=shift_jis'))).toBe('日');
});

test('refuses bytes that do not fit', () => {
  expect(() => text.decode(Buffer.of(0xff), head('text/plain'))).toThrow('do not fit');
});
