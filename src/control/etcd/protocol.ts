import { parse } from 'protobufjs';

/** The messages and fields of etcd's v3 API that a node uses, under the names and numbers of its rpc.proto. */
const MESSAGES = parse(`
  syntax = "proto3";
  message KeyValue { bytes value = 5; int64 lease = 6; }
  message RangeRequest { bytes key = 1; bytes range_end = 2; }
  message RangeResponse { repeated KeyValue kvs = 2; }
  message PutRequest { bytes key = 1; bytes value = 2; int64 lease = 3; }
  message PutResponse {}
  message DeleteRangeRequest { bytes key = 1; bytes range_end = 2; }
  message Compare { int32 target = 2; bytes key = 3; oneof target_union { int64 create_revision = 5; bytes value = 7; } }
  message RequestOp { oneof request { PutRequest request_put = 2; DeleteRangeRequest request_delete_range = 3; } }
  message TxnRequest { repeated Compare compare = 1; repeated RequestOp success = 2; }
  message TxnResponse { bool succeeded = 2; }
  message WatchCreateRequest { bytes key = 1; bytes range_end = 2; }
  message WatchRequest { WatchCreateRequest create_request = 1; }
  message WatchResponse { bool canceled = 4; }
  message LeaseGrantRequest { int64 TTL = 1; }
  message LeaseGrantResponse { int64 ID = 2; int64 TTL = 3; }
  message LeaseKeepAliveRequest { int64 ID = 1; }
  message LeaseKeepAliveResponse { int64 ID = 2; int64 TTL = 3; }
  message LeaseTimeToLiveRequest { int64 ID = 1; }
  message LeaseTimeToLiveResponse { int64 ID = 2; int64 TTL = 3; }
  message LeaseRevokeRequest { int64 ID = 1; }
  message LeaseRevokeResponse {}
  message AuthenticateRequest { string name = 1; string password = 2; }
  message AuthenticateResponse { string token = 2; }
`).root;

/** What a `Compare` looks at. Its `result` is left out, which tests for equality. */
export const TARGET = { createRevision: 1, value: 3 } as const;

export interface Method<Reply> {
  readonly path: string;
  readonly encode: (request: object) => Buffer;
  readonly decode: (bytes: Buffer) => Reply;
}

/** The messages of a method are named after it. */
function method<Reply>(service: string, name: string): Method<Reply> {
  const [requestType, replyType] = [MESSAGES.lookupType(`${name}Request`), MESSAGES.lookupType(`${name}Response`)];
  return {
    path: `/etcdserverpb.${service}/${name}`,
    encode: (message) => Buffer.from(requestType.encode(requestType.fromObject(message)).finish()),
    decode: (bytes) => replyType.toObject(replyType.decode(bytes), { longs: String, defaults: true }) as Reply,
  };
}

/** 64-bit numbers are strings. */
interface LeaseResponse {
  readonly ID: string;
  /** In seconds. */
  readonly TTL: string;
}

export const RANGE = method<{ kvs: { value: Buffer; lease: string }[] }>('KV', 'Range');
export const PUT = method<unknown>('KV', 'Put');
export const TRANSACT = method<{ succeeded: boolean }>('KV', 'Txn');
export const WATCH = method<{ canceled: boolean }>('Watch', 'Watch');
export const GRANT_LEASE = method<LeaseResponse>('Lease', 'LeaseGrant');
/** A stream, which with one message each way is the same on the wire as a plain call. */
export const RENEW_LEASE = method<LeaseResponse>('Lease', 'LeaseKeepAlive');
export const LEASE_TIME_TO_LIVE = method<LeaseResponse>('Lease', 'LeaseTimeToLive');
export const REVOKE_LEASE = method<unknown>('Lease', 'LeaseRevoke');
export const LOG_IN = method<{ token: string }>('Auth', 'Authenticate');
