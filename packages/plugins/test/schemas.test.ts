import { defineAspect, weave } from '@heddle/core';
import { createRegistry, withSchema } from '@heddle/plugins';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { failure } from './support/failure.js';

const create = (options) => defineAspect({ name: 'echo', around: () => options });
const echo = withSchema(
  z.strictObject({ limit: z.number().default(10), tags: z.array(z.string()).optional() }),
  create,
);
const registry = createRegistry([{ name: 'acme', apiVersion: 1, aspects: { echo } }]);
const service = { find: () => 'found', save: () => 'saved' };

describe('a factory with a schema', () => {
  it("gets the schema's output, by hand and from configuration", () => {
    expect(weave(service, echo()).find()).toEqual({ limit: 10 });
    const aspects = registry.aspects([{ use: 'echo', options: { limit: 3 } }]);
    expect(weave(service, aspects).find()).toEqual({ limit: 3 });
  });

  it('takes pointcut and order, which the schema knows nothing of', () => {
    const aspect = echo({ pointcut: 'find', order: 2 });
    const woven = weave(service, aspect);
    expect([woven.find(), woven.save(), aspect.order]).toEqual([{ limit: 10 }, 'saved', 2]);
  });

  it('reports each issue with its path, the entry and the plugin', () => {
    const options = { limit: '3', tags: ['a', 1] };
    expect(() => registry.aspects([{ use: 'echo', options }])).toThrow(
      failure(
        'HEDDLE_INVALID_OPTION',
        /\[0\] \("echo" of plugin "acme"\).*"limit": .*; "tags\.1": /,
      ),
    );
  });

  it('reports ten issues at most', () => {
    expect(() => echo({ tags: Array(25).fill(1) })).toThrow(/"tags\.9": [^;]*; and 15 more$/);
  });

  it('reads paths of segments, and issues with no path', () => {
    const issues = [{ message: 'too big', path: [{ key: 'a' }, { key: 0 }] }, { message: 'odd' }];
    const schema = { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues }) } };
    expect(withSchema(schema, create)).toThrow('Invalid options: "a.0": too big; odd');
  });

  it('refuses to be a decorator without its parentheses', () => {
    const decorate = () =>
      class {
        @echo find() {}
      };
    expect(decorate).toThrow(failure('HEDDLE_INVALID_OPTION', 'needs its parentheses'));
  });

  it.each([
    [
      'an async schema',
      () =>
        withSchema(
          z.object({}).refine(async () => true),
          create,
        )(),
    ],
    ['no schema', () => withSchema({ limit: z.number() }, create)],
    ['no factory', () => withSchema(z.object({}))],
  ])('refuses %s', (_title, act) => {
    expect(act).toThrow(failure('HEDDLE_INVALID_ARGUMENT', 'withSchema()'));
  });
});
