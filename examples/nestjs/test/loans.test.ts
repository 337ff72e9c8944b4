import { JwtService } from '@nestjs/jwt';
import { InMemorySpanExporter } from '@opentelemetry/sdk-trace-base';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { listen } from '../dist/app.js';
import { startTracing } from '../dist/tracing.js';

const spans = new InMemorySpanExporter();
const lines = [];
let app;

async function send(method, path, role) {
  const token = role && app.get(JwtService).sign({ sub: role, roles: [role] });
  const headers = token && { authorization: `Bearer ${token}` };
  const response = await fetch(`${await app.getUrl()}/loans/${path}`, { method, headers });
  return response.ok ? response.json() : response.status;
}

beforeAll(async () => {
  startTracing(spans);
  app = await listen(0, { write: (line) => lines.push(JSON.parse(line)) });
});
afterAll(() => app.close());

it('lends the one copy once, and rolls the other loans back', async () => {
  const answers = await Promise.all([1, 2, 3].map(() => send('POST', '1', 'member')));
  expect(answers.filter((answer) => answer === 409)).toHaveLength(2);
  expect(await send('GET', '', 'librarian')).toMatchObject([{ bookId: 1, memberId: 'member' }]);
});

it("checks the rules against Passport's user", async () => {
  expect([await send('GET', ''), await send('GET', '', 'member')]).toEqual([401, 403]);
});

it("logs a service's call with the request's id, and traces it", async () => {
  lines.length = 0;
  spans.reset();
  await send('GET', '', 'librarian');
  expect(lines).toMatchObject([
    { reqId: expect.any(Number), msg: expect.stringContaining('LoansService.list') },
  ]);
  expect(spans.getFinishedSpans().map(({ name }) => name)).toEqual(['LoansService.list']);
});

it('takes a user whose id is a number', async () => {
  const token = app.get(JwtService).sign({ sub: 7, roles: ['member'] });
  const headers = { authorization: `Bearer ${token}` };
  const response = await fetch(`${await app.getUrl()}/loans/0`, { method: 'POST', headers });
  expect(await response.json()).toMatchObject({ memberId: '7' });
});

it('limits loans as the settings say, and answers 429', async () => {
  vi.stubEnv('LOANS_PER_MINUTE', '1');
  const limited = await listen(0, { write() {} }).finally(() => vi.unstubAllEnvs());
  onTestFinished(() => limited.close());
  const token = limited.get(JwtService).sign({ sub: 'ann', roles: ['member'] });
  const request = { method: 'POST', headers: { authorization: `Bearer ${token}` } };
  const borrow = async (id) =>
    (await fetch(`${await limited.getUrl()}/loans/${id}`, request)).status;
  expect([await borrow(0), await borrow(1)]).toEqual([201, 429]);
});
