import { defineAspect, explain, weave } from '@heddle/core';
import { createRegistry, definePlugin } from '@heddle/plugins';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failure } from './support/failure.js';

const tag = ({ text = 'tag', ...placing }) =>
  defineAspect({ name: text, ...placing, around: (_call, proceed) => `${text}(${proceed()})` });
const plugin = (name, aspects) => ({ name, apiVersion: 1, aspects });
const registryWith = (factory) => createRegistry([plugin('acme', { it: factory })]);
const registry = createRegistry([definePlugin(plugin('tags', { tag, other: tag }))]);
const service = { find: () => 'found', save: () => 'saved' };

describe('configuration', () => {
  it('turns JSON into aspects, the first outermost', () => {
    const config = JSON.parse(
      '[{ "use": "tag", "pointcut": "find*", "options": { "text": "outer" } }, { "use": "tag" }]',
    );
    const woven = weave(service, registry.aspects(config));
    expect([woven.find(), woven.save()]).toEqual(['outer(tag(found))', 'tag(saved)']);
  });

  it('gives aspects that are decorators', () => {
    const [tagged] = registryWith(() => ({ name: 'plain', around: () => 'advised' })).aspects([
      { use: 'it' },
    ]);
    class Orders {
      @tagged find() {}
    }
    expect(new Orders().find()).toBe('advised');
  });

  class Stateful {
    name = 'own';
    #text = 'own';
    around(_call, proceed) {
      return `${this.#text}(${proceed()})`;
    }
  }

  it.each([
    ['ignores its options', () => tag({ text: 'own' })],
    ['sets both itself', () => tag({ text: 'own', pointcut: 'save', order: 5 })],
    ['makes a plain object', () => ({ ...tag({ text: 'own' }) })],
    ['makes an instance of a class', () => new Stateful()],
    ['makes a list', () => [[tag({ text: 'own' })]]],
  ])("applies an entry's pointcut and order to a factory that %s", (_title, factory) => {
    const aspects = registryWith(factory).aspects([{ use: 'it', pointcut: 'find', order: -1 }]);
    const woven = weave(service, [tag({}), aspects]);
    expect([woven.find(), woven.save()]).toEqual(['own(tag(found))', 'tag(saved)']);
  });

  it("keeps an aspect's own pointcut and settings where the entry is silent", () => {
    const factory = () => ({ name: 'own', pointcut: 'save', needsAsync: true, before() {} });
    const [aspect] = registryWith(factory).aspects([{ use: 'it', order: 3 }]);
    expect({ ...aspect }).toMatchObject({ pointcut: 'save', needsAsync: true, order: 3 });
  });

  it('runs an aspect that a factory shares only once', () => {
    const shared = tag({});
    const aspects = registryWith(() => shared).aspects([{ use: 'it' }, { use: 'it' }]);
    expect(weave(service, aspects).find()).toBe('tag(found)');
  });

  it('weaves as the factories do when called by hand, and leaves the data unchanged', () => {
    const entry = fc.record(
      { pointcut: fc.constantFrom('find', 's*', '*'), order: fc.integer({ min: -1, max: 1 }) },
      { requiredKeys: [] },
    );
    const property = fc.property(fc.array(entry, { maxLength: 5 }), (placings) => {
      const config = placings.map((placing, at) =>
        Object.freeze({ use: 'tag', ...placing, options: Object.freeze({ text: `t${at}` }) }),
      );
      const byHand = placings.map((placing, at) => tag({ text: `t${at}`, ...placing }));
      expect(explain(weave(service, registry.aspects(config)))).toEqual(
        explain(weave(service, byHand)),
      );
    });
    fc.assert(property, { seed: 7 });
  });

  it.each(['tga', 'constructor', '__proto__'])(
    'lists the known names when %s is not one',
    (use) => {
      expect(() => registry.aspects([{ use: 'tag' }, { use }])).toThrow(
        failure(
          'HEDDLE_UNKNOWN_ASPECT',
          `entry [1]: no plugin offers the aspect "${use}". The known names are: other, tag.`,
        ),
      );
    },
  );

  it.each([
    [{ use: 'tag' }, 'HEDDLE_INVALID_ARGUMENT', 'expected an array'],
    [['tag'], 'HEDDLE_INVALID_OPTION', 'expected { use, options }, but got "tag"'],
    [Array(1), 'HEDDLE_INVALID_OPTION', 'but got undefined'],
    [[{}], 'HEDDLE_INVALID_OPTION', '"use" must be'],
    [[{ use: 'tag', option: {} }], 'HEDDLE_INVALID_OPTION', 'Did you mean "options"?'],
    [[{ use: 'tag', options: null }], 'HEDDLE_INVALID_OPTION', '"options" must be an object'],
    [[{ use: 'tag', order: 1, options: { order: 2 } }], 'HEDDLE_INVALID_OPTION', 'set both'],
    [[{ use: 'tag', order: '1' }], 'HEDDLE_INVALID_ASPECT', '"order" must be a number'],
    [[{ use: 'tag', pointcut: null }], 'HEDDLE_INVALID_POINTCUT', '("tag" of plugin "tags")'],
  ])('refuses %j', (config, code, message) => {
    expect(() => registry.aspects(config)).toThrow(failure(code, message));
  });

  it.each([
    ['returns nothing', () => {}, 'got undefined'],
    ['returns an empty list', () => [], 'made no aspect'],
    ['is async', () => Promise.reject(new Error('late')), 'cannot be async'],
  ])('refuses a factory that %s', (_title, factory, message) => {
    expect(() => registryWith(factory).aspects([{ use: 'it' }])).toThrow(
      failure('HEDDLE_INVALID_ASPECT', message),
    );
  });

  it('says which entry and plugin failed, and keeps the cause', () => {
    const cause = new Error('no licence');
    const failing = registryWith(() => {
      throw cause;
    });
    expect(() => failing.aspects([{ use: 'it' }])).toThrow(
      expect.objectContaining({
        code: 'HEDDLE_FACTORY_FAILED',
        message: 'registry.aspects(), entry [0] ("it" of plugin "acme"): no licence',
        cause,
      }),
    );
  });
});

