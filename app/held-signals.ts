/** Those that are sent to end a process, and can be caught. */
export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK', 'SIGXCPU'] as const;

let holds = 0;

function release(): void {
  for (const signal of ENDING_SIGNALS) process.off(signal, endAfterAll);
}

/** A program that listens for the signal itself has been told too, and decides. */
function endAfterAll(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  release();
  process.kill(process.pid, signal);
}

/** Until the caller next waits for something, such a signal does not end the process. It does so then. */
export function holdSignals(): void {
  if (holds++ === 0) for (const signal of ENDING_SIGNALS) process.prependListener(signal, endAfterAll);
  // A whole turn of the event loop, since a signal that it has not yet read would be lost.
  setImmediate(() => setImmediate(() => --holds === 0 && release()));
}
