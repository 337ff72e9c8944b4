import { mongodbAdapter } from '@heddle/transaction/mongodb';
import { mongooseAdapter } from '@heddle/transaction/mongoose';
import { MongoClient } from 'mongodb';
import { MONGODB_URL } from './databases.js';

/** A handle is the client with the options that name its session. */
export const split = (client) =>
  client.session ? [client.client, { session: client.session }] : [client, {}];

/** The clients of MongoDB. See `clients`. */
export const mongoClients = {
  mongodb: (_kind, place) => ({
    open(maxPoolSize, url = MONGODB_URL) {
      const client = new MongoClient(url, { maxPoolSize });
      return { adapter: mongodbAdapter(client), close: () => client.close() };
    },
    insert(handle, _id) {
      const [client, options] = split(handle);
      return client.db(place.name).collection('note').insertOne({ _id }, options);
    },
    transaction: (client, work) =>
      client.withSession((own) => own.withTransaction((session) => work({ client, session }))),
  }),

  mongoose: (_kind, place) => ({
    async open(maxPoolSize, url = MONGODB_URL) {
      const { default: mongoose } = await import('mongoose');
      const connection = mongoose.createConnection(url, { maxPoolSize, dbName: place.name });
      await connection.model('note', new mongoose.Schema({ _id: Number }), 'note').init();
      return { adapter: mongooseAdapter(connection), close: () => connection.close() };
    },
    insert(handle, _id) {
      const [client, options] = split(handle);
      return new client.models.note({ _id }).save(options);
    },
    transaction: (client, work) => client.transaction((session) => work({ client, session })),
  }),
};