describe('a registry', () => {
  it('lists its plugins and names, and takes a plugin twice as once', () => {
    const extra = plugin('extra', { audit: tag });
    const larger = createRegistry([...registry.plugins, extra, extra]);
    expect(larger.plugins.map(({ name }) => name)).toEqual(['tags', 'extra']);
    expect(larger.aspectNames).toEqual(['audit', 'other', 'tag']);
  });

  it('names both plugins in a clash', () => {
    expect(() => createRegistry([plugin('a', { tag }), plugin('b', { tag })])).toThrow(
      failure('HEDDLE_PLUGIN_CLASH', 'Plugins "a" and "b" both offer the aspect "tag".'),
    );
    expect(() => createRegistry([plugin('a', {}), plugin('a', {})])).toThrow(
      failure('HEDDLE_PLUGIN_CLASH', 'named "a": entry [0] and entry [1]'),
    );
  });

  it.each([
    [2, '2', 'Upgrade @heddle/plugins.'],
    [0, '0', 'Upgrade the plugin.'],
    ['1', '"1"', 'It must be an integer.'],
    [undefined, 'undefined', 'It must be an integer.'],
  ])('gives the plugin and both versions for apiVersion %o', (apiVersion, shown, remedy) => {
    expect(() => createRegistry([{ name: 'acme', apiVersion, ofAnotherVersion: true }])).toThrow(
      failure(
        'HEDDLE_PLUGIN_API_VERSION',
        `plugin "acme" has apiVersion ${shown}, but this @heddle/plugins supports apiVersion 1. ${remedy}`,
      ),
    );
  });

  it.each([
    ['nothing', undefined, 'but got undefined'],
    ['a module', { default: plugin('a', {}) }, 'pass its default export'],
    ['no name', plugin('', {}), 'whose name is ""'],
    ['a misspelt key', { name: 'a', apiVersion: 1, aspect: {} }, 'unknown key "aspect"'],
    ['a list of factories', plugin('a', [tag]), 'object of factories'],
    ['an aspect for a factory', plugin('a', { tag: tag({}) }), 'the aspect itself'],
    ['a malformed extension', { ...plugin('a'), extensions: [{ name: 'x' }] }, 'point.implement()'],
  ])('refuses as a plugin, as definePlugin does: %s', (_title, value, message) => {
    expect(() => createRegistry([value])).toThrow(failure('HEDDLE_INVALID_PLUGIN', message));
    expect(() => definePlugin(value)).toThrow(failure('HEDDLE_INVALID_PLUGIN', message));
  });

  it('wants an array', () => {
    expect(() => createRegistry(plugin('a'))).toThrow(failure('HEDDLE_INVALID_ARGUMENT', 'array'));
  });
});
