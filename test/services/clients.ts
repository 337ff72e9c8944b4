// Real clients, each with its own retries off, and a server on loopback for it to fail against.
import { once } from 'node:events';
import { createServer, get as httpGet } from 'node:http';
import { DynamoDBClient, ListTablesCommand } from '@aws-sdk/client-dynamodb';
import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3';
import * as grpc from '@grpc/grpc-js';
import { createClient, get } from '@heddle/http';
import axios from 'axios';
import got from 'got';
import ky from 'ky';
import OpenAI from 'openai';
import Stripe from 'stripe';
import * as undici from 'undici';
import { onTestFinished } from 'vitest';

export async function serve(answer) {
  const server = createServer((request, response) => answer(response, request.resume()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const awsOptions = (endpoint) => ({
  endpoint,
  region: 'eu-west-1',
  credentials: { accessKeyId: 'dummy', secretAccessKey: 'dummy' },
  defaultsMode: 'standard',
  maxAttempts: 1,
});

/** Each sends one request to `url`. */
export const CLIENTS = {
  '@heddle/http': (baseUrl, signal) => createClient({ baseUrl }, { it: get('/') }).it({ signal }),
  axios: (url, signal) => axios.get(url, { proxy: false, signal }),
  got: (url, signal) => got(url, { retry: { limit: 0 }, signal }),
  ky: (url, signal) => ky(url, { retry: 0, signal }),
  undici(url, signal) {
    const dispatcher = new undici.Agent().compose(undici.interceptors.responseError());
    onTestFinished(() => dispatcher.destroy());
    return undici.request(url, { dispatcher, signal });
  },
  openai: (baseURL, signal) =>
    new OpenAI({ baseURL, apiKey: 'dummy', maxRetries: 0 }).models.list({ signal }),
  stripe(url) {
    const { hostname: host, port } = new URL(url);
    const options = { host, port, protocol: 'http', maxNetworkRetries: 0, telemetry: false };
    return new Stripe('sk_test_dummy', options).customers.retrieve('cus_1');
  },
  s3(url, abortSignal) {
    const client = new S3Client({ ...awsOptions(url), forcePathStyle: true });
    return client.send(new GetObjectCommand({ Bucket: 'bucket', Key: 'key' }), { abortSignal });
  },
};

/** The clients whose errors show their request. Each sends one POST. */
export const POSTERS = {
  axios: (url, headers, timeout) => axios.post(url, {}, { proxy: false, headers, timeout }),
  got: (url, headers = {}, request) =>
    got.post(url, { retry: { limit: 0 }, headers, timeout: { request } }),
  ky: (url, headers, timeout = false) => ky.post(url, { retry: 0, headers, timeout }),
};

export const nodeHttp = (url, signal) => once(httpGet(url, { signal }), 'response');

export const dynamoDb = (url) =>
  new DynamoDBClient(awsOptions(url)).send(new ListTablesCommand({}));

/** An answer with an error body that the client can parse. */
export const refuse =
  (status, headers = {}) =>
  (response, { url }) => {
    const body = url.startsWith('/bucket')
      ? `<Error><Code>${status === 404 ? 'NoSuchKey' : 'Refused'}</Code></Error>`
      : '{"error":{"message":"no"}}';
    response.writeHead(status, headers).end(body);
  };

/** Starts a gRPC server with one method, and returns the function that calls it. */
export async function serveGrpc(handle) {
  const same = (bytes) => bytes;
  const server = new grpc.Server();
  server.register('/Test/Call', (_, respond) => handle(respond), same, same, 'unary');
  const port = await new Promise((resolve, reject) =>
    server.bindAsync('127.0.0.1:0', grpc.ServerCredentials.createInsecure(), (error, port) =>
      error ? reject(error) : resolve(port),
    ),
  );
  const client = new grpc.Client(`ipv4:127.0.0.1:${port}`, grpc.credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
  });
  onTestFinished(() => {
    client.close();
    server.forceShutdown();
  });
  return () =>
    new Promise((resolve, reject) =>
      client.makeUnaryRequest('/Test/Call', same, same, Buffer.of(), (error, value) =>
        error ? reject(error) : resolve(value),
      ),
    );
}
