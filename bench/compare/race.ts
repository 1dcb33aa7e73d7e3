import { equal, ok } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '../harness/figures';
import { requireProgram, type Service, scratchFolder, stolenSeconds } from '../harness/processes';
import { checkAnswers, type Entrant } from './answers';
import { STARTERS } from './contenders';
import { type Origin, startOrigin } from './origin';
import { SITE_HOST } from './rules';
import { type Contender, type Scenario, type Setup, US_WITH_FEW_RULES } from './scenarios';
import { workloadOf } from './workload';
import { CONNECTIONS, loader } from './wrk';

export interface Schedule {
  readonly rounds: number;
  readonly seconds: number;
}

interface Round {
  readonly rate: number;
  readonly p99Ms: number;
  readonly cpuMicros: number;
  /** The share of a core that the host took. */
  readonly stolen: number;
}

/** The medians of its rounds, and the most that was stolen from one. */
export interface Result extends Round {
  readonly contender: Contender;
  readonly rates: readonly number[];
  /** After the last round. */
  readonly memoryBytes: number;
}

const WARM_UP_SECONDS = 2;
const MOST_STOLEN = 0.02;
const MOST_TRIES = 3;

function makeCertificate(): NonNullable<Setup['tls']> {
  const folder = scratchFolder();
  const [certificateFile, keyFile] = [join(folder, 'certificate.pem'), join(folder, 'key.pem')];
  const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-keyout', keyFile];
  const subject = ['-subj', `/CN=${SITE_HOST}`, '-addext', `subjectAltName=DNS:${SITE_HOST}`];
  execFileSync(requireProgram('openssl'), ['req', '-x509', ...key, ...subject, '-out', certificateFile], {
    stdio: 'ignore',
  });
  return { certificateFile, keyFile };
}

/** A round counts only if every response was a success, and the origin saw the share of them that it should. */
function rounder(entrant: Entrant, service: Service, origin: Origin): (seconds: number) => Promise<Round> {
  const load = loader(entrant);
  return async (duration) => {
    const [fetchedBefore, cpuBefore, stolenBefore] = [await origin.requests(), service.cpuSeconds(), stolenSeconds()];
    const { requests, seconds, p99Ms, errors } = await load(duration);
    const cpuSeconds = service.cpuSeconds() - cpuBefore;
    const stolen = (stolenSeconds() - stolenBefore) / seconds;
    const fetched = (await origin.requests()) - fetchedBefore;
    ok(requests > 0, `${entrant.name} answered nothing in ${duration} s: is the machine busy?`);
    equal(errors, 0, `${entrant.name} failed ${errors} of ${requests} requests`);
    const surplus = Math.abs(fetched - requests * entrant.workload.originShare);
    ok(surplus <= 2 * CONNECTIONS, `${entrant.name} sent ${fetched} of ${requests} requests to the origin`);
    return { rate: requests / seconds, p99Ms, cpuMicros: (cpuSeconds * 1e6) / requests, stolen };
  };
}

/** Runs a round again if the host disturbed it, whatever its figures were. */
async function undisturbed(run: () => Promise<Round>): Promise<Round> {
  for (let tries = 1; ; tries++) {
    const round = await run();
    if (round.stolen <= MOST_STOLEN || tries === MOST_TRIES) return round;
  }
}

/** Starts every contender, checks and warms each, and then has them take turns. */
export async function race(
  scenario: Scenario,
  contenders: readonly Contender[],
  schedule: Schedule,
): Promise<Result[]> {
  const origin = await startOrigin(scenario.objectBytes);
  const tls = scenario.tls ? makeCertificate() : undefined;
  const lanes = [];
  for (const contender of contenders) {
    const rules = contender === US_WITH_FEW_RULES ? 10 : scenario.rules;
    const service = await STARTERS[contender]({
      rules,
      originPort: origin.port,
      objectBytes: scenario.objectBytes,
      onDisk: scenario.traffic === 'ranges',
      tls,
    });
    const ca = tls && readFileSync(tls.certificateFile, 'utf8');
    const entrant = { name: contender, port: service.port, ca, workload: workloadOf(scenario, rules) };
    await checkAnswers(entrant, origin);
    const run = rounder(entrant, service, origin);
    await run(Math.max(schedule.seconds, WARM_UP_SECONDS));
    lanes.push({ contender, service, run, rounds: [] as Round[] });
  }

  for (let round = 0; round < schedule.rounds; round++) {
    const first = round % lanes.length;
    for (const lane of [...lanes.slice(first), ...lanes.slice(0, first)])
      lane.rounds.push(await undisturbed(() => lane.run(schedule.seconds)));
  }

  const results = lanes.map(({ contender, service, rounds }) => ({
    contender,
    rates: rounds.map(({ rate }) => rate),
    rate: median(rounds.map(({ rate }) => rate)),
    p99Ms: median(rounds.map(({ p99Ms }) => p99Ms)),
    cpuMicros: median(rounds.map(({ cpuMicros }) => cpuMicros)),
    stolen: Math.max(...rounds.map(({ stolen }) => stolen)),
    memoryBytes: service.memoryBytes(),
  }));
  await Promise.all([origin, ...lanes.map(({ service }) => service)].map((service) => service.stop()));
  return results;
}
