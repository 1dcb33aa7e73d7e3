import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { PurgeRequest } from '../cache';
import { CONSOLE_ROUTES } from '../console/routes';
import { urlOf } from '../control/address';
import { adminToken } from '../control/admin-token';
import type { Context } from '../control/api/route';
import { routesWith } from '../control/api/routes';
import { type KeyPair, openAdminServer } from '../control/api/server';
import { WriteGate } from '../control/api/write-gate';
import type { FleetOptions } from '../control/etcd/fleet';
import { type Fleet, type FleetNode, standAlone } from '../control/fleet';
import { checkForeignWrites, intentsOf, Ledger, planWrite } from '../control/ledger';
import type { Log } from '../control/log';
import type { NodeStatus } from '../control/messages';
import { makeDirectory } from '../control/store/files';
import { lockDirectory } from '../control/store/lock';
import { configOf, EMPTY_STATE } from '../control/store/state';
import { VERSION } from '../control/version';
import type { Drain, ListenAddress } from '../edge/edge';
import { checkCertificates } from '../edge/listeners/certificate-check';
import { HURRIED_MS } from '../edge/listeners/connection-tracker';
import type { SocketsByKey } from '../edge/listeners/listening-sockets';
import { rotatingTicketSecrets } from '../edge/listeners/ticket-keys';
import { collectMetrics, type EdgeSettings, environmentOf, openDataPlane, type TrafficServer } from '../edge/workers';
import { type Config, DEFAULT_NAMESPACE } from '../model/config';
import { formatProblem } from '../model/problem';
import { inSlices } from '../slices';
import { handOver } from './upgrade/hand-over';
import type { Predecessor } from './upgrade/predecessor';
import type { Successor } from './upgrade/successor';

export interface NodeOptions extends Partial<Omit<EdgeSettings, 'listen' | 'isInFleet' | 'hostname' | 'via'>> {
  readonly dataDirectory: string;
  readonly listen: ListenAddress;
  readonly admin: ListenAddress;
  readonly adminTls?: KeyPair;
  /** @default one that is generated into the data directory */
  readonly token?: string;
  /** @default the machine's name and the admin port */
  readonly name?: string;
  readonly cache: { readonly memoryBytes: number; readonly diskBytes: number };
  /** Resources to create or replace before the first request is taken. */
  readonly config?: Config;
  /** @default the embedded store */
  readonly etcd?: FleetOptions;
  /** The process to take the ports and the data directory over from. */
  readonly predecessor?: Predecessor;
  /** The last step of the start, before the node says that it is ready. If it throws, so does the start. */
  readonly announce?: () => Promise<void>;
  readonly log: Log;
}

export interface RunningNode {
  readonly adminUrl: string;
  readonly token: string;
  readonly addresses: TrafficServer['addresses'];
  readonly context: Context;
  status(): NodeStatus;
  /** Makes /readyz answer 503, and serves on. */
  withdraw(): void;
  /**
   * Hands the ports and the data directory to a new process, and resolves with its id. This node is then to be closed.
   * If it rejects, this node serves on.
   */
  upgrade(stopping: AbortSignal): Promise<number | undefined>;
  /** Stops listening, and gives the requests under way `drainMs` to finish. */
  close(drainMs?: number): Promise<void>;
}

const ADMIN_GRACE_MS = 5000;

/** A start that fails may have taken requests already. */
const FAILED_START_DRAIN_MS = 5000;

/** An upgrade is in no hurry, so an idle connection gets longer than at a stop to send the request that ends it. */
const UPGRADE_LAST_CALL_MS = 2000;
/** By then, the connections that were idle, or had yet to send their first request, have been closed. */
const RETIRED_AFTER_MS = Math.max(UPGRADE_LAST_CALL_MS, HURRIED_MS) + 1500;

function settingsOf(options: NodeOptions): EdgeSettings {
  const { workers = 1, listen, listenTls, maxConnections, accessLog, timeouts } = options;
  const { namespace = DEFAULT_NAMESPACE, labels = {}, trustedProxies = [], geoip = [] } = options;
  // Each node has a name of its own in Via, so that one edge may stand in front of another.
  const names = { hostname: hostname(), via: `selvedge-${randomBytes(4).toString('hex')}` };
  const serving = { workers, listen, listenTls, maxConnections, accessLog, timeouts, isInFleet: !!options.etcd };
  return { ...serving, namespace, labels, trustedProxies, geoip, ...names };
}

async function joinOrStandAlone({ etcd }: NodeOptions, member: FleetNode): Promise<Fleet> {
  return etcd ? (await import('../control/etcd/fleet.js')).joinFleet(etcd, member) : standAlone(member);
}

function listenerUrls({ http, https }: TrafficServer['addresses']): string[] {
  return [...(http ? [urlOf('http', http)] : []), ...(https ? [urlOf('https', https)] : [])];
}

