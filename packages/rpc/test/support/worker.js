// Serves "maths" on the port that it is given, until it is asked to close.
import { threadId, workerData } from 'node:worker_threads';
import { expose, portTransport } from '@heddle/rpc';

const maths = {
  thread: () => threadId,
  crash: () => process.exit(1),
  close: () => void provider.close(),
};
const transport = portTransport(workerData);
const provider = await expose(maths, { name: 'maths', methods: Object.keys(maths), transport });
