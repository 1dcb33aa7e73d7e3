import * as http from 'node:http';
import * as https from 'node:https';
import { parseListenAddress } from '../control/address';
import { DEFAULT_ADMIN } from '../control/defaults';

// The image's health check: it exits with 0 if the edge that the SELVEDGE_* variables describe is ready.

const { SELVEDGE_ADMIN, SELVEDGE_ADMIN_TLS_CERT } = process.env;
const address = parseListenAddress(SELVEDGE_ADMIN || DEFAULT_ADMIN);
const host = address?.host.replace(/^0\.0\.0\.0$/, '127.0.0.1').replace(/^::$/, '::1');

// The certificate names the service rather than this container, and nothing secret is sent.
const options = { host, port: address?.port, path: '/readyz', rejectUnauthorized: false };
(SELVEDGE_ADMIN_TLS_CERT ? https : http)
  .get(options, ({ statusCode }) => process.exit(statusCode === 200 ? 0 : 1))
  .on('error', (error) => {
    console.error(error.message);
    process.exit(1);
  });
