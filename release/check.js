// Usage: node release/check.js [--update] [api] [docs] [tarballs] [git]
// Checks the built packages as their users will meet them. With no name, it runs every check but
// `docs`, which `git` includes.
import { parseArgs } from 'node:util';
import { checkApi } from './api-reports.js';
import { checkDocs } from './doc-examples.js';
import { checkGitInstall } from './git-install.js';
import { checkTarballs } from './tarballs.js';

const CHECKS = {
  api: checkApi,
  docs: checkDocs,
  tarballs: checkTarballs,
  git: checkGitInstall,
};

const DEFAULT = Object.keys(CHECKS).filter((name) => name !== 'docs');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { update: { type: 'boolean' } },
});

for (const name of positionals.length > 0 ? positionals : DEFAULT) {
  if (!Object.hasOwn(CHECKS, name)) {
    throw new Error(`No check is named ${name}. Known: ${Object.keys(CHECKS).join(', ')}`);
  }
  console.log(`${name}: ${await CHECKS[name](values)}`);
}
