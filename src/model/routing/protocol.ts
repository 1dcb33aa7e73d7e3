import { z } from 'zod';
import { checked, noted } from '../schema';

/** Istio's protocol names, and what each comes down to. */
const PROTOCOLS = {
  HTTP: 'http',
  HTTPS: 'https',
  HTTP2: 'http2',
  GRPC: 'http2',
  'GRPC-WEB': 'http2',
  TLS: 'tls',
  TCP: 'tcp',
  MONGO: 'tcp',
  MYSQL: 'tcp',
  REDIS: 'tcp',
} as const;

type Protocol = (typeof PROTOCOLS)[keyof typeof PROTOCOLS];

/** Undefined for an unknown name. Case is ignored. */
export function protocolOf(name: string): Protocol | undefined {
  return PROTOCOLS[name.toUpperCase() as keyof typeof PROTOCOLS];
}

const NAMES = Object.keys(PROTOCOLS);

export const protocol = noted(
  checked(z.string(), (name) =>
    protocolOf(name) ? undefined : { message: 'This is not a protocol.', remedy: `Use one of ${NAMES.join(', ')}.` },
  ),
  { propType: [...NAMES, ...NAMES.map((name) => name.toLowerCase())].map((name) => `'${name}'`).join(' | ') },
);
