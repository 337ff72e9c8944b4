import { authorize, authorizeResult, ForbiddenError, hasRole, runAs } from '@heddle/auth';
import { weave } from '@heddle/core';
import express from 'express';
import Fastify from 'fastify';
import { buildSchema, graphql } from 'graphql';
import Koa from 'koa';
import { describe, expect, it, onTestFinished } from 'vitest';
import { lineFor } from '../../logging/test/support/capture.js';
import { listen } from './support/listen.js';

const INSIDES = /Payroll|exportAll|break-glass|breakGlass|authorize\b|runAs/;

class Payroll {
  async exportAll() {}
}
const guarded = (aspect) => weave(new Payroll(), aspect);
const asBob = (aspect) => () => runAs({ id: 'bob' }, () => guarded(aspect).exportAll());
function breakGlass() {
  throw new ForbiddenError();
}

const DENIALS = [
  ['nobody', () => guarded(authorize(hasRole('break-glass'))).exportAll(), 401],
  ['a missing role', asBob(authorize(hasRole('break-glass'))), 403],
  ['a refused result', asBob(authorizeResult(hasRole('break-glass'))), 403],
  ['a policy that throws', asBob(authorize(breakGlass)), 403],
];

/** Outside production, Express sends the stack. */
const expressApp = (work) => express().set('env', 'test').get('/', work);

const SERVERS = {
  Express: (work) => listen(expressApp(work)),
  'Express, with a handler that sends the error': (work) =>
    listen(
      expressApp(work).use((error, _, response, _next) =>
        response.status(error.status).json(error),
      ),
    ),
  Fastify(work) {
    const app = Fastify({ forceCloseConnections: true }).get('/', work);
    onTestFinished(() => app.close());
    return app.listen({ port: 0, host: '127.0.0.1' });
  },
  Koa: (work) => listen(new Koa().use(work).callback()),
};

describe.each(DENIALS)('the denial of %s', (_, work, status) => {
  const message = status === 401 ? 'Authentication is required.' : 'Access is denied.';

  it.each(Object.entries(SERVERS))('tells a client of %s no more', async (_, start) => {
    const response = await fetch(await start(work));
    const text = await response.text();
    expect(response.status).toBe(status);
    expect(text).toContain(message);
    expect(text + JSON.stringify([...response.headers])).not.toMatch(INSIDES);
  });

  it('tells a GraphQL client no more, even from a server that sends stacks', async () => {
    const schema = buildSchema('type Query { pay: Int }');
    const { errors } = await graphql({ schema, source: '{ pay }', rootValue: { pay: work } });
    expect(errors).toMatchObject([{ message }]);
    expect(JSON.stringify([errors, errors[0].stack])).not.toMatch(INSIDES);
  });
});

it('logs the method and the rule, also of a denial that is a cause', async () => {
  const error = await asBob(authorize(hasRole('break-glass')))().catch((thrown) => thrown);
  const fields = { method: 'Payroll.exportAll', rule: 'hasRole("break-glass")' };
  expect(lineFor({ error }).err).toMatchObject(fields);
  expect(lineFor({ error: new Error('no', { cause: error }) }).err.cause).toMatchObject(fields);
});
