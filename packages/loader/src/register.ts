// The entry point for `node --import`.
import { pathToFileURL } from 'node:url';
import { loadFailure } from './config/config-file.js';
import { install } from './node/install.js';

const pending = install();
if (pending) {
  const { config, start } = pending;
  const loaded = await import(pathToFileURL(config).href).catch((error) => {
    throw loadFailure(config, error);
  });
  start(loaded.default);
}
