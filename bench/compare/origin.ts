import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { cores, type Service } from '../harness/processes';
import { runNginx } from './nginx';

export interface Origin extends Service {
  /** What it answers at every path. */
  readonly body: Buffer;
  /** How many requests it has had, less these questions. */
  requests(): Promise<number>;
}

/** nginx with one file, on the load's core, so that the origin is not what is measured. */
export async function startOrigin(bytes: number): Promise<Origin> {
  const body = randomBytes(bytes);
  const service = await runNginx(cores().load, (port, folder) => {
    writeFileSync(`${folder}/object`, body, { mode: 0o644 });
    return `server {
      listen 127.0.0.1:${port}; root ${folder}; default_type application/octet-stream;
      location = /status { stub_status; }
      location / { try_files /object =404; }
    }`;
  });
  let questions = 0;
  const requests = async (): Promise<number> => {
    const status = await (await fetch(`http://127.0.0.1:${service.port}/status`)).text();
    return Number(/(\d+) \nReading/.exec(status)?.[1]) - ++questions;
  };
  return { ...service, body, requests };
}
