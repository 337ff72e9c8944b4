import { type AspectSpec, createWeaver, HeddleError } from '@heddle/core';
import { warn } from '@heddle/core/authoring';
import { isConfigModule } from './nest-classes.js';
import {
  dependenciesOf,
  isMade,
  isPending,
  type Load,
  nameOf,
  type Wrapper,
} from './nest-internals.js';

const PATIENCE_MS = 10_000;

/**
 * Makes the settings, the aspects and all that they depend on, before any other provider.
 *
 * @param list The provider that injects every aspect.
 */
export async function makeAspects(load: Load, list: Wrapper) {
  const timer = setTimeout(warnOfWait, PATIENCE_MS, load);
  try {
    return await make(load, list);
  } finally {
    clearTimeout(timer);
  }
}

async function make(load: Load, list: Wrapper) {
  // These fill ConfigService as they are made, though it does not inject them all.
  const settings = load.modules
    .filter(isConfigModule)
    .flatMap(({ providers }) => [...providers.values()]);
  await Promise.all(settings.map(load.make));
  await load.make(list);
  if (!list.isDependencyTreeStatic()) throw requestScoped(list);

  const dependencies = new Set([...settings, ...dependenciesOf(list)]);
  for (const wrapper of dependencies) {
    // Nest does not wait for a provider that is part of a cycle.
    if (wrapper.forwardRef && !isMade(wrapper)) await load.make(wrapper);
    for (const next of dependenciesOf(wrapper)) dependencies.add(next);
  }

  const aspects = dependenciesOf(list).flatMap((source, index) =>
    readAspects(nameOf(source), list.instance[index]),
  );
  return { aspects, dependencies };
}

/** Core checks an aspect. This adds which entry of `aspects` gave it. */
function readAspects(source: string, made: AspectSpec): AspectSpec[] {
  try {
    createWeaver(made);
  } catch (error) {
    if (!(error instanceof HeddleError)) throw error;
    throw new HeddleError(error.code, `HeddleModule.forRoot(), ${source}: ${error.message}`);
  }
  return [made].flat(Number.POSITIVE_INFINITY);
}

function requestScoped(list: Wrapper): HeddleError {
  const path = new Set([list]);
  for (const wrapper of path) {
    const next = dependenciesOf(wrapper).find((each) => !each.isDependencyTreeStatic());
    if (next) path.add(next);
  }
  const names = [...path].slice(1).map(nameOf);
  return new HeddleError(
    'HEDDLE_REQUEST_SCOPED_ASPECT',
    `The aspect ${names[0]} is request-scoped (${names.join(' > ')}), but one aspect serves all ` +
      'requests. Put what it needs in an AsyncLocalStorage, with the option "context".',
  );
}

function warnOfWait({ modules }: Load): void {
  const pending = modules.flatMap(({ name, providers }) =>
    [...providers.values()].filter(isPending).map((each) => `${nameOf(each)} in ${name}`),
  );
  warn(
    'HEDDLE_SLOW_BOOT',
    `HeddleModule has waited ${PATIENCE_MS / 1000} seconds for its aspects. Pending: ` +
      `${pending.join(', ')}. No other provider is made until they are. If one of them waits for ` +
      'another provider, have it inject that one.',
  );
}
