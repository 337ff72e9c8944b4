// Packs the plugin, and installs it with npm as its users would. Every other package comes from a
// copy of what the workspace has installed, so nothing is fetched.
import { execSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const plugin = fileURLToPath(new URL('..', import.meta.url));
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'heddle-plugin-validate-')));
const app = join(scratch, 'app');

// `npm test` hands its own settings down, which are not those of the scratch application.
const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name));
const env = {
  ...Object.fromEntries(inherited),
  npm_config_cache: join(scratch, 'npm-cache'),
  npm_config_offline: 'true',
  npm_config_update_notifier: 'false',
};
const run = (command, cwd) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const manifestOf = (dir) => JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));

/** Copies out what a package needs, as `name → folder`, in the state in which it is published. */
function stageNeedsOf(dir, staged = {}) {
  const { dependencies, peerDependencies } = manifestOf(dir);
  for (const name of Object.keys({ ...dependencies, ...peerDependencies })) {
    if (staged[name]) continue;
    const source = realpathSync(join(dir, 'node_modules', name));
    const copy = join(scratch, 'packages', name);
    const filter = (path) => basename(path) !== 'node_modules';
    cpSync(source, copy, { recursive: true, filter });
    const { scripts, devDependencies, ...manifest } = manifestOf(source);
    const text = JSON.stringify(manifest).replaceAll('workspace:^', `^${manifest.version}`);
    writeFileSync(join(copy, 'package.json'), text);
    staged[name] = `file:${copy}`;
    if (manifest.dependencies) stageNeedsOf(source, staged);
  }
  return staged;
}

const MAIN = `
  class Prices {
    runs = 0;
    async find(id) { this.runs += 1; return id * 2; }
  }
  discoverPlugins({ from: '.' }).then(async (registry) => {
    const validate = (value) => (value > 0 ? { value } : { issues: [{ message: 'too small' }] });
    const positive = { '~standard': { version: 1, vendor: 'app', validate } };
    const config = [{ use: 'validate', pointcut: 'find*', options: { args: [positive] } }];
    const prices = weave(new Prices(), registry.aspects(config));
    const found = await prices.find(1);
    const invalid = await prices.find(0).catch((error) => error.code);
    let refusal;
    try {
      registry.plugins[0].aspects.validate({ args: [String] });
    } catch (error) {
      refusal = error;
    }
    console.log(JSON.stringify({
      plugins: registry.plugins.map(({ name }) => name),
      found,
      invalid,
      runs: prices.runs,
      explained: explain(prices),
      isHeddleError: refusal instanceof HeddleError,
      isFromAnotherCore: refusal.constructor !== HeddleError,
    }));
  });
`;
const APPLICATIONS = {
  'main.mjs': `
    import { explain, HeddleError, weave } from '@heddle/core';
    import { discoverPlugins } from '@heddle/plugins';`,
  'main.cjs': `
    const { explain, HeddleError, weave } = require('@heddle/core');
    const { discoverPlugins } = require('@heddle/plugins');`,
};

let packed: string[];

beforeAll(() => {
  run('node ../../scripts/build.js heddle-plugin-validate', plugin);
  const [tarball] = JSON.parse(run(`npm pack --json "${plugin}"`, scratch));
  packed = tarball.files.map(({ path }) => path);

  const dependencies = { ...stageNeedsOf(plugin), [tarball.name]: `file:../${tarball.filename}` };
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, dependencies }));
  run('npm install --install-links --strict-peer-deps --no-audit --no-fund', app);

  // npm shares a peer. A second copy comes of linked packages, bundles and forced installs.
  const core = 'node_modules/@heddle/core';
  cpSync(join(app, core), join(app, 'node_modules', tarball.name, core), { recursive: true });
}, 180_000);

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe('the published plugin', () => {
  it('holds its code, types and README, and no more', () => {
    expect(packed).toEqual(
      expect.arrayContaining(['README.md', 'dist/index.js', 'dist/index.d.ts']),
    );
    expect(packed.filter((path) => !/^dist\/[\w-]+\.(js|d\.ts)$/.test(path)).sort()).toEqual([
      'README.md',
      'package.json',
    ]);
  });

  it.each(Object.keys(APPLICATIONS))(
    'is discovered and run by %s, beside a second core',
    (main) => {
      writeFileSync(join(app, main), APPLICATIONS[main] + MAIN);
      expect(JSON.parse(run(`node ${main}`, app))).toEqual({
        plugins: ['heddle-plugin-validate'],
        found: 2,
        invalid: 'VALIDATE_BAD_ARGUMENT',
        runs: 1,
        explained: [{ method: 'find', aspects: ['validate'] }],
        isHeddleError: true,
        isFromAnotherCore: true,
      });
    },
  );
});
