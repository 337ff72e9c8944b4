// What all hosts share: it selects a build's inputs, rewrites them, and audits the build.
import { extname, isAbsolute } from 'node:path';
import { locate } from '../config/locate.js';
import { readScopes } from '../config/read-scopes.js';
import { type Selected, type Selection, Selector, withoutFolders } from '../config/selection.js';
import { existsSync, readFileSync, realpathSync } from '../node/fs.js';
import { ownFile } from '../node/own-files.js';
import { toCode } from '../rewrite/editor.js';
import { isRewritten, rewrite } from '../rewrite/rewrite.js';
import { incomplete } from '../weaving/ledger.js';
import { CHECK, checkLoads } from './check-loads.js';
import { dependenciesOf, packageOf } from './dependencies.js';
import { hashOf } from './hash.js';
import { type Edited, editedFrom, SCRIPT, type Script } from './script.js';
import { specifierOf } from './specifier.js';

export interface WeaveOptions {
  /** The file that the woven module imports its opening function from. Default: runtime.js. */
  readonly runtime?: string;
  /** Whether the host takes the output for an ES module. Default: the name and the syntax tell. */
  readonly isModule?: boolean | undefined;
  /** The output is for a dev server or a test runner on this machine. Default: `false`. */
  readonly isServed?: boolean;
  /** The file that the woven module imports the config's list from. Default: the config. */
  readonly config?: string | undefined;
  /** For a host that loads modules on demand, and more than once. It changes with the source. */
  readonly revision?: string;
  /** CommonJS runs the config only once it has something to advise. Default: `false`. */
  readonly opensLate?: boolean;
}

/** What a host has seen of a build that has ended. */
export interface Inputs {
  /** The paths of the modules that did not come out of `weave`. */
  readonly unwoven: Iterable<string>;
  /** What the host has left for run time to import: bare specifiers, and absolute paths. */
  readonly external: Iterable<string>;
}

/** What the user of a host can do about each of these. */
export type Remedies = Record<keyof Inputs, string>;

const RUNTIME = ownFile('runtime.js');
/** These hold functions too, which another plugin compiles to a shape of its own. */
const COMPONENT = /\.(vue|svelte|astro)$/;

const engines = new Map<string, { readonly text: string; readonly engine: Engine }>();

/** The engine for a config as it is now on disk. The config is read, and never run. */
export function engineFor(config: string): Engine {
  const text = readFileSync(config, 'utf8');
  const known = engines.get(config);
  if (known?.text === text) return known.engine;
  const engine = new Engine(locate(config, readScopes(config, text)));
  engines.set(config, { text, engine });
  return engine;
}

export class Engine {
  readonly config: string;
  /** Changes with what the config selects. It belongs in the key of any cache of modules. */
  readonly key: string;
  /** The names of the packages that the config selects. */
  readonly packages: readonly string[];
  readonly #selection: Selection;
  readonly #shipped: Selection;
  readonly #selector: Selector;

  constructor(selection: Selection) {
    this.config = selection.config;
    this.key = hashOf(selection);
    this.packages = selection.sets.flatMap((set) => set.package ?? []);
    this.#selection = selection;
    this.#shipped = withoutFolders(selection);
    this.#selector = new Selector(selection);
  }

  /** Whether a file is a script that the config selects. */
  selects(file: string): boolean {
    return SCRIPT.test(file) && this.#select(file) !== undefined;
  }

  #select(file: string): Selected | undefined {
    if (!isAbsolute(file)) return undefined;
    // A host may keep the links in a path, and the selection knows a file by its real one.
    return this.#selector.select(existsSync(file) ? realpathSync.native(file) : file);
  }

  /** Whether the code of a selected file has come out of `weave`. */
  hasWoven(file: string, code: string): boolean {
    return isRewritten(code, this.#select(file) as Selected);
  }

  /** Rewrites a file that `selects` has taken. The input may hold JSX, but no types. */
  weave(file: string, input: Script, options: WeaveOptions = {}): Edited {
    const { runtime = RUNTIME, isModule = isModuleByName(file), isServed = false } = options;
    const output = rewrite(input.code, {
      ...(this.#select(file) as Selected),
      isModule,
      imports: {
        runtime: specifierOf(runtime, file),
        config: specifierOf(options.config ?? this.config, file),
        revision: options.revision,
        selection: isServed ? this.#selection : this.#shipped,
        opensLate: options.opensLate,
      },
    });
    return editedFrom(output, file, input);
  }

  /** For a dev server. Returns `undefined` unless Node may load a selected module for this one. */
  checkLoads(file: string, code: string): Edited | undefined {
    if (file === this.config || !(SCRIPT.test(file) || COMPONENT.test(file))) return undefined;
    const output = checkLoads(code, this.packages, this.selects(file));
    output?.append(`
      ;import { ${CHECK} as ${CHECK}Loads } from ${toCode(specifierOf(RUNTIME, file))};
      import ${CHECK}Config from ${toCode(specifierOf(this.config, file))};
      function ${CHECK}(loaded) {
        ${CHECK}Loads(() => ${CHECK}Config, ${toCode(this.#selection)});
        return loaded;
      }`);
    return output && editedFrom(output, file, { code });
  }

  /** Throws if the build has left out the advice of something that the config selects. */
  audit({ unwoven, external }: Inputs, remedies: Remedies): void {
    const problems: string[] = [];
    for (const file of unwoven) {
      const isComponent = COMPONENT.test(file);
      const selected = isComponent || SCRIPT.test(file) ? this.#select(file) : undefined;
      const remedy = isComponent ? 'Only scripts can be: put it in `exclude`.' : remedies.unwoven;
      if (selected) problems.push(`${selected.module} is selected, but was not woven. ${remedy}`);
    }
    for (const specifier of new Set(external)) {
      const problem = this.#problemWithExternal(specifier);
      if (problem) problems.push(`${problem} ${remedies.external}`);
    }
    if (problems.length > 0) throw incomplete(problems);
  }

  #problemWithExternal(specifier: string): string | undefined {
    const name = packageOf(specifier);
    if (name === undefined) {
      const selected = (SCRIPT.test(specifier) || !extname(specifier)) && this.#select(specifier);
      return selected ? `${selected.module} is selected, but is external.` : undefined;
    }
    if (this.packages.length === 0) return undefined;
    if (this.packages.includes(name)) return `${name} is selected, but is external.`;
    const needed = dependenciesOf(name, this.config);
    const selected = this.packages.find((each) => needed.has(each));
    return selected && `${name} is external, and depends on ${selected}, which is selected.`;
  }
}

function isModuleByName(file: string): boolean | undefined {
  return file.endsWith('.mjs') ? true : file.endsWith('.cjs') ? false : undefined;
}
