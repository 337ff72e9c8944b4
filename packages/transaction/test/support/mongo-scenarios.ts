import { Schema } from 'mongoose';
import { split } from './mongo-clients.js';
import { fail, failureOf, gate } from './rig.js';

const BOTH = { through: ['mongodb', 'mongoose'], on: ['mongodb'] };
const MONGOOSE = { ...BOTH, through: ['mongoose'] };

const notesOf = (db, { name }) => db.models?.note.collection ?? db.db(name).collection('note');

/** See `SCENARIOS`. */
export const MONGO_SCENARIOS = [
  {
    ...BOTH,
    name: 'two calls race in an upsert',
    gives: [0, 1],
    async run({ db, database, transaction }) {
      const notes = notesOf(db, database);
      const bothLooked = gate();
      let looked = 0;
      const once = () =>
        transaction(async (handle) => {
          const [, options] = split(handle);
          await notes.findOne({ _id: 1 }, options);
          await (++looked === 2 ? bothLooked.open() : bothLooked);
          const change = { $inc: { visits: 1 } };
          return (await notes.updateOne({ _id: 1 }, change, { ...options, upsert: true }))
            .upsertedCount;
        });
      return (await Promise.all([once(), once()])).sort();
    },
  },
  {
    ...BOTH,
    name: '`session: null` reads outside',
    gives: 0,
    run: ({ db, database, transaction, insert }) =>
      transaction((handle) =>
        insert(handle, 1).then(() => notesOf(db, database).countDocuments({}, { session: null })),
      ),
  },
  {
    ...BOTH,
    name: '`session: null` writes outside',
    gives: [1],
    refuses: 'HEDDLE_UNROUTED_CLIENT',
    run: ({ db, database, transaction, notes }) =>
      transaction(() => notesOf(db, database).insertOne({ _id: 1 }, { session: null })).then(notes),
  },
  {
    ...MONGOOSE,
    name: '`session: null` saves outside',
    gives: [1],
    refuses: 'HEDDLE_UNROUTED_CLIENT',
    run: ({ db, transaction, notes }) =>
      transaction(() => new db.models.note({ _id: 1 }).save({ session: null })).then(notes),
  },
  {
    ...MONGOOSE,
    name: 'a hook writes in the transaction',
    gives: [2, 12],
    async run({ db, transaction, notes }) {
      const schema = new Schema({ _id: Number }).post('save', (saved) =>
        new db.models.note({ _id: saved._id + 10 }).save({ session: saved.$session() }),
      );
      const Hooked = db.model('hooked', schema, 'note');
      const save = (handle, _id) => new Hooked({ _id }).save(split(handle)[1]);
      await failureOf(transaction((handle) => save(handle, 1).then(fail)));
      await transaction((handle) => save(handle, 2));
      return notes();
    },
  },
  {
    ...MONGOOSE,
    name: "a hook reads through the document's session, and waits for its end",
    gives: [true, 1, 'end', 'ended'],
    async run({ db, transaction }) {
      const seen = [];
      const ended = gate();
      const schema = new Schema({ _id: Number }).post('save', async (saved) => {
        const session = saved.$session();
        seen.push(session.inTransaction(), await db.models.note.countDocuments().session(session));
        session.once('ended', () => ended.open(seen.push('ended')));
      });
      const Watched = db.model('watched', schema, 'note');
      await transaction((handle) =>
        new Watched({ _id: 1 }).save(split(handle)[1]).then(() => seen.push('end')),
      );
      await ended;
      return seen;
    },
  },
  {
    ...MONGOOSE,
    name: 'a stale save is caught and repeated',
    gives: ['VersionError', 4],
    async run({ db, transaction }) {
      const Stock = db.model(
        'stock',
        new Schema({ count: Number }, { optimisticConcurrency: true }),
      );
      const stale = await Stock.create({ count: 10 });
      await (await Stock.findById(stale._id)).set({ count: 5 }).save();
      const { name } = await transaction(async (handle) => {
        const [, options] = split(handle);
        const takeOne = (stock) => stock.set({ count: stock.count - 1 }).save(options);
        const error = await failureOf(takeOne(stale));
        await takeOne(await Stock.findById(stale._id, null, options));
        return error;
      });
      return [name, (await Stock.findById(stale._id)).count];
    },
  },
];
