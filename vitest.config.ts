import { join } from 'node:path';
import { transform } from '@swc/core';
import { defineConfig, type Plugin } from 'vitest/config';
import { SkipReporter } from './scripts/skip-reporter.js';
import { suitesLackingSqlite } from './scripts/sqlite-suites.js';
import { entryPoints, root } from './scripts/workspace.js';

/** Tests import `@heddle/*` from source, so they need no build and their stacks are exact. */
const alias = entryPoints().map(({ dir, specifier, files }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: join(dir, files.import.replace('dist/esm', 'src').replace(/\.js$/, '.ts')),
}));

/** Vite's own transform leaves standard decorators in place, which Node 20 cannot run. */
function swc(decorators: 'standard' | 'legacy'): Plugin {
  const mode =
    decorators === 'legacy'
      ? { legacyDecorator: true, decoratorMetadata: true }
      : { decoratorVersion: '2022-03' as const };
  return {
    name: 'swc',
    transform: (code, filename) =>
      filename.endsWith('.ts')
        ? transform(code, {
            filename,
            sourceMaps: true,
            jsc: {
              target: 'es2022',
              parser: { syntax: 'typescript', decorators: true },
              transform: mode,
            },
          })
        : undefined,
  };
}

const lacking = suitesLackingSqlite();

function project(
  name: string,
  decorators: 'standard' | 'legacy',
  test: { exclude?: string[]; [key: string]: unknown },
) {
  const exclude = ['**/node_modules/**', ...lacking, ...(test.exclude ?? [])];
  return {
    oxc: false as const,
    plugins: [swc(decorators)],
    resolve: { alias },
    test: {
      name,
      testTimeout: 30_000,
      hookTimeout: 60_000,
      execArgv: ['--expose-gc'],
      ...test,
      exclude,
    },
  };
}

/** Runs the tests of @heddle/nestjs on the version of Nest that a folder has installed. */
function nestProject(major: number, folder: string) {
  const importer = join(root, folder, 'package.json');
  const nest: Plugin = {
    name: 'nest',
    enforce: 'pre',
    resolveId(id) {
      return /^(@nestjs\/|nestjs-|typeorm$)/.test(id) ? this.resolve(id, importer) : undefined;
    },
  };
  const base = project(`NestJS ${major}`, 'legacy', {
    // The example has Nest 12 itself, and runs on that with the other packages.
    include: [NEST_TESTS, ...(major < 12 ? ['examples/nestjs/test/{app,loans}.test.ts'] : [])],
    env: { NEST_MAJOR: String(major) },
  });
  return { ...base, plugins: [...base.plugins, nest] };
}

const NEST_TESTS = 'packages/nestjs/test/*.nest.test.ts';
const JOB_TESTS = 'test/jobs/*.test.ts';

const core = {
  include: ['packages/core/test/**/*.test.ts'],
  exclude: ['**/tools/**', '**/*.legacy.test.ts'],
};

export default defineConfig({
  test: {
    reporters: ['default', new SkipReporter()],
    projects: [
      project('packages', 'standard', {
        include: ['{packages,examples}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
        exclude: ['**/*.legacy.test.ts', NEST_TESTS, JOB_TESTS],
      }),
      // The queues need Node 22, on which scripts/check-versions.js runs this.
      ...(Number.parseInt(process.versions.node, 10) >= 22
        ? [project('job queues', 'standard', { include: [JOB_TESTS] })]
        : []),
      project('legacy decorators', 'legacy', {
        include: ['packages/core/test/decorators/*.test.ts', 'packages/*/test/**/*.legacy.test.ts'],
        exclude: ['**/*.standard.test.ts'],
      }),
      nestProject(10, 'packages/nestjs/test/nest-10'),
      nestProject(11, 'packages/nestjs/test/nest-11'),
      nestProject(12, 'packages/nestjs'),
      project('compiled chains', 'standard', {
        include: [
          'packages/{core,logging,telemetry}/test/*.test.ts',
          'packages/core/test/decorators/*',
        ],
        exclude: [...core.exclude, '**/inspection.test.ts'],
        setupFiles: ['packages/core/test/support/always-hot.ts'],
      }),
      project('closures', 'standard', {
        ...core,
        setupFiles: ['packages/core/test/support/codegen-off.ts'],
      }),
      project('code generation forbidden', 'standard', {
        ...core,
        execArgv: ['--expose-gc', '--disallow-code-generation-from-strings'],
      }),
    ],
  },
});
