// The entry point for `node --require`, which cannot wait.
import { isMainThread, parentPort } from 'node:worker_threads';
import { requireConfig } from './config/config-file.js';
import { install } from './node/install.js';

// Node also preloads this in the thread that runs module hooks. The config must not run there.
const pending = isMainThread || parentPort ? install() : undefined;
pending?.start(requireConfig(pending.config));
