import { InputError } from '../src/model/input-error.js';

const MOST_THREADS = 256;

export function requireThreadCount(threads: unknown): void {
  if (threads === undefined) return;
  if (typeof threads === 'number' && Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS) return;
  throw new InputError(`The number of threads must be a whole number from 1 to ${MOST_THREADS}, not "${threads}".`);
}
