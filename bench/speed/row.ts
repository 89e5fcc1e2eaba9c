/** Storeys, and bays each way. */
export type FrameSize = readonly [number, number, number];

export interface Bench {
  /** For scratch files. */
  readonly folder: string;
  /** The best of so many runs counts. Whole checks have a number of their own. */
  readonly rounds: number;
  readonly checkRounds: number;
  /** The IFC files to check, and the one to run again in the server. */
  readonly files: readonly string[];
  readonly rerunFile: string;
  readonly frames: Readonly<Record<'small' | 'tenfold' | 'large', FrameSize>>;
}

/** One line of the table of targets. */
export interface Row {
  readonly measure: string;
  readonly value: number;
  readonly target: string;
  readonly isMet: boolean;
  /** What the value was worked out from. */
  readonly figures: string;
}

export const atMost = (measure: string, value: number, limit: number, figures: string): Row => ({
  measure,
  value,
  target: `≤ ${Number(limit.toPrecision(2))}`,
  isMet: value <= limit,
  figures,
});

export const atLeast = (measure: string, value: number, limit: number, figures: string): Row => ({
  measure,
  value,
  target: `≥ ${limit}`,
  isMet: value >= limit,
  figures,
});

/** A row is met only on the terms of its target. `lack` says which of them does not hold, if one does not. */
export const onTerms = (row: Row, lack: string | false): Row =>
  lack ? { ...row, isMet: false, figures: `${row.figures}; ${lack}` } : row;

export const inSeconds = (seconds: number): string => `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
export const inGigabytes = (bytes: number): string => `${(bytes / 1e9).toFixed(2)} GB`;

export function fastest<Run extends { readonly total: number }>(runs: readonly Run[]): Run {
  return runs.reduce((best, run) => (run.total < best.total ? run : best));
}

/** The best run of each contender. They take turns, so that a busy spell of the machine slows them alike. */
export async function race<Run extends { readonly total: number }>(
  rounds: number,
  contenders: readonly (() => Run | Promise<Run>)[],
): Promise<Run[]> {
  const runs = contenders.map((): Run[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of contenders.entries()) runs[index].push(await run());
  }
  return runs.map(fastest);
}
