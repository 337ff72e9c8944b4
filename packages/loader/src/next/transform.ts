// What becomes of one script of a Next.js application, in one layer.
import { relative, sep } from 'node:path';
import { HeddleError } from '@heddle/core';
import type MagicString from 'magic-string';
import type { Engine } from '../build/engine.js';
import { hashOf } from '../build/hash.js';
import { editedFrom, type Script, withMap } from '../build/script.js';
import { specifierOf } from '../build/specifier.js';
import { stripTypes } from '../build/strip-types.js';
import { ownFile } from '../node/own-files.js';
import { hasDirective } from '../rewrite/directives.js';
import { Editor, toCode } from '../rewrite/editor.js';
import { parseEither } from '../rewrite/parse.js';
import { unparsable } from '../rewrite/rewrite.js';
import { loadedTooEarly } from '../weaving/current.js';
import type { ConfigModule } from './config-modules.js';
import type { LoaderOptions } from './loader-options.js';
import { answerDenials } from './route-handlers.js';
import { runOnce } from './run-once.js';

/** In `'ssr'`, Node renders client components. */
export type Layer = LoaderOptions['runtime'] | 'ssr';

interface Input {
  readonly file: string;
  readonly source: string;
  readonly root: string;
  readonly layer: Layer;
  readonly engine: Engine;
  readonly shared: ReadonlyMap<string, ConfigModule>;
}

const RUNTIME = ownFile('next-runtime.js');
const CONVENTION = /^(?:src\/)?app\/(?:.*\/)?(route|layout|page)\.[^/]+$/;

/** Returns `undefined` for a script that stays as it is. */
export function transform(input: Input): Script | undefined {
  const { file, source, root, layer, engine, shared } = input;
  const name = relative(root, file).replaceAll(sep, '/');
  const isSelected = engine.selects(file);
  const role = layer === 'node' ? CONVENTION.exec(name)?.[1] : undefined;
  const once = shared.get(file);
  if (file === engine.config && layer !== 'node') throw misplacedConfig(name);
  if (!isSelected && !role && !once?.isPlain) return undefined;
  if (isSelected && once) throw loadedTooEarly([name]);

  let { script, isClient, isActions } = read(file, source, name);
  if (isClient || (layer === 'browser' && !isActions)) return undefined;
  if (layer === 'edge') throw onEdge(name);

  const runtime = specifierOf(RUNTIME, file);
  const edited = (output: MagicString) => withMap(editedFrom(output, file, script));
  if (once?.isPlain) return edited(runOnce(script.code, once.revision, runtime));
  if (isSelected) {
    // In the browser, Next keeps only the ids of actions. Those depend on the woven signatures.
    const config = layer === 'node' ? undefined : RUNTIME;
    const options = { runtime: RUNTIME, config, revision: hashOf(source) };
    script = withMap(engine.weave(file, script, options));
  }
  if (role === 'route') return edited(answerDenials(script.code, runtime));
  if (!role) return script;
  return edited(offerConfig(script.code, specifierOf(engine.config, file), runtime));
}

function read(file: string, source: string, name: string) {
  try {
    const script = stripTypes(file, source);
    const program = parseEither(script.code, true);
    const [isClient, isActions] = ['use client', 'use server'].map((it) =>
      hasDirective(program, it),
    );
    return { script, isClient, isActions };
  } catch (error) {
    throw unparsable(name, error);
  }
}

function offerConfig(source: string, config: string, runtime: string): MagicString {
  const editor = new Editor(source);
  const { handle } = editor;
  return editor.finish([
    `import ${handle}Config from ${toCode(config)};`,
    `import { offerConfig as ${handle} } from ${toCode(runtime)};`,
    `${handle}(${handle}Config);`,
  ]);
}

function misplacedConfig(name: string): HeddleError {
  return new HeddleError(
    'HEDDLE_UNSUPPORTED_RUNTIME',
    `${name} is imported by a client component, or by code for the Edge runtime. It may hold ` +
      'secrets, and runs only on the server. Move what that code needs to another module.',
  );
}

function onEdge(name: string): HeddleError {
  return new HeddleError(
    'HEDDLE_UNSUPPORTED_RUNTIME',
    `${name} is selected for weaving, but is built for the Edge runtime, where Heddle cannot run. ` +
      "Set `runtime` to 'nodejs' in the route, page or middleware that uses it.",
  );
}
