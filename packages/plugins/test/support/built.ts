import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const packageDir = fileURLToPath(new URL('../..', import.meta.url));

export function node(cwd: string, ...args: string[]) {
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
}

/** Brings the builds of some packages up to date. After `npm run build` it has nothing to do. */
export function build(...names: string[]): void {
  const packages = names.map((name) => `@heddle/${name}`);
  const { status, stdout, stderr } = node(packageDir, '../../scripts/build.js', ...packages);
  if (status !== 0) throw new Error(`The build failed:\n${stdout}${stderr}`);
}
