import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { cores, requireProgram, scratchFolder } from '../harness/processes';
import type { Entrant } from './answers';
import { headersOf } from './workload';

export const CONNECTIONS = 64;

export interface Load {
  readonly requests: number;
  readonly seconds: number;
  readonly p99Ms: number;
  readonly errors: number;
}

/** Gives a function that puts an entrant under its workload for some seconds. */
export function loader({ port, ca, workload }: Entrant): (seconds: number) => Promise<Load> {
  const file = join(scratchFolder(), 'requests');
  const asks = workload.missPath ? [...workload.asks, { path: workload.missPath }] : workload.asks;
  const requests = asks.map((ask) => {
    const lines = Object.entries(headersOf(workload, ask)).map(([name, value]) => `${name}: ${value}\r\n`);
    return `GET ${ask.path} HTTP/1.1\r\n${lines.join('')}\r\n\0`;
  });
  writeFileSync(file, requests.join(''));

  return async (seconds) => {
    const { stdout } = await promisify(execFile)('taskset', [
      ...[
        '-c',
        String(cores().load),
        requireProgram('wrk'),
        '-t1',
        `-c${CONNECTIONS}`,
        `-d${seconds}s`,
        '--timeout',
        '30s',
      ],
      ...[
        '-s',
        join(__dirname, 'load.lua'),
        `${ca ? 'https' : 'http'}://127.0.0.1:${port}`,
        '--',
        file,
        randomUUID().slice(0, 8),
      ],
    ]);
    return JSON.parse(stdout.slice(stdout.indexOf('{')));
  };
}
