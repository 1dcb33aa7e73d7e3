// Node opens its debugger when a process gets SIGUSR1, which logrotate and others send for reasons of their own. Whoever
// can reach that port can then run code in the process. Every program of ours imports this file before any other.

process.on('SIGUSR1', () => {});

// A signal that came while Node itself was starting has had its effect already.
const wasAskedFor = /--inspect(-brk|-wait)?(=|\s|$)/.test([...process.execArgv, process.env.NODE_OPTIONS].join(' '));
if (process.features.inspector && !wasAskedFor) {
  const inspector: typeof import('node:inspector') = require('node:inspector');
  setImmediate(() => {
    if (inspector.url() !== undefined) inspector.close();
  }).unref();
}

export {};
