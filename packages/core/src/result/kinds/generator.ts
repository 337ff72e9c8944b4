import { captureContext } from '../../context/storage.js';
import { resumeWithin, watchAsyncGenerator, watchGenerator } from '../generators.js';
import { Ending } from '../watch/watch.js';
import type { Adapter } from './adapter.js';

function adapterFor(watchSteps: typeof watchGenerator): Adapter<object> {
  return {
    unshareable: () => 'a generator',

    watch(generator, { watch, method }) {
      const { within, returned, threw } = new Ending(watch, method);
      return watchSteps(
        watch.within ? resumeWithin(generator, within) : generator,
        returned,
        threw,
      );
    },

    check: (_, inspection) => inspection.refuse('a generator'),
    bind: (generator) => resumeWithin(generator, captureContext()),
  };
}

export const GENERATOR = adapterFor(watchGenerator);
export const ASYNC_GENERATOR = adapterFor(watchAsyncGenerator);
