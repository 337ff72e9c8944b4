import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { TransformOptions } from 'oxc-transform';
import type { Script } from './script.js';
import { specifierOf } from './specifier.js';

// Most hosts compile TypeScript themselves, so these load when they are first needed.
const load = createRequire(import.meta.url);

/** Compiles TypeScript by the nearest tsconfig.json. It leaves JSX and standard decorators. */
export function stripTypes(file: string, source: string): Script {
  if (!/\.[cm]?tsx?$/.test(file)) return { code: source };
  const { transformSync }: typeof import('oxc-transform') = load('oxc-transform');
  const { code, map, errors, helpersUsed } = transformSync(file, source, optionsFor(file));
  const error = errors.find(({ severity }) => String(severity) === 'Error');
  if (error) throw new SyntaxError(error.codeframe ?? error.message);
  // The helpers are a dependency of this package, and the application may not see them.
  const linked = Object.values(helpersUsed).reduce((text, helper) => {
    const specifier = JSON.stringify(specifierOf(load.resolve(helper), file));
    return text.replace(JSON.stringify(helper), () => specifier);
  }, code);
  return { code: linked, map: JSON.stringify(map) };
}

function optionsFor(file: string): TransformOptions {
  const { getTsconfig }: typeof import('get-tsconfig') = load('get-tsconfig');
  const given = getTsconfig(dirname(file))?.config.compilerOptions ?? {};
  return {
    sourcemap: true,
    jsx: 'preserve',
    // The host could compile these decorators too, but their metadata needs the types.
    decorator: {
      legacy: given.experimentalDecorators,
      emitDecoratorMetadata: given.emitDecoratorMetadata,
      strictNullChecks: given.strictNullChecks ?? false,
    },
    typescript: {
      onlyRemoveTypeImports: given.verbatimModuleSyntax,
      removeClassFieldsWithoutInitializer: given.useDefineForClassFields === false,
    },
  };
}
