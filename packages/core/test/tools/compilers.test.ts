import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformFile } from '@swc/core';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { binOf, fixture, node, scratchFolder } from '../support/processes.js';

const tsc = (flags) => async (source) => {
  const strictly = '--ignoreConfig --strict --skipLibCheck --target es2022 --module nodenext';
  await node(binOf('typescript', 'bin/tsc'), ...strictly.split(' '), ...flags, source);
};

const tscWithTslib = (flags, helper) => async (source, output) => {
  await tsc(['--importHelpers', ...flags])(source);
  expect(readFileSync(output, 'utf8')).toMatch(RegExp(`import {.* ${helper}\\b.*} from "tslib"`));
};

const LEGACY = ['--experimentalDecorators', '--emitDecoratorMetadata'];

const swc = (transform) => async (source, output) => {
  const parser = { syntax: 'typescript', decorators: true };
  const { code } = await transformFile(source, { jsc: { target: 'es2022', parser, transform } });
  writeFileSync(output, code);
};

const esbuild = (experimentalDecorators) => (source, outfile) =>
  build({
    entryPoints: [source],
    outfile,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    tsconfigRaw: { compilerOptions: { experimentalDecorators } },
  });

it.each([
  ['tsc, standard', tsc([])],
  ['tsc, legacy', tsc(LEGACY)],
  ['tsc, standard, with tslib', tscWithTslib([], '__esDecorate')],
  ['tsc, legacy, with tslib', tscWithTslib(LEGACY, '__decorate')],
  ['swc, standard', swc({ decoratorVersion: '2022-03' })],
  ['swc, legacy', swc({ legacyDecorator: true, decoratorMetadata: true })],
  ['esbuild, standard, minified', esbuild(false)],
  ['esbuild, legacy, minified', esbuild(true)],
])('gives one trace when compiled by %s', async (_compiler, compile) => {
  const folder = scratchFolder();
  const [source, output] = [join(folder, 'traced.ts'), join(folder, 'traced.js')];
  copyFileSync(fixture('traced.ts'), source);
  await compile(source, output);

  expect(JSON.parse(await node(output))).toEqual([
    'log false method create true',
    'static false method create true',
    'audit create undefined',
    'log true method place false tea',
    'commit tea 1',
    'audit place above',
    'log false method first false 7',
    'generic false method first false 7',
    'audit first undefined',
    'log false method count false',
    'audit count undefined',
    'read false getter placed false',
    'audit placed below',
    'tea 1',
    0,
    1,
    7,
    [
      { method: 'place', aspects: ['audit', 'log', 'tx'] },
      { method: 'get placed', aspects: ['audit', 'read'] },
      { method: 'first', aspects: ['audit', 'log', 'generic'] },
      { method: 'count', aspects: ['audit', 'log'] },
      { method: 'static create', aspects: ['audit', 'log', 'static'] },
    ],
  ]);
});
