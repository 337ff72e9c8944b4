import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** A way to a server, on loopback, that can close the connection in place of one reply. */
export async function startRelay(url: string) {
  const { hostname, port } = new URL(url);
  let [wanted, drops] = [0, 0];
  const relay = createServer((near) => {
    const far = connect(Number(port), hostname);
    for (const socket of [near, far]) socket.on('error', () => {});
    near.on('close', () => far.destroy()).pipe(far);
    far.on('data', (reply) => {
      if (drops === wanted) return near.write(reply);
      drops++;
      near.destroy();
    });
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void relay.close());
  return { port: relay.address().port, dropNextReply: () => wanted++, drops: () => drops };
}
