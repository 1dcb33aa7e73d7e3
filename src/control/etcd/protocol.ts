import { parse } from 'protobufjs';

/** The part of etcd's v3 API that a node uses, by its field numbers. */
const MESSAGES = parse(`
  syntax = "proto3";
  message Empty {}
  message Span { bytes key = 1; bytes rangeEnd = 2; }
  message Pair { bytes value = 5; int64 lease = 6; }
  message Pairs { repeated Pair pairs = 2; }
  message Put { bytes key = 1; bytes value = 2; int64 lease = 3; }
  message Equal { int32 target = 2; bytes key = 3; oneof to { int64 createRevision = 5; bytes value = 7; } }
  message Step { oneof kind { Put put = 2; Span delete = 3; } }
  message Transaction { repeated Equal conditions = 1; repeated Step steps = 2; }
  message Outcome { bool succeeded = 2; }
  message Watch { Span create = 1; }
  message News { bool canceled = 4; }
  message Grant { int64 seconds = 1; }
  message LeaseId { int64 id = 1; }
  message Lease { int64 id = 2; int64 seconds = 3; }
  message Login { string name = 1; string password = 2; }
  message Session { string token = 2; }
`).root;

/** What an `Equal` compares. */
export const TARGET = { createRevision: 1, value: 3 } as const;

export interface Method<Reply> {
  readonly path: string;
  readonly encode: (request: object) => Buffer;
  readonly decode: (bytes: Buffer) => Reply;
}

function method<Reply>(path: string, request: string, reply: string): Method<Reply> {
  const [requestType, replyType] = [MESSAGES.lookupType(request), MESSAGES.lookupType(reply)];
  return {
    path: `/etcdserverpb.${path}`,
    encode: (message) => Buffer.from(requestType.encode(requestType.fromObject(message)).finish()),
    decode: (bytes) => replyType.toObject(replyType.decode(bytes), { longs: String, defaults: true }) as Reply,
  };
}

/** 64-bit numbers are strings. */
interface Lease {
  readonly id: string;
  readonly seconds: string;
}

export const RANGE = method<{ pairs: { value: Buffer; lease: string }[] }>('KV/Range', 'Span', 'Pairs');
export const PUT = method<unknown>('KV/Put', 'Put', 'Empty');
export const TRANSACT = method<{ succeeded: boolean }>('KV/Txn', 'Transaction', 'Outcome');
export const WATCH = method<{ canceled: boolean }>('Watch/Watch', 'Watch', 'News');
export const GRANT_LEASE = method<Lease>('Lease/LeaseGrant', 'Grant', 'Lease');
/** A stream, which with one message each way is the same on the wire as a plain call. */
export const RENEW_LEASE = method<Lease>('Lease/LeaseKeepAlive', 'LeaseId', 'Lease');
export const LEASE_TIME_TO_LIVE = method<Lease>('Lease/LeaseTimeToLive', 'LeaseId', 'Lease');
export const REVOKE_LEASE = method<unknown>('Lease/LeaseRevoke', 'LeaseId', 'Empty');
export const LOG_IN = method<{ token: string }>('Auth/Authenticate', 'Login', 'Session');
