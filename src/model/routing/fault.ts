import { z } from 'zod';
import { finalStatus, timeout } from '../scalars';
import { checked, object, optional, required } from '../schema';

export const percent = object('Percent', { value: optional(z.number().min(0).max(100), 'From 0 to 100.', '0') });

export const wholePercent = z.int().min(0).max(100);

/** Each stands at the position of its code. */
export const GRPC_STATUSES = [
  'OK',
  'CANCELLED',
  'UNKNOWN',
  'INVALID_ARGUMENT',
  'DEADLINE_EXCEEDED',
  'NOT_FOUND',
  'ALREADY_EXISTS',
  'PERMISSION_DENIED',
  'RESOURCE_EXHAUSTED',
  'FAILED_PRECONDITION',
  'ABORTED',
  'OUT_OF_RANGE',
  'UNIMPLEMENTED',
  'INTERNAL',
  'UNAVAILABLE',
  'DATA_LOSS',
  'UNAUTHENTICATED',
] as const;

const delay = object('FaultDelay', {
  fixedDelay: required(timeout, 'How long a request is held.'),
  percentage: optional(percent, 'The share of requests that are held.', '`percent` is used'),
  percent: optional(wholePercent, 'The older form of `percentage`.', 'none is held'),
});

const abort = object(
  'FaultAbort',
  {
    httpStatus: optional(finalStatus, 'The status to answer with.', '`grpcStatus` is used'),
    grpcStatus: optional(z.enum(GRPC_STATUSES), 'The gRPC status to answer with.', '`httpStatus` is used'),
    percentage: optional(percent, 'The share of requests that are aborted.', 'none is aborted'),
  },
  { exactlyOne: [['httpStatus', 'grpcStatus']] },
);

export const faultInjection = checked(
  object('HttpFaultInjection', {
    delay: optional(delay, 'Holds requests before anything else is done with them.', 'no delay'),
    abort: optional(abort, 'Answers requests with an error, after any delay.', 'no abort'),
  }),
  (fault) =>
    fault.delay || fault.abort ? undefined : { message: 'The fault is empty.', remedy: 'Set delay or abort.' },
);

export type FaultInjection = z.infer<typeof faultInjection>;
