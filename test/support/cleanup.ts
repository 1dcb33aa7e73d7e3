import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

type Stop = () => unknown;

const ofFile: Stop[] = [];
let ofTest: Stop[] | undefined;

async function run(stops: Stop[]) {
  for (const stop of stops.splice(0).reverse()) await stop();
}

beforeEach(() => {
  ofTest = [];
});
afterEach(async () => {
  await run(ofTest ?? []);
  ofTest = undefined;
});
afterAll(() => run(ofFile), 60_000);

/** Runs when the current test ends or, if called in `beforeAll`, when the file ends. The last added runs first. */
export function onCleanup(stop: Stop) {
  (ofTest ?? ofFile).push(stop);
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'selvedge-test-'));
  onCleanup(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
