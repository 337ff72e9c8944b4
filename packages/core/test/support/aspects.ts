import { defineAspect, HeddleError } from '@heddle/core';
import { expect } from 'vitest';

/** An aspect that writes `name:method` into `log` before each call. */
export function marker(log, name, settings = {}) {
  return defineAspect({
    name,
    before: ({ method }) => void log.push(`${name}:${method.name}`),
    ...settings,
  });
}

/** An aspect that writes each outcome into `log`. */
export function witness(log, settings = {}) {
  return defineAspect({
    name: 'witness',
    afterReturning: (_call, result) => void log.push(['returned', result]),
    afterThrowing: (_call, error) => void log.push(['threw', error]),
    after: () => void log.push('after'),
    ...settings,
  });
}

export function passThrough(name = 'pass', settings = {}) {
  return defineAspect({ name, around: (_call, proceed) => proceed(), ...settings });
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return expect.unreachable('nothing was thrown');
}

export function expectRefusal(action, code, message) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(HeddleError);
  expect(error.message).toMatch(message);
  expect(error.code).toBe(code);
}

export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
