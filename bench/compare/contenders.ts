import { readFileSync } from 'node:fs';
import type { Config } from '../../src/model/config';
import type { Service } from '../harness/processes';
import { startSelvedge } from '../harness/selvedge';
import { startEnvoy } from './envoy';
import { startNginx } from './nginx';
import { API_HOST, siteWith } from './rules';
import { type Contender, type Setup, US, US_WITH_FEW_RULES } from './scenarios';
import { startVarnish } from './varnish';

function startUs({ rules, originPort, onDisk, tls: files }: Setup): Promise<Service> {
  const address = `127.0.0.1:${originPort}`;
  const tls = files && {
    certificate: readFileSync(files.certificateFile, 'utf8'),
    key: readFileSync(files.keyFile, 'utf8'),
  };
  const route = { match: [{ uri: { prefix: '/v1/' } }], route: [{ destination: { host: 'api' } }] };
  const config: Config = {
    version: 1,
    sites: { shop: { ...siteWith(rules, `http://${address}`), tls } },
    virtualServices: { api: { hosts: [API_HOST], http: [route] } },
    services: { api: { endpoints: [{ address }] } },
  };
  const flags = ['--cache-memory', onDisk ? '16MB' : '256MB', '--cache-disk', '1GB'];
  return startSelvedge(config, flags, tls ? '--listen-tls' : '--listen');
}

export const STARTERS: Readonly<Record<Contender, (setup: Setup) => Promise<Service>>> = {
  [US]: startUs,
  [US_WITH_FEW_RULES]: startUs,
  nginx: startNginx,
  Varnish: startVarnish,
  Envoy: startEnvoy,
};
