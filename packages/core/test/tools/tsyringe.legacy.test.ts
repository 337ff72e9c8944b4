import { defineAspect } from '@heddle/core';
import { container, injectable, singleton } from 'tsyringe';
import { expect, it } from 'vitest';

it('resolves decorated classes from tsyringe, and advice reaches what was injected', () => {
  const audited = defineAspect({
    name: 'audited',
    before: ({ target, method }) => void target.journal.entries.push(method.className),
  });

  @singleton()
  class Journal {
    entries = [];
  }

  @audited
  @injectable()
  class Above {
    constructor(readonly journal: Journal) {}
    run() {}
  }

  @injectable()
  @audited
  class Below {
    constructor(readonly journal: Journal) {}
    run() {}
  }

  container.resolve(Above).run();
  container.resolve(Below).run();
  expect(container.resolve(Journal).entries).toEqual(['Above', 'Below']);
});
