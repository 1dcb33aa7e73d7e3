import type { Command } from 'commander';
import type { DevFlags } from '../dev';
import { environmentOptions, serveOptions } from '../serve/flags';

const FLAGS_OF_SERVE = ['listen', 'listen-tls', 'admin', 'access-log', 'access-log-format'];

export function registerDev(program: Command): void {
  const command = program
    .command('dev')
    .description('run an edge, apply the app again on every save, and show what changes')
    .argument('<app>', 'a cdktf app, a Pulumi program, a module that exports its constructs, or a config');
  const shared = serveOptions().filter((option) => FLAGS_OF_SERVE.includes(option.name()));
  for (const option of [...shared, ...environmentOptions()]) command.addOption(option);
  command.action(async (app: string, flags: DevFlags) => (await import('../dev/index.js')).dev(app, flags));
}
