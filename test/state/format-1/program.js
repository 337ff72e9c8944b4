// The program whose stored data is in data.json. Version 0.1.1 ran it, with no further options.

export const RICH = {
  text: 'é"\n',
  numbers: [1.5, -0, Number.NaN, 10n],
  nothing: [null, undefined],
  at: new Date(86_400_000),
  bytes: [Buffer.from('hi'), new Uint8Array([1])],
  lists: [new Map([[1, true]]), new Set(['a'])],
  odd: [{ $: 1 }, Object.create(null)],
};

/** Each cached call, and the result that it stored. */
export const CALLS = [
  [({ albums }) => albums.find(), 'no arguments'],
  [({ albums }) => albums.find(7), RICH],
  [({ albums }) => albums.find('[7'), null],
  [({ albums }) => albums.find(8, { a: 1, b: [new Date(0)] }), undefined],
  [({ albums }) => albums.find('x'.repeat(20_000)), 'a long key'],
  [({ singles }) => singles.find(7), 'a subclass'],
  [({ Albums }) => Albums.count(7), 'a static method'],
  [({ search }) => search('blue', 'ignored'), 'a function with a key, in an unnamed cache'],
];

export function define({ weave, weaveInPlace, cached, evicts }, store, options, load) {
  class Albums {
    async find(..._args) {
      return load();
    }
    static async count(_id) {
      return load();
    }
  }
  class Singles extends Albums {}
  const key = ({ args }) => args[0];
  const named = cached({ ...options, store, name: 'albums', pointcut: '*' });
  weaveInPlace(Albums, named);
  async function search(_text, _other) {
    return load();
  }
  return {
    Albums,
    albums: new Albums(),
    singles: new Singles(),
    search: weave(search, cached({ ...options, store, ttlMs: 5000, key })),
    save: weave(async (_id) => {}, evicts(named, { key })),
    clear: weave(async () => {}, evicts(named, { all: true })),
  };
}

export function defineLimits({ weave, rateLimit, exclusive }, store, work) {
  const key = ({ args }) => args[0];
  return {
    send: weave(work, rateLimit({ store, name: 'mail', limit: 2, perMs: 60_000, key })),
    settle: weave(work, exclusive({ store, key })),
  };
}
