/** The exports of assembly/index.ts that TypeScript calls. */
export interface Kernels {
  beginSubstitution(panel: number, vectors: number, equations: number, strips: number, scratch: number): void;
  forwardFront(firstPivot: number, pivots: number, borderRows: number, border: number): void;
  backwardFront(firstPivot: number, pivots: number, borderRows: number, border: number): void;
  /** For the benchmark. */
  negatedProducts(target: number, a: number, b: number, depth: number, tiles: number): void;
}

export interface Job {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  /** Of the `Job` record of assembly/job.ts. */
  readonly address: number;
  /** Finished panels leave the WebAssembly memory for blocks of this many numbers. */
  readonly blockLength: number;
}

/** Columns of the factor, by front. */
export type Panels = Map<number, Float64Array>;

export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): Kernels;

/** Does one thread's part of the job. Returns when all threads have finished, or one has failed. */
export function factorShare(job: Job, thread: number): Panels;
