import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { type Album, NewAlbum } from './album.js';

type Reply = readonly [status: number, body?: unknown];

/** A small albums API on loopback. It turns its first request away, to give `retry` some work. */
export async function startServer() {
  const albums = new Map<number, Album>([
    [1, { id: 1, artist: 'Miles Davis', title: 'Kind of Blue' }],
    [2, { id: 2, artist: 'Nina Simone', title: 'Pastel Blues' }],
  ]);
  let lastId = albums.size;
  let requests = 0;

  function save(status: number, album: Album): Reply {
    albums.set(album.id, album);
    return [status, album];
  }

  async function answer(request: IncomingMessage): Promise<Reply> {
    if (++requests === 1) return [503, { error: 'Warming up' }];
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');

    if (pathname === '/api/albums') {
      if (request.method === 'POST') {
        const fields = NewAlbum.parse(await json(request));
        return save(201, { id: ++lastId, ...fields });
      }
      if (request.method !== 'GET') return [405];
      const artist = searchParams.get('artist');
      return [200, [...albums.values()].filter((it) => artist === null || it.artist === artist)];
    }

    const album = albums.get(Number(/^\/api\/albums\/(\d+)$/.exec(pathname)?.[1]));
    if (!album) return [404, { error: 'No such album' }];
    switch (request.method) {
      case 'GET':
        return [200, album];
      case 'PATCH':
        return save(200, { ...album, ...NewAlbum.partial().parse(await json(request)) });
      case 'DELETE':
        albums.delete(album.id);
        return [204];
      default:
        return [405];
    }
  }

  const server = createServer(async (request, response) => {
    const [status, body] = await answer(request).catch((): Reply => [400, { error: 'Bad album' }]);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}/api`,
    close: () => server.close(),
  };
}
