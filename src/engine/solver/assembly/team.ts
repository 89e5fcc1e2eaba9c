import { Job } from './job';

/** About as long as it takes to fall asleep and be woken. */
const SPINS = 20000;

// Globals belong to an instance, and each thread has its own.
let isTogether = false;
let ownTickets = 0;

/** Whether the front in hand is shared by all threads or worked alone. */
export function workTogether(together: bool): void {
  isTogether = together;
  ownTickets = 0;
}

/** Numbers the pieces of work between two meetings, from zero. */
export function nextTicket(job: Job): i32 {
  return isTogether ? sharedTicket(job) : ownTickets++;
}

export function sharedTicket(job: Job): i32 {
  return atomic.add<i32>(changetype<usize>(job) + offsetof<Job>('tickets'), 1);
}

/** Waits for the other threads on this front. False if one has failed, and the rest should stop. */
export function meet(job: Job): bool {
  ownTickets = 0;
  if (!isTogether) return true;
  const base = changetype<usize>(job);
  const roundAddress = base + offsetof<Job>('round');
  const round = atomic.load<i32>(roundAddress);
  if (isAbandoned(job)) return false;
  if (atomic.add<i32>(base + offsetof<Job>('arrived'), 1) === job.threads - 1) {
    atomic.store<i32>(base + offsetof<Job>('arrived'), 0);
    atomic.store<i32>(base + offsetof<Job>('tickets'), 0);
    wakeAll(roundAddress);
  }
  for (let spins = 0; atomic.load<i32>(roundAddress) === round; spins++) {
    if (spins > SPINS) atomic.wait<i32>(roundAddress, round, -1);
  }
  return !isAbandoned(job);
}

/** Called by a thread that has failed, so that the others do not wait for it. */
export function abandon(address: usize): void {
  atomic.store<i32>(address + offsetof<Job>('abandoned'), 1);
  wakeAll(address + offsetof<Job>('round'));
}

function isAbandoned(job: Job): bool {
  return atomic.load<i32>(changetype<usize>(job) + offsetof<Job>('abandoned')) !== 0;
}

function wakeAll(roundAddress: usize): void {
  atomic.add<i32>(roundAddress, 1);
  atomic.notify(roundAddress, -1);
}
