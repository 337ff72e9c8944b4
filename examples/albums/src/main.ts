import { HttpError } from '@heddle/http';
import { createAlbumsClient } from './client.js';
import { startServer } from './server.js';

const show = (step: string, value: unknown) => console.log(step, JSON.stringify(value));

const server = await startServer();
const albums = createAlbumsClient(server.baseUrl);
try {
  show('list', await albums.list({ query: { artist: 'Nina Simone' } }));
  show('read', await albums.read({ path: { id: 1 } }));

  const created = await albums.create({ body: { artist: 'John Coltrane', title: 'Blue Trane' } });
  show('create', created);
  const path = { id: created.id };
  show('update', await albums.update({ path, body: { title: 'Blue Train' } }));

  await albums.remove({ path });
  show('remove', path);
  await albums.read({ path }).catch((error: unknown) => {
    if (!(error instanceof HttpError)) throw error;
    show('read', { status: error.status, body: error.body });
  });
} finally {
  server.close();
}
