import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));

it('lists, reads, creates, updates and deletes albums, and then exits', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [main]);
  expect(stdout.trim().split('\n')).toEqual([
    'retrying after HttpError: Albums.list (GET /albums): the server answered with status 503.',
    'list [{"id":2,"artist":"Nina Simone","title":"Pastel Blues"}]',
    'read {"id":1,"artist":"Miles Davis","title":"Kind of Blue"}',
    'create {"id":3,"artist":"John Coltrane","title":"Blue Trane"}',
    'update {"id":3,"artist":"John Coltrane","title":"Blue Train"}',
    'remove {"id":3}',
    'read {"status":404,"body":{"error":"No such album"}}',
  ]);
});
