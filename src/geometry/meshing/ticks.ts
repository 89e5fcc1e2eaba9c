import { RESOLUTION } from './segments.js';

/** A coordinate that would like a lattice line through it. */
export interface Mark {
  readonly at: number;
  /** Lower ranks choose first; within a rank, heavier marks do. */
  readonly rank: number;
  /** The length of the feature, m; marks at one coordinate add up. */
  readonly weight: number;
  /** The distance it keeps from other lattice lines, in place of what the spacing asks. */
  readonly room?: number;
}

/** A range of coordinates that wants a closer spacing. */
export interface Zone {
  readonly from: number;
  readonly to: number;
  readonly size: number;
}

interface Spacing {
  readonly size: number;
  readonly zones: readonly Zone[];
  /** How fast the spacing grows with the distance from a zone. */
  readonly growth?: number;
  /** How many times the wanted size an interval may be. */
  readonly stretch: number;
  /** The least distance from other lattice lines at which a mark still gets its own. */
  readonly gapFor: (mark: Mark) => number;
}

const GROWTH = 0.5;
const SAMPLES_PER_CELL = 8;

/** Ascending lattice coordinates from `from` to `to`: through the marks that have room, and evenly between them. */
export function placeTicks(from: number, to: number, marks: readonly Mark[], spacing: Spacing): number[] {
  const chosen = [from, to];
  for (const mark of inOrderOfChoice(marks)) {
    if (mark.at <= from || mark.at >= to) continue;
    const gap = (mark.room ?? spacing.gapFor(mark)) - RESOLUTION;
    if (chosen.every((tick) => Math.abs(tick - mark.at) >= gap)) chosen.push(mark.at);
  }
  chosen.sort((a, b) => a - b);
  return chosen.flatMap((tick, i) => (i === 0 ? [tick] : [...between(chosen[i - 1], tick, spacing), tick]));
}

function inOrderOfChoice(marks: readonly Mark[]): Mark[] {
  const merged: Mark[] = [];
  for (const mark of marks.toSorted((a, b) => a.at - b.at)) {
    const last = merged.at(-1);
    if (last && mark.at - last.at < 2 * RESOLUTION) {
      const leader = mark.rank < last.rank ? mark : last;
      merged[merged.length - 1] = { ...leader, weight: last.weight + mark.weight };
    } else merged.push(mark);
  }
  // The plate is centred on the origin, so settling ties from the outside in keeps its symmetry.
  const heft = (mark: Mark): number => Math.round(mark.weight * 997);
  return merged.sort((a, b) => a.rank - b.rank || heft(b) - heft(a) || Math.abs(b.at) - Math.abs(a.at));
}

function between(from: number, to: number, { size, zones, growth = GROWTH, stretch }: Spacing): number[] {
  const near = zones.filter((zone) => Math.max(zone.from - to, from - zone.to) * growth < size - zone.size);
  const sizeAt = (at: number): number =>
    near.reduce((least, zone) => Math.min(least, zone.size + growth * Math.max(0, zone.from - at, at - zone.to)), size);
  const samples = near.length === 0 ? 1 : SAMPLES_PER_CELL * Math.ceil((to - from) / size);
  const step = (to - from) / samples;
  const cellsUpTo = [0];
  for (let i = 0; i < samples; i++) cellsUpTo.push(cellsUpTo[i] + step / sizeAt(from + (i + 0.5) * step));

  const count = Math.ceil(cellsUpTo[samples] / stretch - 1e-3);
  const ticks: number[] = [];
  for (let k = 1, i = 0; k < count; k++) {
    const wanted = (cellsUpTo[samples] * k) / count;
    while (cellsUpTo[i + 1] < wanted) i++;
    ticks.push(from + step * (i + (wanted - cellsUpTo[i]) / (cellsUpTo[i + 1] - cellsUpTo[i])));
  }
  return ticks;
}
