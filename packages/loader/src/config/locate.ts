import type { Dirent } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { existsSync, readdirSync, realpathSync } from '../node/fs.js';
import { type Glob, readGlob } from './glob.js';
import { globsOf, invalidConfig, placeOf, type RuleScope } from './rule.js';
import { type FileSet, type Selection, Selector } from './selection.js';

/** Finds the files of each rule on disk. Throws if a glob selects none. */
export function locate(config: string, rules: readonly RuleScope[], read = readGlob): Selection {
  const sets = rules.map((rule, index) => locateRule(config, rule, placeOf(config, index), read));
  return { config, sets };
}

function locateRule(
  config: string,
  rule: RuleScope,
  place: string,
  read: (glob: string) => Glob,
): FileSet {
  const patternOf = (glob: string) => read(glob).pattern;
  const folder = rule.package ? findPackage(config, rule.package) : dirname(config);
  const globs = globsOf(rule);
  const set = {
    package: rule.package,
    folder,
    include: globs.map(patternOf),
    exclude: [rule.exclude ?? []].flat().map(patternOf),
  };
  if (folder === undefined) {
    if (rule.optional) return set;
    throw invalidConfig(place, `the package "${rule.package}" is not installed.`);
  }
  for (const glob of globs) {
    const { pattern, base, hasWildcard } = read(glob);
    const selector = new Selector({ config, sets: [{ ...set, include: [pattern] }] });
    if (hasSelectedFile(join(folder, base), selector)) continue;
    const rest = set.exclude.length > 0 ? ' that "exclude" leaves in' : '';
    const isFolder = !hasWildcard && entriesOf(join(folder, base)) !== undefined;
    const hint = isFolder ? ' It is a folder: end the glob with /** to select its files.' : '';
    throw invalidConfig(
      place,
      `${JSON.stringify(glob)} matches no file in ${folder}${rest}.${hint}`,
    );
  }
  return set;
}

function findPackage(config: string, name: string): string | undefined {
  // The slash keeps a package such as `events` apart from Node's module of that name.
  const stores = createRequire(config).resolve.paths(`${name}/`) ?? [];
  const folder = stores
    // pnpm keeps the dependencies of dependencies out of sight.
    .flatMap((store) => [join(store, name), join(store, '.pnpm/node_modules', name)])
    .find((each) => existsSync(join(each, 'package.json')));
  return folder && realpathSync(folder);
}

function hasSelectedFile(base: string, selector: Selector): boolean {
  if (!existsSync(base)) return false;
  // Node names a module by its real path, so links are not followed below here.
  const start = realpathSync(base);
  const folders = [start];
  for (const folder of folders) {
    const entries = entriesOf(folder);
    if (!entries && selector.select(folder) && folder === start) return true;
    for (const entry of entries ?? []) {
      const path = join(folder, entry.name);
      if (entry.isFile() && selector.select(path)) return true;
      if (entry.isDirectory() && !['node_modules', '.git'].includes(entry.name)) folders.push(path);
    }
  }
  return false;
}

/** Returns `undefined` for a file, and for a folder that may not be read. */
function entriesOf(folder: string): Dirent[] | undefined {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return undefined;
  }
}
