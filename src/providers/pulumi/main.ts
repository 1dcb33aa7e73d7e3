import { Client, credentials, ServerCredentials } from '@grpc/grpc-js';
import { methodOf, serve } from '../grpc';
import { LOG_WARNING, PROTOCOL } from './protocol';
import { providerMethods, type Warn } from './provider';

function warningsTo(engine: string): Warn {
  const client = new Client(engine, credentials.createInsecure(), { 'grpc.enable_http_proxy': 0 });
  const { path, requestSerialize, responseDeserialize } = methodOf(PROTOCOL, 'pulumirpc.Engine', 'Log');
  return (urn, message) =>
    new Promise((resolve, reject) => {
      const request = { severity: LOG_WARNING, message, urn };
      client.makeUnaryRequest(path, requestSerialize, responseDeserialize, request, (error) =>
        error ? reject(error) : resolve(),
      );
    });
}

/** Pulumi gives the engine's address as the last argument, and reads the plugin's port from its output. */
async function main(): Promise<void> {
  const engine = process.argv.slice(2).at(-1);
  if (!engine || !/:\d+$/.test(engine)) {
    process.stderr.write('This is a plugin, which Pulumi starts. Run pulumi.\n');
    process.exit(1);
  }
  const services = { 'pulumirpc.ResourceProvider': providerMethods(warningsTo(engine)) };
  process.stdout.write(`${await serve(PROTOCOL, services, ServerCredentials.createInsecure())}\n`);
}

void main();
