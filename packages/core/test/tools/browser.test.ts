import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { fixture } from '../support/processes.js';

const executablePath =
  process.env.HEDDLE_CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);

describe.skipIf(!executablePath)('core in a browser (set HEDDLE_CHROMIUM)', () => {
  let browser;
  let server;

  beforeAll(async () => {
    const options = { entryPoints: [fixture('page.js')], bundle: true, minify: true, write: false };
    const [bundle] = (await build(options)).outputFiles;
    server = createServer(({ url }, response) => {
      if (url === '/page.js') return response.end(bundle.text);
      response.setHeader('Content-Type', 'text/html');
      if (url.startsWith('/csp'))
        response.setHeader('Content-Security-Policy', "script-src 'self'");
      response.end('<script src="/page.js"></script>');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  it.each([
    ['generates code where it may', '/', true, 0],
    ['tries once under a CSP that forbids eval, and falls back', '/csp', false, 1],
    ['does not try with codegen off', '/csp?off', false, 0],
  ])('%s', async (_title, path, isGenerated, violations) => {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
    await expect.poll(() => page.title(), { timeout: 20_000 }).not.toBe('');
    expect(JSON.parse(await page.title())).toEqual({ results: [4, 6], isGenerated, violations });
  });
});
