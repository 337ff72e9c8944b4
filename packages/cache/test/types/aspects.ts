import plugin, { cached, evicts } from '@heddle/cache';
import { Keyv } from 'keyv';

const local = cached<(id: number) => string>({ key: ({ args: [id] }) => id.toFixed() });
const shared = cached({ store: new Keyv(), scope: 'shared' });

export class Albums {
  @local title(id: number) {
    return `album ${id}`;
  }

  @shared async year(_id: number) {}

  @evicts(local, { key: ({ args }) => args[0] })
  @evicts(shared, { all: true })
  async save(_id: number, _title: string) {}

  // @ts-expect-error: a store needs a method that returns a promise
  @shared count() {}

  // @ts-expect-error: the key was written for a number
  @local byName(name: string) {
    return name;
  }
}

cached({ store: new Keyv(), scope: (self: { tenant: string }) => self.tenant, per: 'everyone' });
cached({ copy: (url: URL) => new URL(url) });
plugin.aspects.evicts({ cache: 'albums', all: true });
// @ts-expect-error: a Map is no Keyv
cached({ store: new Map() });
