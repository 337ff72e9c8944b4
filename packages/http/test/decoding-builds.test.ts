import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

const cwd = join(import.meta.dirname, '..');
const node = async (...args) => (await promisify(execFile)(process.execPath, args, { cwd })).stdout;

const IMPORT = "import { text } from '@heddle/http';";
const DECODE = `
  const headers = new Headers({ 'content-type': 'text/plain; charset=shift_jis' });
  console.log(text.decode(Uint8Array.of(0x93, 0xfa), { headers }));`;

it.each([
  ['module', IMPORT],
  ['commonjs', "const { text } = require('@heddle/http');"],
])('decodes text in the %s build', async (type, start) => {
  expect(await node(`--input-type=${type}`, '--eval', start + DECODE)).toBe('日\n');
});

it('decodes text under Jest, with no transform', async () => {
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const config = JSON.stringify({ testRegex: '\\.jest\\.cjs$', roots: ['test'], transform: {} });
  const report = JSON.parse(await node(jest, '--json', '--config', config));
  expect(report).toMatchObject({ success: true, numPassedTests: 3 });
}, 90_000);

it('decodes text in a bundle for browsers, which holds no tables of charsets', async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: IMPORT + DECODE, resolveDir: cwd },
    platform: 'browser',
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((file) => file.includes('multi-byte'))).toEqual([]);
  expect(await node('--eval', outputFiles[0].text)).toBe('日\n');
});
