// A terminal, `pkill` and logrotate may signal every process of a node, and it is for the primary to act on these.
// A worker imports this file first, so that none of them can kill it while it loads.

import '../../no-debugger';

for (const signal of ['SIGINT', 'SIGHUP', 'SIGUSR2']) process.on(signal, () => {});
