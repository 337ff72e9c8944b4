export { type ListProvidersOptions, listProviders, type ProviderInfo } from './list-providers.js';
export { type NatsTransportOptions, natsTransport } from './nats-transport.js';
