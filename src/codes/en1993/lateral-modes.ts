// Elastic buckling sideways and by twisting, under any moment diagram and with restraints at any height. Each node of
// some cubic elements has a sideways movement, its slope, a twist and its rate.
import { divisions, type Interval, lengthOf, overlap, partsOf, spacedOut } from '../../geometry/intervals.js';
import type { Vec2 } from '../../geometry/vector.js';
import { GAUSS_POINTS, GAUSS_WEIGHTS } from '../../sections/gauss.js';
import { interpolate } from '../en1991/working.js';
import { polarSquared } from './critical-loads.js';
import type { Steel } from './materials.js';
import type { SteelConstants } from './section.js';

/** Holds one fibre sideways, at a point or all along a stretch, and leaves the section free to turn about it. */
interface SideHold {
  readonly over: Interval;
  /** Above the shear centre. */
  readonly height: number;
}

/** A stretch from zero to `length`. Its ends are forks, or one of them is a cantilever's tip. */
interface LateralSpan {
  readonly length: number;
  readonly free?: 'start' | 'end';
  readonly holds: readonly SideHold[];
  /** Where it rests on something. A reaction that presses on it there acts at that height, and helps to overturn it. */
  readonly seats?: readonly SideHold[];
  /** What a slab that is fixed to it offers against twisting, for each unit of length, wherever it holds it. */
  readonly bedding?: number;
}

const ELEMENTS = 12;
const [PER_NODE, BAND] = [4, 8];
/** A restraint is this many times as stiff as the elements beside it. */
const RIGID = 1e4;
/** Factors beyond this say only that it does not buckle. */
const MOST_FACTOR = 1e6;

/** The three derivatives of the four cubics. */
function cubics(s: number, l: number): number[][] {
  return [
    [1 - 3 * s ** 2 + 2 * s ** 3, l * s * (1 - s) ** 2, 3 * s ** 2 - 2 * s ** 3, l * s ** 2 * (s - 1)],
    [(6 * s * (s - 1)) / l, (1 - s) * (1 - 3 * s), (6 * s * (1 - s)) / l, s * (3 * s - 2)],
    [(12 * s - 6) / l ** 2, (6 * s - 4) / l, (6 - 12 * s) / l ** 2, (6 * s - 2) / l],
  ];
}

const [MOVEMENT, TWIST] = [
  [0, 1, 4, 5],
  [2, 3, 6, 7],
];

/** A field, and how often it is differentiated. */
type Term = readonly [field: readonly number[], order: number];

/** A symmetric matrix, by the part of each row from the diagonal on. */
class Banded {
  readonly values: Float64Array;

  constructor(readonly size: number) {
    this.values = new Float64Array(size * BAND);
  }

  /** Adds the second derivatives of `factor` a b / 2 at a point of an element. */
  add(element: number, shapes: readonly number[][], factor: number, [first, p]: Term, [second, q]: Term): void {
    if (factor === 0) return;
    for (let i = 0; i < 4; i++)
      for (let j = 0; j < 4; j++) {
        const row = Math.min(first[i], second[j]);
        const away = Math.abs(first[i] - second[j]);
        this.values[(PER_NODE * element + row) * BAND + away] +=
          (away ? 0.5 : 1) * factor * shapes[p][i] * shapes[q][j];
      }
  }
}

function isStable(stiffness: Banded, geometric: Banded, factor: number, work: Float64Array): boolean {
  for (let k = 0; k < work.length; k++) work[k] = stiffness.values[k] + factor * geometric.values[k];
  for (let row = 0; row < stiffness.size; row++) {
    const at = row * BAND;
    if (!(work[at] > 0)) return false;
    for (let i = 1; i < BAND && row + i < stiffness.size; i++) {
      const share = work[at + i] / work[at];
      if (share !== 0) for (let j = i; j < BAND; j++) work[at + i * BAND + j - i] -= share * work[at + j];
    }
  }
  return true;
}

export class LateralModes {
  private readonly nodes: number[];
  private readonly points: { element: number; x: number; weight: number; shapes: number[][] }[];
  private readonly stiffness: Banded;

