import Module, { type LoadFnOutput } from 'node:module';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ownFile } from './own-files.js';
import { Transformer, type TransformSettings } from './transformer.js';

type Load = (url: string, context: object) => LoadFnOutput;

/** What Node has, and its types lack. */
interface Internals {
  readonly prototype: {
    readonly exports: unknown;
    _compile(source: string, file: string, format?: string): unknown;
  };
  readonly _extensions: Record<string, unknown>;
  registerHooks(hooks: { load(url: string, context: object, next: Load): LoadFnOutput }): void;
}

const internals = Module as unknown as Internals;

/**
 * The first release of each line whose `registerHooks` is sound. Before it, any load hook takes
 * `require.cache` from imported CommonJS, and fails beside a hook from `module.register`.
 */
const SOUND_FROM: Record<number, readonly [minor: number, patch: number]> = {
  22: [22, 3],
  24: [11, 1],
  25: [1, 0],
};

function hasSoundHooks(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split('.').map(Number);
  const first = SOUND_FROM[major];
  return first ? (minor - first[0] || patch - first[1]) >= 0 : major > 25;
}

/** @param onBypass Runs after `require()` has loaded an ES module whose imports passed no hook. */
export function addHooks(settings: TransformSettings, onBypass: () => void): void {
  const transformer = new Transformer(settings);
  const isInThread = hasSoundHooks();
  if (isInThread) {
    internals.registerHooks({
      load(url, context, next) {
        const selected = transformer.select(url);
        const loaded = next(url, context);
        return selected && !awaitsCompiler(url, loaded)
          ? transformer.afterLoad(url, loaded)
          : loaded;
      },
    });
  } else Module.register(pathToFileURL(ownFile('hooks.js')), { data: settings });

  // tsx and ts-node hand their CommonJS straight to this method, past any hook.
  const { prototype } = internals;
  const compile = prototype._compile;
  let isRewriting = false;
  prototype._compile = function (source, file, format, ...rest) {
    // The parser is an ES module too, and is loaded by the first rewrite.
    if (isRewriting) return compile.call(this, source, file, format, ...rest);
    isRewriting = true;
    let woven: ReturnType<Transformer['transform']>;
    try {
      woven = transformer.transform(file, source, format) ?? { source, format };
    } finally {
      isRewriting = false;
    }
    const result = compile.call(this, woven.source, file, woven.format, ...rest);
    if (!isInThread && (woven.format === 'module' || isNamespace(this.exports))) onBypass();
    return result;
  };
}

function isNamespace(value: unknown): boolean {
  return process.getBuiltinModule('node:util').types.isModuleNamespaceObject(value);
}

/** A compiler in `require.extensions`, such as ts-node, gets the source after the load hooks. */
function awaitsCompiler(url: string, { format }: LoadFnOutput): boolean {
  if (/^(commonjs$|module)/.test(format ?? '')) return false;
  const extension = extname(new URL(url).pathname);
  return extension !== '.js' && extension in internals._extensions;
}
