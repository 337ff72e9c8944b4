export { canFailOver, RemoteError, RpcError } from './errors.js';
export { type PortTransportOptions, portTransport } from './port/port-transport.js';
export { type ExposeOptions, expose, type Provider } from './provider/expose.js';
export type { CallContext } from './provider/skeleton.js';
export type { Remote } from './remote.js';
export { type ConnectOptions, connect } from './stub/connect.js';
export type { MetadataSource } from './stub/metadata.js';
export type { Listener, Metadata, Reply, RpcRequest, Service, Transport } from './transport.js';
