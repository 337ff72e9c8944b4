// Finds the application's modules that load with the config: its pools, managers and annotations.
import { isBuiltin } from 'node:module';
import { dirname, relative } from 'node:path';
import type { ESTree } from 'meriyah';
import { hashOf } from '../build/hash.js';
import { SCRIPT } from '../build/script.js';
import { stripTypes } from '../build/strip-types.js';
import { invalidConfig } from '../config/rule.js';
import { readFileSync, statSync } from '../node/fs.js';
import { hasDirective } from '../rewrite/directives.js';
import { parseEither } from '../rewrite/parse.js';
import { unparsable } from '../rewrite/rewrite.js';
import { calleeOf, isFunction, textOf, walk } from '../rewrite/syntax.js';

/** The bundler's own, which knows the aliases. */
export type Resolve = (folder: string, specifier: string) => Promise<unknown>;

export interface ConfigModule {
  /** Changes with the module's source, and with that of all that it imports. */
  readonly revision: string;
  /** False if it is no script, or starts with a directive. Next compiles those in ways of its own. */
  readonly isPlain: boolean;
}

interface Found {
  readonly stamp: string;
  readonly hash: string;
  readonly isPlain: boolean;
  readonly imports: string[];
}

interface Search {
  readonly found: Map<string, Found>;
  readonly modules: Map<string, ConfigModule>;
  /** The imports that led nowhere: a file yet to be written, or a package that Turbopack leaves to Node. */
  readonly unresolved: Parameters<Resolve>[];
}

export const INSTALLED = /[\\/]node_modules[\\/]/;
const HEDDLE = /^(heddle(\/|$)|@heddle\/)/;
const DIRECTIVES = ['use client', 'use server', 'use cache'];

const searches = new Map<string, Promise<Search>>();

/** By their real paths, the config included. */
export async function configModules(config: string, resolve: Resolve) {
  const earlier = searches.get(config);
  const known = await earlier?.catch(() => undefined);
  if (known && (await isCurrent(known, resolve))) return known.modules;
  // The loader runs for many files at once, and one search serves them all.
  if (searches.get(config) === earlier) searches.set(config, search(config, resolve));
  return (await (searches.get(config) as Promise<Search>)).modules;
}

async function isCurrent({ found, unresolved }: Search, resolve: Resolve): Promise<boolean> {
  if ([...found].some(([file, { stamp }]) => stampOf(file) !== stamp)) return false;
  const targets = await Promise.all(unresolved.map((it) => resolve(...it).catch(() => undefined)));
  return targets.every((target) => typeof target !== 'string' || INSTALLED.test(target));
}

function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.size}`;
}

async function search(config: string, resolve: Resolve): Promise<Search> {
  const result: Search = { found: new Map(), modules: new Map(), unresolved: [] };
  const files = new Set([config]);
  for (const file of files) {
    const stamp = stampOf(file);
    const source = readFileSync(file, 'utf8');
    const imports: string[] = [];
    const program = SCRIPT.test(file) ? parse(file, source) : undefined;
    const isPlain = program !== undefined && !DIRECTIVES.some((it) => hasDirective(program, it));
    if (isPlain) refuseInlineDirectives(file, program);
    for (const specifier of program ? specifiersIn(program) : []) {
      if (isBuiltin(specifier) || HEDDLE.test(specifier)) continue;
      const target = await resolve(dirname(file), specifier).catch(() => undefined);
      if (typeof target !== 'string') result.unresolved.push([dirname(file), specifier]);
      else if (!INSTALLED.test(target)) imports.push(target.replace(/\?.*/, ''));
    }
    for (const target of imports) files.add(target);
    const hash = hashOf(relative(config, file), source);
    result.found.set(file, { stamp, hash, isPlain, imports });
  }
  for (const [file, { isPlain }] of result.found) {
    result.modules.set(file, { revision: revisionOf(file, result.found), isPlain });
  }
  return result;
}

function revisionOf(file: string, found: ReadonlyMap<string, Found>): string {
  const reached = new Set([found.get(file) as Found]);
  for (const { imports } of reached)
    for (const next of imports) reached.add(found.get(next) as Found);
  return hashOf(...[...reached].map(({ hash }) => hash));
}

function parse(file: string, source: string): ESTree.Program {
  try {
    return parseEither(stripTypes(file, source).code, true);
  } catch (error) {
    throw unparsable(file, error);
  }
}

/** Next would take the module's variables for those of a closure, and try to serialize them. */
function refuseInlineDirectives(file: string, program: ESTree.Program): void {
  walk(program, (node) => {
    const directive = isFunction(node) && DIRECTIVES.find((it) => hasDirective(node, it));
    if (!directive) return;
    throw invalidConfig(
      file,
      `the config imports this module, so it runs once in a process. A function under '${directive}' ` +
        'cannot. Move that function to a module that the config does not import.',
    );
  });
}

/** What loads with a module. The imports of a client component load in another layer. */
function specifiersIn(program: ESTree.Program): string[] {
  if (hasDirective(program, 'use client')) return [];
  const specifiers: (string | undefined)[] = [];
  walk(program, (node) => {
    if (node.type === 'CallExpression' && calleeOf(node) === 'require') {
      specifiers.push(
        node.arguments[0]?.type === 'Literal' ? textOf(node.arguments[0]) : undefined,
      );
    } else if (node.type !== 'ImportExpression' && 'source' in node) {
      specifiers.push(textOf(node.source));
    }
    return !isFunction(node);
  });
  return specifiers.filter((it) => it !== undefined);
}