/** `onClose` is told how to undo each step as soon as it is done, so a start that fails leaves nothing behind. */
async function assemble(
  options: NodeOptions,
  onClose: (step: (drainMs: number) => unknown) => void,
): Promise<Omit<RunningNode, 'close'>> {
  const { config, log, predecessor } = options;
  const dataDirectory = resolve(options.dataDirectory);
  const startedAt = new Date().toISOString();
  const settings = settingsOf(options);
  const environment = environmentOf(settings);
  let context: Context | undefined;
  let isReady = true;
  let successor: Successor | undefined;

  await makeDirectory(dataDirectory);
  const sockets: SocketsByKey = (await predecessor?.takeOver()) ?? new Map();
  let unlock = await lockDirectory(dataDirectory);
  onClose(() => unlock());
  const token = await adminToken(options.token, options.admin.host, dataDirectory);
  const api = { routes: routesWith(CONSOLE_ROUTES), token, log, context: () => context };
  const admin = await openAdminServer(options.admin, options.adminTls, api, sockets);
  onClose(() => admin.close(ADMIN_GRACE_MS));
  // In an upgrade, the old process answers until this one is ready.
  if (!predecessor) await admin.accept();

  const budget = { ...options.cache, directory: join(dataDirectory, 'cache') };
  const catchUp = async (): Promise<void> => context?.fleet.catchUp();
  const { cache, serve } = openDataPlane(
    { settings, environment, log, node: { ticketSecrets: rotatingTicketSecrets(), catchUp } },
    budget,
    sockets,
  );
  onClose(() => cache.close());
  predecessor?.onInvalidate((groups) => void cache.invalidate(groups));
  async function purge(request: PurgeRequest): Promise<void> {
    const inPredecessor = predecessor?.purge(request);
    await cache.purge(request).finally(() => inPredecessor);
  }

  const name = options.name ?? `${settings.hostname}:${admin.port}`;
  const status = (): NodeStatus => ({
    name,
    version: VERSION,
    startedAt,
    revision: context?.ledger.serving.revision ?? 0,
    workers: context?.server.workers ?? 0,
    listeners: listenerUrls(context?.server.addresses ?? {}),
  });
  const fleet = await joinOrStandAlone(options, { dataDirectory, log, status, purge });
  onClose(() => fleet.leave());

  // The first requests already meet the resources of `config`, which can so mend a stored one that cannot be served.
  const { store, state } = fleet;
  const firstWrite = { config, note: 'Start with --config' };
  const first = config && !fleet.problem ? planWrite(state, intentsOf(state, firstWrite), {}, Date.now()).next : state;
  checkForeignWrites(EMPTY_STATE.entries, first.entries);
  await inSlices(checkCertificates(configOf(state.entries), configOf(first.entries)));
  const server = await serve(configOf(first.entries));
  const ledger = new Ledger({ store, state, prepare: (next) => server.prepare(next), now: Date.now, log });
  const metrics = collectMetrics(server, () => configOf(ledger.serving.entries));
  onClose(async (drainMs) => {
    metrics.close();
    await ledger.close();
    const drain: Drain = { deadlineMs: drainMs, lastCallMs: successor && UPGRADE_LAST_CALL_MS };
    const drained = Promise.all([server.close(drain), fleet.leave()]);
    await Promise.race([drained, delay(RETIRED_AFTER_MS, undefined, { ref: false })]);
    successor?.send({ type: 'retired' });
    await drained;
  });

  const writes = new WriteGate();
  const running = {
    name,
    settings,
    environment,
    ledger,
    fleet,
    server,
    cache,
    metrics,
    writes,
    now: Date.now,
    isReady: () => isReady,
  };
  if (config) {
    await fleet.whenReachable(async () => {
      for (const warning of (await ledger.apply(firstWrite)).warnings) log(`warning: ${formatProblem(warning)}`);
    });
  }
  await options.announce?.();
  context = running;
  await fleet.follow(ledger);

  // A write is acknowledged once it is live, which it is not while the old process may still take a request.
  if (predecessor) await writes.close().then(admin.accept);
  const tookOver = predecessor?.dismiss().then(() => writes.open());

  async function upgrade(stopping: AbortSignal): Promise<number | undefined> {
    await tookOver;
    const holdings = {
      fleet,
      cache,
      writes,
      purge,
      sockets: () => new Map([...sockets, ...admin.sockets]),
      unlock: () => unlock(),
      async relock(): Promise<void> {
        await unlock();
        unlock = await lockDirectory(dataDirectory);
      },
    };
    successor = await handOver(holdings, stopping);
    void admin.close(ADMIN_GRACE_MS);
    return successor.pid;
  }

  const withdraw = (): void => {
    isReady = false;
  };
  onClose(withdraw);
  return { adminUrl: admin.url, token, addresses: server.addresses, context, status, withdraw, upgrade };
}

/** Runs the store, the admin API and the edge. It resolves once the listeners serve the last known config. */
export async function startNode(options: NodeOptions): Promise<RunningNode> {
  const steps: ((drainMs: number) => unknown)[] = [];
  async function close(drainMs = 0): Promise<void> {
    for (const step of steps.splice(0).reverse()) await step(drainMs);
  }
  try {
    return { ...(await assemble(options, (step) => steps.push(step))), close };
  } catch (error) {
    await close(FAILED_START_DRAIN_MS);
    throw error;
  }
}
