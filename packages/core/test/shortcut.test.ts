import { weave, weaveInPlace } from '@heddle/core';
import { withShortcut } from '@heddle/core/authoring';
import { describe, expect, it } from 'vitest';
import { mayGenerate } from '../src/chain/codegen.js';

const UNTIL_HOT = 1100;

/** The advice and its shortcut answer alike, but say which of them did. */
function answering() {
  const around = withShortcut(
    ({ args }, proceed) => (args[0] === 'known' ? 'advice' : proceed()),
    (_target, argument) => (argument === 'known' ? 'shortcut' : undefined),
  );
  return { name: 'answering', answers: true, around };
}

function hot(install, aspects) {
  const service = install(
    {
      find: (...args) => args.join(),
      findLater: async (id) => id,
    },
    aspects,
  );
  for (let call = 0; call < UNTIL_HOT; call++) {
    service.find('other');
    service.findLater('other');
  }
  return service;
}

describe.each([weave, weaveInPlace])('withShortcut under %o', (install) => {
  it('answers a hot call with one argument, and leaves the rest to the advice', async () => {
    const service = hot(install, answering());
    expect(service.find('known')).toBe(mayGenerate() ? 'shortcut' : 'advice');
    expect(service.find('known', 2)).toBe('advice');
    expect([service.find(), service.find('other'), service.find(1, 2)]).toEqual([
      '',
      'other',
      '1,2',
    ]);
    expect(await service.findLater('known')).toBe('advice');
  });

  it('never passes by an aspect that is outside it', () => {
    let checks = 0;
    const guard = { name: 'guard', guard: true, before: () => void checks++ };
    const service = hot(install, [guard, answering()]);
    checks = 0;
    expect([service.find('known'), checks]).toEqual(['advice', 1]);
  });

  it('never passes by a guard that is woven around it later', () => {
    const deny = () => {
      throw new Error('denied');
    };
    const service = install(hot(install, answering()), { name: 'deny', guard: true, before: deny });
    expect(() => service.find('known')).toThrow('denied');
  });
});
