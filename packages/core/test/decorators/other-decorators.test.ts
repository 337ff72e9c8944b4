import { explain, unweave, weave } from '@heddle/core';
import { describe, expect, it } from 'vitest';
import { marker, passThrough } from '../support/aspects.js';

/** A method decorator for both modes, as another library would write it. */
function foreign(change) {
  return (value, context, descriptor) => {
    if (typeof context === 'object') return change(value);
    descriptor.value = change(descriptor.value) ?? descriptor.value;
    return descriptor;
  };
}

const tagging = (tag) => foreign((fn) => void Reflect.defineMetadata(tag, true, fn));
const wrapping = (log) =>
  foreign(
    (fn) =>
      function (...args) {
        log.push('foreign');
        return fn.apply(this, args);
      },
  );

describe("another library's decorator", () => {
  it('keeps its place between two aspects', () => {
    const log = [];
    @marker(log, 'class')
    class Service {
      @wrapping(log)
      @marker(log, 'a')
      @wrapping(log)
      @marker(log, 'b', { order: -1 })
      run() {}
    }
    new Service().run();
    expect(log).toEqual(['class:run', 'foreign', 'a:run', 'foreign', 'b:run']);
    expect(explain(Service)[0].aspects).toEqual(['class', 'a', 'b']);
  });

  it('hides nothing from explain or unweave', () => {
    const log = [];
    class Service {
      @wrapping(log) @marker(log, 'a') run() {}
    }
    expect(explain(weave(new Service(), passThrough('b')))[0].aspects).toEqual(['b', 'a']);
    new Service().run();
    new (unweave(Service))().run();
    expect(log).toEqual(['foreign', 'a:run', 'foreign']);
  });

  it('does not make an aspect run twice, or stop it from overriding', () => {
    const log = [];
    const twice = marker(log, 'twice');
    @twice
    @marker(log, 'retry', { before: () => void log.push('class retry') })
    class Service {
      @wrapping(log)
      @twice
      @marker(log, 'retry', { overrides: true })
      run() {}
    }
    new Service().run();
    expect(log).toEqual(['twice:run', 'foreign', 'retry:run']);
  });

  it('keeps its metadata, from above, between and below, also after unweave', () => {
    @passThrough()
    class Service {
      @tagging('above')
      @passThrough()
      @tagging('between')
      @passThrough()
      @tagging('below')
      run() {}
    }
    const tags = () => Reflect.getOwnMetadataKeys(Service.prototype.run).sort();
    expect(tags()).toEqual(['above', 'below', 'between']);
    unweave(Service);
    expect(tags()).toEqual(['above', 'below', 'between']);
  });
});
