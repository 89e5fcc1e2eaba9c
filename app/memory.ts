import { availableParallelism, totalmem } from 'node:os';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { clamp } from '../src/geometry/vector.js';

export const MEGABYTE = 2 ** 20;

export interface Machine {
  readonly cores: number;
  readonly megabytes: number;
}

/** Within a container's limit, if there is one. */
export const thisMachine = (): Machine => ({
  cores: availableParallelism(),
  megabytes: Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY) / MEGABYTE,
});

/** V8 collects garbage harder near its own limit, so that limit lies below the cap. */
const HEAP_SHARE = 0.85;
/** MB, from Node's own size. Design makes much short-lived garbage, and a larger nursery collects it less often. */
const NURSERY = { least: 16, most: 64, share: 1 / 64 };

/** For a process that may use so many megabytes in all. */
export const heapFlags = (megabytes: number): string[] => [
  `--max-old-space-size=${Math.ceil(megabytes * HEAP_SHARE)}`,
  `--max-semi-space-size=${clamp(Math.floor(megabytes * NURSERY.share), NURSERY.least, NURSERY.most)}`,
];

/**
 * For the environment of such a process. Left alone, glibc comes to keep blocks of up to 32 MB when they are freed, and
 * fills new ones with zeros that then take memory. A large building's vectors are of that size. Other systems ignore these.
 */
export const ALLOCATOR_SETTINGS = {
  MALLOC_MMAP_THRESHOLD_: String(4 * MEGABYTE),
  MALLOC_TRIM_THRESHOLD_: String(64 * MEGABYTE),
};

/** Bytes, and per cent. Left alone, V8 lets a heap grow to four times what is in use before it collects again. */
const [LARGE_HEAP, GROWTH] = [2 ** 30, 25];

/** For a process of our own, to call now and then during a run. */
export function collectSoonerIfLarge(): void {
  if (getHeapStatistics().used_heap_size > LARGE_HEAP) setFlagsFromString(`--heap-growing-percent=${GROWTH}`);
}