  constructor(
    private readonly section: SteelConstants,
    { E, G }: Pick<Steel, 'E' | 'G'>,
    private readonly span: LateralSpan,
  ) {
    const { length, free, holds, bedding = 0 } = span;
    // A bedded flange buckles in shorter waves.
    const longest = length / (bedding > 0 ? 2 * ELEMENTS : ELEMENTS);
    const gap = length / 200;
    const inner = holds.flatMap(({ over }) => over).filter((x) => x > gap && x < length - gap);
    const stops = [
      0,
      ...spacedOut(
        inner.sort((a, b) => a - b),
        gap,
      ),
      length,
    ];
    const divided = stops.slice(1).flatMap((to, i) => {
      const parts = Math.max(2, partsOf(to - stops[i], longest));
      return divisions([stops[i], to], parts).slice(1);
    });
    this.nodes = [0, ...divided];
    this.points = divided.flatMap((to, element) => {
      const [from, l] = [this.nodes[element], to - this.nodes[element]];
      return GAUSS_POINTS.map((s, k) => ({
        element,
        x: from + s * l,
        weight: GAUSS_WEIGHTS[k] * l,
        shapes: cubics(s, l),
      }));
    });
    const stiffness = new Banded(PER_NODE * this.nodes.length);
    const [EIz, EIw, GIt] = [E * section.Iz, E * section.Iw, G * section.It];
    const hold = (element: number, shapes: number[][], height: number): void => {
      const spring = (RIGID * EIz) / (length / ELEMENTS) ** 3;
      stiffness.add(element, shapes, spring, [MOVEMENT, 0], [MOVEMENT, 0]);
      stiffness.add(element, shapes, 2 * spring * height, [MOVEMENT, 0], [TWIST, 0]);
      stiffness.add(element, shapes, spring * height ** 2, [TWIST, 0], [TWIST, 0]);
    };
    for (const { element, x, weight, shapes } of this.points) {
      stiffness.add(element, shapes, weight * EIz, [MOVEMENT, 2], [MOVEMENT, 2]);
      stiffness.add(element, shapes, weight * EIw, [TWIST, 2], [TWIST, 2]);
      stiffness.add(element, shapes, weight * GIt, [TWIST, 1], [TWIST, 1]);
      const along = holds.filter(({ over }) => over[0] < x && x < over[1]);
      for (const { height } of along) hold(element, shapes, height);
      if (along.length > 0) stiffness.add(element, shapes, weight * bedding, [TWIST, 0], [TWIST, 0]);
    }
    for (const { over, height } of holds) if (lengthOf(over) < gap) hold(...this.locate(over[0]), height);
    // A cantilever's root may warp. It may turn in plan too, where something else stops it from swinging round.
    const last = PER_NODE * divided.length;
    const root = holds.some(({ over }) => (free === 'start' ? over[0] < length - gap : over[1] > gap))
      ? [0, 2]
      : [0, 1, 2];
    const fixed = free ? root.map((k) => k + (free === 'start' ? last : 0)) : [0, 2, last, last + 2];
    for (const row of fixed) stiffness.values[row * BAND] *= 1e12;
    this.stiffness = stiffness;
  }

  private locate(x: number): [element: number, shapes: number[][]] {
    const after = this.nodes.findIndex((node) => node > x);
    const element = after < 0 ? this.nodes.length - 2 : Math.max(0, after - 1);
    const [from, l] = [this.nodes[element], this.nodes[element + 1] - this.nodes[element]];
    return [element, cubics(Math.min(1, Math.max(0, (x - from) / l)), l)];
  }

  /** The greatest factor that is stable, to a part in a thousand and from below. */
  private factorOf(geometric: Banded, guess: number): number {
    const work = new Float64Array(geometric.values.length);
    const stands = (factor: number): boolean => isStable(this.stiffness, geometric, factor, work);
    let [low, high] = [guess, guess];
    if (stands(guess)) {
      if (stands(MOST_FACTOR * guess)) return Infinity;
      do [low, high] = [high, 2 * high];
      while (stands(high));
    } else {
      do [low, high] = [low / 2, low];
      while (!stands(low) && low > guess / MOST_FACTOR);
    }
    while (high > 1.001 * low) {
      const middle = Math.sqrt(low * high);
      if (stands(middle)) low = middle;
      else high = middle;
    }
    return low;
  }

  /**
   * The factor on a diagram of My, as points along the span, at which it buckles. The loads are those that its kinks
   * imply, and act `zg` above the shear centre, but for the reactions of its supports. `guess` only speeds the search.
   */
  underMoments(diagram: readonly Vec2[], zg: number, guess: number): number {
    const geometric = new Banded(this.stiffness.size);
    for (const { element, x, weight, shapes } of this.points) {
      const M = weight * interpolate(diagram, x);
      geometric.add(element, shapes, 2 * M, [MOVEMENT, 2], [TWIST, 0]);
      geometric.add(element, shapes, 2 * M * this.section.zj, [TWIST, 1], [TWIST, 1]);
    }
    let shear = 0;
    const load = (x: number, next: number): void => {
      const force = next - shear;
      const seat = this.span.seats?.find(({ over, height }) => force * height < 0 && overlap(over, [x, x]) >= 0);
      geometric.add(...this.locate(x), force * (seat?.height ?? zg), [TWIST, 0], [TWIST, 0]);
      shear = next;
    };
    for (let i = 0; zg !== 0 && i + 1 < diagram.length; i++) {
      const [[from, start], [to, end]] = [diagram[i], diagram[i + 1]];
      if (to - from > 1e-4 * this.span.length) load(from, (end - start) / (to - from));
    }
    load(this.span.length, 0);
    return this.factorOf(geometric, guess);
  }

  /** The even compression at which it buckles. */
  underCompression(guess: number): number {
    const geometric = new Banded(this.stiffness.size);
    for (const { element, weight, shapes } of this.points) {
      geometric.add(element, shapes, -weight, [MOVEMENT, 1], [MOVEMENT, 1]);
      geometric.add(element, shapes, 2 * weight * this.section.z0, [MOVEMENT, 1], [TWIST, 1]);
      geometric.add(element, shapes, -weight * polarSquared(this.section), [TWIST, 1], [TWIST, 1]);
    }
    return this.factorOf(geometric, guess);
  }
}
