import { describe } from 'vitest';
import { useDatabase, useRig } from '../support/rig.js';
import { atomicity } from './atomicity.js';
import { control } from './control.js';
import { faults } from './faults.js';
import { hooks } from './hooks.js';
import { propagation } from './propagation.js';
import { servers } from './servers.js';
import { settings } from './settings.js';

/** What every adapter must do, for each client on one kind of database. */
export function conformance(kind, clientNames) {
  const database = useDatabase(kind);
  describe.each(clientNames)('through %s', (clientName) => {
    const rig = useRig(database, clientName);
    for (const cases of [propagation, atomicity, control, hooks, settings, faults]) {
      cases(rig);
    }
    if (rig.isPooled) servers(rig);
  });
}
