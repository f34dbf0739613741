export { ApiError, type ApiErrorCode } from "./api-error.ts";
export type { CallOptions } from "./call.ts";
export { type Client, type ClientOptions, createClient } from "./client.ts";
export type { Observable, Unsubscribe } from "./observable.ts";
export type { Api, RequestOptions } from "./rest/api.ts";
export type { UploadProgress } from "./rest/upload.ts";
export type { ConnectionState } from "./socket/connection.ts";
export type { Socket } from "./socket/socket.ts";
export { socketIoTransport, type Transport } from "./socket/transport.ts";
