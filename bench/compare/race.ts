import { equal, ok } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '../harness/figures';
import { requireProgram, type Service, scratchFolder } from '../harness/processes';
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
}

/** The medians of its rounds. */
export interface Result extends Round {
  readonly contender: Contender;
  readonly rates: readonly number[];
  /** After the last round. */
  readonly memoryBytes: number;
}

const WARM_UP_SECONDS = 2;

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
    const [fetchedBefore, cpuBefore] = [await origin.requests(), service.cpuSeconds()];
    const { requests, seconds, p99Ms, errors } = await load(duration);
    const cpuSeconds = service.cpuSeconds() - cpuBefore;
    const fetched = (await origin.requests()) - fetchedBefore;
    ok(requests > 0, `${entrant.name} answered nothing in ${duration} s: is the machine busy?`);
    equal(errors, 0, `${entrant.name} failed ${errors} of ${requests} requests`);
    const surplus = Math.abs(fetched - requests * entrant.workload.originShare);
    ok(surplus <= 2 * CONNECTIONS, `${entrant.name} sent ${fetched} of ${requests} requests to the origin`);
    return { rate: requests / seconds, p99Ms, cpuMicros: (cpuSeconds * 1e6) / requests };
  };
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
      lane.rounds.push(await lane.run(schedule.seconds));
  }

  const results = lanes.map(({ contender, service, rounds }) => ({
    contender,
    rates: rounds.map(({ rate }) => rate),
    rate: median(rounds.map(({ rate }) => rate)),
    p99Ms: median(rounds.map(({ p99Ms }) => p99Ms)),
    cpuMicros: median(rounds.map(({ cpuMicros }) => cpuMicros)),
    memoryBytes: service.memoryBytes(),
  }));
  await Promise.all([origin, ...lanes.map(({ service }) => service)].map((service) => service.stop()));
  return results;
}
