// Serves "stock" on NATS under the prefix that it is given, until its parent goes away.
import { setTimeout } from 'node:timers/promises';
import { expose } from '@heddle/rpc';
import { natsTransport } from '@heddle/rpc/nats';
import { connect } from 'nats';

let isStalled = false;
process.on('message', () => {
  isStalled = true;
});
process.on('disconnect', () => process.exit());

const stock = {
  async count(item) {
    if (isStalled) await new Promise(() => process.send('holding a call'));
    await setTimeout(2);
    return { item, pid: process.pid };
  },
};
const connection = await connect({ servers: process.env.HEDDLE_NATS_URL });
const transport = natsTransport(connection, { prefix: process.argv[2] });
await expose(stock, { name: 'stock', methods: ['count'], transport });
process.send('ready');
