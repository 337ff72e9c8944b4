import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Files by path. An object is written as JSON. */
type Files = Record<string, string | Buffer | object>;

/** Writes files to a folder that is removed when the test ends. */
export function scratch(files: Files): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'heddle #plugins% ')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), isRaw ? content : JSON.stringify(content));
  }
  return root;
}

export function link(target: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, 'junction');
}

/** The source of a plugin that has one aspect, of the plugin's own name. */
export function pluginSource(name: string): string {
  const aspect = `() => ({ name: '${name}', before() {} })`;
  return `{ name: '${name}', apiVersion: 1, aspects: { '${name}': ${aspect} } }`;
}

/** The files of a package that declares a plugin. */
export function pluginFiles(name: string, dir = `node_modules/${name}`): Files {
  return {
    [`${dir}/package.json`]: { name, heddle: { plugin: true } },
    [`${dir}/index.js`]: `module.exports = ${pluginSource(name)};`,
  };
}

export function dependingOn(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, '*']));
}
