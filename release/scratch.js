import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../scripts/workspace.js';

const TIME_LIMIT_MS = 20 * 60_000;

// The npm that runs this check would otherwise hand its settings on to the one that it starts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local)/.test(name),
  ),
);

/** An empty ES module project outside the checkout, which lasts until this process ends. */
export class Scratch {
  dir = mkdtempSync(join(tmpdir(), 'heddle-'));

  constructor() {
    process.on('exit', () => rmSync(this.dir, { recursive: true, force: true }));
    this.write('package.json', { private: true, type: 'module' });
  }

  write(name, content) {
    mkdirSync(dirname(join(this.dir, name)), { recursive: true });
    writeFileSync(
      join(this.dir, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }

  /** Gives a command's output, or throws with it. */
  run(command, args, options) {
    const settings = { cwd: this.dir, env, encoding: 'utf8', timeout: TIME_LIMIT_MS, ...options };
    const { status, stdout, stderr, error } = spawnSync(command, args, settings);
    if (status === 0) return stdout;
    throw new Error(`Failed: ${command} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
  }

  install(...packages) {
    this.run('npm', ['install', '--no-audit', '--no-fund', ...packages]);
  }

  /** Compiles a folder strictly, with no setting of this repository's. */
  compile(folder, options) {
    const strictly = { strict: true, target: 'es2022', module: 'nodenext', types: ['node'] };
    this.write(`${folder}/tsconfig.json`, { compilerOptions: { ...strictly, ...options } });
    this.run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', folder]);
  }
}
