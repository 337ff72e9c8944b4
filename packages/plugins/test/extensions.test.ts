import { createRegistry, defineExtensionPoint } from '@heddle/plugins';
import { describe, expect, it, vi } from 'vitest';
import { failure } from './support/failure.js';

const tag = (name) => ({ name, around: (_call, proceed) => `${name}(${proceed()})` });
const codec = (name) => () => ({ encode: () => name });
const plugin = (name, ...extensions) => ({ name, apiVersion: 1, extensions });
const codecs = defineExtensionPoint({ name: 'codec', default: 'json', methods: ['encode'] });
const registry = createRegistry([
  plugin('extra', codecs.implement('yaml', codec('yaml'))),
  plugin('standard', codecs.implement('json', codec('json'))),
]);
const withJson = (create) =>
  createRegistry([plugin('acme', codecs.implement('json', create))]).extensions(codecs);

describe('an extension point', () => {
  it('gives implementations by name, and a default that a deployment may replace', () => {
    const { names, get } = registry.extensions(codecs);
    expect([names, get().encode(), get('yaml').encode()]).toEqual([
      ['json', 'yaml'],
      'json',
      'yaml',
    ]);
    expect(registry.extensions(codecs, { default: 'yaml' }).get().encode()).toBe('yaml');
  });

  it('makes each when it is first asked for, and once for each registry', () => {
    const [json, yaml] = [vi.fn(codec('json')), vi.fn(codec('yaml'))];
    const plugins = [
      plugin('acme', codecs.implement('json', json), codecs.implement('yaml', yaml)),
    ];
    const own = createRegistry(plugins);
    expect(own.extensions(codecs).names).toHaveLength(2);
    expect(json).not.toHaveBeenCalled();

    expect(own.extensions(codecs).get()).toBe(own.extensions(codecs).get('json'));
    own.extensions(codecs, { aspects: tag('a') }).get();
    expect([json.mock.calls.length, yaml.mock.calls.length]).toEqual([1, 0]);
    expect(createRegistry(plugins).extensions(codecs).get()).not.toBe(own.extensions(codecs).get());
  });

  it("wraps each in the point's aspects, and those in the deployment's", () => {
    const wrapped = defineExtensionPoint({ name: 'codec', aspects: [tag('a'), tag('b')] });
    expect(registry.extensions(wrapped).get('json').encode()).toBe('a(b(json))');
    expect(registry.extensions(wrapped).get('json')).toBe(registry.extensions(wrapped).get('json'));
    expect(
      registry
        .extensions(wrapped, { aspects: tag('c') })
        .get('yaml')
        .encode(),
    ).toBe('c(a(b(yaml)))');
  });

  it('may be for a function', () => {
    const hashes = defineExtensionPoint({ name: 'hash', aspects: tag('a') });
    const own = createRegistry([
      plugin(
        'acme',
        hashes.implement('json', () => () => 'hash'),
      ),
    ]);
    expect(own.extensions(hashes).get('json')()).toBe('a(hash)');
  });

  it('lets one implementation use another, but not itself', () => {
    const using = (name) => (own) => {
      const inner = own.extensions(codecs).get(name);
      return { encode: () => `gzip ${inner.encode()}` };
    };
    const { get } = createRegistry([
      ...registry.plugins,
      plugin(
        'acme',
        ...Object.entries({ gzip: 'json', a: 'b', b: 'a' }).map(([name, inner]) =>
          codecs.implement(name, using(inner)),
        ),
      ),
    ]).extensions(codecs);
    expect(() => get('a')).toThrow(
      failure('HEDDLE_EXTENSION_CYCLE', 'codec/a → codec/b → codec/a'),
    );
    expect(get('gzip').encode()).toBe('gzip json');
  });

  it('reports a failure with its plugin and cause, and tries again the next time', () => {
    const cause = new Error('not yet');
    const create = vi.fn(codec('json')).mockImplementationOnce(() => {
      throw cause;
    });
    const { get } = withJson(create);
    expect(get).toThrow(
      expect.objectContaining({
        code: 'HEDDLE_FACTORY_FAILED',
        message: 'Extension point "codec", "json" of plugin "acme": not yet',
        cause,
      }),
    );
    expect(get().encode()).toBe('json');
  });

  it.each([
    ['nothing', () => {}, 'gave undefined'],
    ['a promise', () => Promise.reject(new Error('late')), 'gave a promise'],
    ['something of another interface', () => ({ decode() {} }), 'requires: encode'],
  ])('refuses an implementation that is %s', (_title, create, message) => {
    expect(withJson(create).get).toThrow(failure('HEDDLE_INVALID_EXTENSION', message));
  });

  it.each([
    ['an unknown name', () => registry.extensions(codecs).get('xml')],
    ['an unknown default', () => registry.extensions(codecs, { default: 'xml' })],
    [
      'no name and no default',
      () => registry.extensions(defineExtensionPoint({ name: 'codec' })).get(),
    ],
  ])('lists the known names for %s', (_title, act) => {
    expect(act).toThrow(failure('HEDDLE_UNKNOWN_EXTENSION', 'The known names are: json, yaml.'));
  });

  it('names both plugins in a clash', () => {
    const rival = plugin('rival', codecs.implement('json', codec('json')));
    expect(() => createRegistry([...registry.plugins, rival])).toThrow(
      failure(
        'HEDDLE_PLUGIN_CLASH',
        '"standard" and "rival" both offer the "codec" extension "json"',
      ),
    );
  });

  it.each([
    ['no name', () => defineExtensionPoint({}), 'HEDDLE_INVALID_OPTION'],
    [
      'a bad aspect',
      () => defineExtensionPoint({ name: 'a', aspects: [tag] }),
      'HEDDLE_INVALID_ASPECT',
    ],
    ['an instance for a factory', () => codecs.implement('a', {}), 'HEDDLE_INVALID_ARGUMENT'],
    ['a name for a point', () => registry.extensions('codec'), 'HEDDLE_INVALID_ARGUMENT'],
    [
      'a misspelt option',
      () => registry.extensions(codecs, { aspect: [] }),
      'HEDDLE_INVALID_OPTION',
    ],
  ])('refuses %s', (_title, act, code) => {
    expect(act).toThrow(failure(code));
  });
});
