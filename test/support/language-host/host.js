// A test double of pulumi-language-nodejs, which cannot be built from the module proxy alone. It starts a program as
// the real host does, through the SDK's own runner, so that Pulumi's loading of TypeScript is what gets tested.
const { spawn } = require('node:child_process');
const { Server, ServerCredentials } = require('@grpc/grpc-js');
const { LanguageRuntimeService } = require('@pulumi/pulumi/proto/language_grpc_pb');
const { GetRequiredPackagesResponse, RunResponse } = require('@pulumi/pulumi/proto/language_pb');
const { PluginInfo } = require('@pulumi/pulumi/proto/plugin_pb');

const engine = process.argv.at(-1);

function run({ request }, reply) {
  const info = request.getInfo();
  const cwd = info.getProgramDirectory();
  const { typescript = true, nodeargs = '' } = info.getOptions()?.toJavaScript() ?? {};
  const flags = {
    monitor: request.getMonitorAddress(),
    engine,
    organization: request.getOrganization(),
    project: request.getProject(),
    stack: request.getStack(),
    pwd: cwd,
  };
  const args = [
    ...nodeargs.split(' ').filter(Boolean),
    require.resolve('@pulumi/pulumi/cmd/run', { paths: [cwd] }),
    ...Object.entries(flags).flatMap(([name, value]) => [`--${name}`, value]),
    ...(request.getDryrun() ? ['--dry-run'] : []),
    info.getEntryPoint(),
  ];
  const env = { ...process.env, ...(typescript && { PULUMI_NODEJS_TYPESCRIPT: 'true' }) };
  spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'inherit', 'inherit'] }).on('close', (status) =>
    reply(null, new RunResponse().setError(status === 0 ? '' : `The program exited with ${status}`)),
  );
}

const server = new Server();
server.addService(LanguageRuntimeService, {
  getPluginInfo: (_, reply) => reply(null, new PluginInfo()),
  getRequiredPackages: (_, reply) => reply(null, new GetRequiredPackagesResponse()),
  run,
});
server.bindAsync('127.0.0.1:0', ServerCredentials.createInsecure(), (error, port) => {
  if (error) throw error;
  console.log(port);
});
