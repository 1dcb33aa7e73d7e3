import type { Call, Caller, TryFailure } from './call';

/** Stands for a call that is made once `ready` resolves, unless it has been cancelled by then. */
export function deferredCall(ready: Promise<void>, send: () => Call): Call {
  let call: Call | undefined;
  let isCancelled = false;
  void ready.then(() => {
    if (!isCancelled) call = send();
  });
  return {
    write: (chunk) => call?.write(chunk) ?? true,
    end: () => call?.end(),
    resume: () => call?.resume(),
    cancel: () => {
      isCancelled = true;
      call?.cancel();
    },
  };
}

/** Stands for a call that could not be made. The caller is told in the next turn, unless it cancels first. */
export function failedCall(caller: Caller, failure: TryFailure, detail: string): Call {
  const soon = setImmediate(() => caller.broke(failure, detail));
  return { write: () => true, end: () => {}, resume: () => {}, cancel: () => clearImmediate(soon) };
}

export function overflowedCall(caller: Caller): Call {
  return failedCall(caller, 'overflow', 'too many connections are in use');
}
