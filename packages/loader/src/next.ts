import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { checkOptions, HeddleError } from '@heddle/core';
import { describeType, isPlainObject, nameRule } from '@heddle/core/authoring';
import type { Compiler, Configuration } from 'webpack';
import { type Engine, engineFor } from './build/engine.js';
import { hashOf } from './build/hash.js';
import type { PluginOptions } from './build/options.js';
import { SCRIPT } from './build/script.js';
import { auditCompilations } from './build/webpack-audit.js';
import { findConfig } from './config/config-file.js';
import { INSTALLED } from './next/config-modules.js';
import type { LoaderOptions } from './next/loader-options.js';
import { ownFile } from './node/own-files.js';

export type { PluginOptions };

/** The settings of Next.js that are added to. */
interface Settings {
  readonly transpilePackages?: readonly string[];
  readonly serverExternalPackages?: readonly string[];
  readonly turbopack?: { readonly rules?: Readonly<Record<string, unknown>> };
  readonly webpack?: ((config: Configuration, context: WebpackContext) => Configuration) | null;
}

interface WebpackContext {
  readonly dir: string;
  readonly nextRuntime?: 'nodejs' | 'edge';
}

type Options = Omit<LoaderOptions, 'runtime'>;

const LOADER = ownFile('next-loader.js');
const GLOB = '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';
/** Woven modules import these by a path, which would lead nowhere from a bundle of the Pages Router. */
const RUNTIME_PACKAGES = ['heddle', '@heddle/loader', '@heddle/core'];
const CONDITIONS = { node: 'node', edge: 'edge-light', browser: 'browser' } as const;
const REMEDIES = {
  unwoven: 'Import it with no loaders before its name.',
  external: "Take it out of `serverExternalPackages` and webpack's `externals`.",
};

/**
 * Makes Next.js weave the modules that the Heddle config selects, on the server. It works with
 * webpack from Next 15 on, and with Turbopack from Next 16 on. It never runs the config.
 */
export function withHeddle<NextConfig extends object>(
  nextConfig: NextConfig,
  options: PluginOptions = {},
): NextConfig {
  checkOptions('withHeddle()', options, { config: nameRule });
  if (!isPlainObject(nextConfig)) {
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      `withHeddle(): expected the settings of Next.js as an object, but got ${describeType(nextConfig)}. ` +
        'If your config is a function, call withHeddle() inside it, on the object that it returns.',
    );
  }
  const {
    transpilePackages = [],
    serverExternalPackages = [],
    turbopack,
    webpack,
  } = nextConfig as Settings;
  const config = options.config ?? process.env.HEDDLE_CONFIG;
  const engine = engineIfReadable(config);
  engine?.audit({ unwoven: [], external: serverExternalPackages }, REMEDIES);
  const own: Options = { ...(config && { config }), packages: [...(engine?.packages ?? [])] };
  return {
    ...nextConfig,
    // Next leaves some packages to Node unless they are listed here.
    transpilePackages: [...transpilePackages, ...own.packages, ...RUNTIME_PACKAGES],
    ...(hasTurbopackConditions() && {
      turbopack: { ...turbopack, rules: rulesFor(own, turbopack?.rules) },
    }),
    webpack: (given: Configuration, context: WebpackContext) =>
      addLoader(webpack ? webpack(given, context) : given, context, own),
  };
}

function engineIfReadable(config: string | undefined): Engine | undefined {
  try {
    return engineFor(findConfig(process.cwd(), config));
  } catch {
    // `next start` needs no sources. In a build, the loader reports what is wrong with the config.
    return undefined;
  }
}

/** Before Next 16, a loader cannot be kept apart for the browser and for the Edge runtime. */
function hasTurbopackConditions(): boolean {
  const load = createRequire(import.meta.url);
  const paths = [dirname(process.argv[1] ?? '.'), process.cwd()];
  const { version } = load(load.resolve('next/package.json', { paths }));
  if (Number.parseInt(version, 10) >= 16) return true;
  if (!process.env.TURBOPACK) return false;
  throw new HeddleError(
    'HEDDLE_UNSUPPORTED_RUNTIME',
    `withHeddle(): the Turbopack of Next.js ${version} cannot weave. Leave out --turbopack, or use Next.js 16.`,
  );
}

function rulesFor(options: Options, rules: Readonly<Record<string, unknown>> = {}) {
  const own = Object.entries(CONDITIONS).map(([runtime, condition]) => ({
    condition: { all: [condition, { not: 'foreign' }] },
    loaders: [{ loader: LOADER, options: { ...options, runtime } }],
  }));
  // Turbopack stops at a rule that says what type a module has, so these come first.
  const { [GLOB]: same = [], ...others } = rules;
  return { [GLOB]: [own, same].flat(), ...others };
}

function addLoader(config: Configuration, { dir, nextRuntime }: WebpackContext, own: Options) {
  const runtime = nextRuntime === 'nodejs' ? 'node' : (nextRuntime ?? 'browser');
  const options = { ...own, runtime };
  const current = () => engineFor(findConfig(dir, own.config));
  const isWanted = (file: string) =>
    SCRIPT.test(file) &&
    (!INSTALLED.test(file) || (own.packages.length > 0 && current().selects(file)));
  config.module?.rules?.push({
    enforce: 'pre',
    resource: isWanted,
    // Each cache knows the options only by this name.
    use: { loader: LOADER, options, ident: `heddle-${hashOf(options)}` },
  });
  if (runtime === 'browser') return config;
  config.plugins?.push((compiler: Compiler) =>
    auditCompilations(compiler, current, LOADER, REMEDIES),
  );
  return config;
}
