import type { App, EdgeSettings } from './app';
import type { RunningEdge } from './running-edge';

/** Starts an edge in this process. The server's code is loaded only now. */
export async function startEdge(app: App, settings: EdgeSettings = {}): Promise<RunningEdge> {
  // Not import(), which jest runs only with an experimental flag.
  const { runEdge }: typeof import('./running-edge') = require('./running-edge');
  return runEdge(app, settings);
}
