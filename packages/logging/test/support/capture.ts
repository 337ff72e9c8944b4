import { weave } from '@heddle/core';
import { logged } from '@heddle/logging';
import { pino } from 'pino';

/** A real pino logger, and what it has written. */
export function capture(options = {}) {
  const texts: string[] = [];
  const lines = [];
  const write = (text) => {
    texts.push(text);
    lines.push(JSON.parse(text));
  };
  const logger = pino({ base: null, timestamp: false, ...options }, { write });
  return { logger, lines, texts };
}

/** A logged service whose `run` and `runAsync` call the body. */
export function setUp(options = {}, body = () => {}, loggerOptions = {}) {
  class Service {
    run(...args) {
      return body(...args);
    }
    async runAsync(...args) {
      return body(...args);
    }
  }
  const log = capture(loggerOptions);
  return { ...log, service: weave(new Service(), logged({ logger: log.logger, ...options })) };
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected a throw.');
}

export const raise = (error) => {
  throw error;
};

/** The line that a call with these arguments writes, when it throws the error if there is one. */
export function lineFor({ args = [], error = undefined, ...options }) {
  const { service, lines, texts } = setUp({ args: true, ...options }, () => error && raise(error));
  if (error) thrownBy(() => service.run(...args));
  else service.run(...args);
  return { ...lines[0], text: texts[0] };
}
