import type { Session } from '../adapter.js';
import { foreignHandle } from '../errors.js';
import type { Environment } from '../manager/call.js';
import { type Place, runAt } from '../manager/context.js';
import { checkSettings } from '../manager/run-inside.js';
import type { Isolation } from '../options.js';
import { stepOf } from '../sql/heads.js';
import { readHeads } from '../sql/read-heads.js';
import { Frame } from './frame.js';
import { OWN_TRANSACTION, OwnSavepoint } from './own-savepoint.js';

/** A library's hold on the connection of a managed transaction. */
export function joinedSession<Native>(
  environment: Environment<Native>,
  home: Place<Native>,
): Session<Native> {
  const { adapter, dialect, slot } = environment;
  let savepoint: OwnSavepoint<Native> | undefined;
  /** What is sent without waiting for BEGIN must not get ahead of the savepoint. */
  let opening: Promise<void> | undefined;
  let hasSteered = false;
  let isReadOnly = false;

  /** Used inside a savepoint that was opened later, it must not queue behind that savepoint. */
  function placeOfCaller(): Place<Native> {
    const { place = home } = slot.current;
    if (place.transaction !== home.transaction) throw foreignHandle(place.transaction.root.where);
    const own = savepoint?.place;
    return own && !place.scope.isWithin(own.scope) ? own : place;
  }

  function take(): OwnSavepoint<Native> | undefined {
    const taken = savepoint;
    savepoint = undefined;
    isReadOnly = false;
    return taken;
  }
  const drop = () => void take()?.rollBack();

  async function open(own: OwnSavepoint<Native>, isolation: Isolation | undefined): Promise<void> {
    try {
      await checkSettings(environment, OWN_TRANSACTION, { isolation }, own.parent);
      await own.open();
    } catch (error) {
      take();
      throw error;
    }
  }

  return {
    native: home.transaction.lease.connection.native,
    async run(statement, work) {
      if (opening) await opening;
      return await runAt(placeOfCaller(), statement, work);
    },

    async steer(sql, send) {
      const step = stepOf(readHeads(sql, dialect.lexicon));
      const { isolation } = step ?? {};
      if (step && opening) await opening;
      if (step?.kind === 'begin' && !savepoint) {
        hasSteered = true;
        savepoint = new OwnSavepoint(placeOfCaller(), Frame.claim(slot.current));
        opening = open(savepoint, isolation);
        try {
          await opening;
        } finally {
          opening = undefined;
        }
      } else if (step?.kind === 'set' && (savepoint || adapter.dialect === 'mysql')) {
        // MySQL is told the settings before BEGIN, and PostgreSQL after it.
        hasSteered = true;
        await checkSettings(environment, OWN_TRANSACTION, { isolation }, placeOfCaller());
      } else if (step?.kind === 'commit' && savepoint) {
        await take()?.release();
      } else if (step?.kind === 'rollback' && hasSteered) {
        // Libraries also roll back after a BEGIN or a COMMIT that failed.
        await take()?.rollBack();
      } else {
        return await send();
      }
      isReadOnly ||= step.readOnly;
      if (isReadOnly && savepoint?.place) savepoint.place.scope.isReadOnly = true;
      return undefined;
    },

    release: drop,
    destroy: drop,
  };
}
