// Loads the package inside a request, and prints what a provider sees in a later call.
import { currentPrincipal, runAs } from '@heddle/auth';
import { currentSignal, withSignal } from '@heddle/core';
import { createSlot } from '@heddle/core/authoring';

const tenant = createSlot('test.tenant');
const request = new AbortController();
const look = () => [currentPrincipal()?.id, tenant.get(), currentSignal()?.aborted].map(String);

async function load() {
  const rpc = await import('@heddle/rpc');
  await rpc.expose({ look }, { name: 'late', methods: ['look'] });
  request.abort();
  return rpc;
}

const { connect } = await runAs({ id: 'root' }, () =>
  tenant.run('acme', () => withSignal(request.signal, load)),
);
console.log(JSON.stringify(await connect({ name: 'late', timeoutMs: 600_000 }).look()));
