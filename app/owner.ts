// Which process holds a piece of a shared folder, and whether it is known to have died.
import { createHash, randomBytes } from 'node:crypto';
import { existsSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';

export const randomKey = (): string => randomBytes(8).toString('hex');
export const keyOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);

// Containers may share a host name, and still not see one another's processes.
const NAMESPACE = '/proc/self/ns/pid';
const machine = keyOf(`${hostname()} ${existsSync(NAMESPACE) ? readlinkSync(NAMESPACE) : ''}`);

export const THIS_PROCESS = `${machine}-${process.pid}-${randomKey()}`;

/** False where there is no telling, as of a process on another machine. `name` starts with its owner. */
export function ownerIsDead(name: string): boolean {
  const [itsMachine, pid] = name.split('-');
  if (itsMachine !== machine || name.startsWith(THIS_PROCESS)) return false;
  if (Number(pid) === process.pid) return true;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return Object(error).code === 'ESRCH';
  }
}
