// The grid, the levels and the sizes that the parts of the office share.
import type { Vec2 } from '../../../src/geometry/vector.js';

export interface OfficeOptions {
  /** Bays of 6.0 m; at least 3. */
  readonly baysX: number;
  /** Bays of 6.4 m; at least 3. */
  readonly baysY: number;
  readonly storeys: number;
  /** Draws a terrace slab, a column, a pad and the pergola's two girders too small. Names stay the same. */
  readonly weakMembers: boolean;
}

export const BAY: Vec2 = [6, 6.4];
export const STOREY_HEIGHT = 3.5;
export const FOUNDATION_TOP = -0.5;
export const SLAB_THICKNESS = 0.26;
export const WALL_THICKNESS = 0.25;
/** Width, and depth below the slab. */
export const DOWNSTAND: Vec2 = [0.3, 0.34];
/** N/m³. */
export const CONCRETE_WEIGHT = 25e3;
/** Characteristic, Pa: the slab, 1.5 kN/m² of finishes and 3 kN/m² imposed. */
export const FLOOR_LOAD = SLAB_THICKNESS * CONCRETE_WEIGHT + 1.5e3 + 3e3;

/** The numbers of two grid lines, from zero. */
export type GridPoint = readonly [number, number];

export const count = (length: number): number[] => Array.from({ length }, (_, i) => i);
export const roundUp = (value: number, step: number): number => Math.ceil(value / step - 1e-9) * step;
export const positionOf = ([i, j]: GridPoint): Vec2 => [i * BAY[0], j * BAY[1]];

const letters = (i: number): string =>
  (i < 26 ? '' : letters(Math.floor(i / 26) - 1)) + String.fromCharCode(65 + (i % 26));
export const gridName = ([i, j]: GridPoint): string => `${letters(i)}${j + 1}`;

export interface Level {
  /** Zero at the ground. */
  readonly number: number;
  readonly storey: string;
  /** Ends the name of each part, as in "Column B2, level 1". */
  readonly label: string;
  /** The top of the floor, or of the foundations. */
  readonly top: number;
  /** The underside of the floor above. */
  readonly ceiling: number;
}

export function levelOf(number: number, { storeys }: OfficeOptions): Level {
  const upper = number === storeys ? 'Roof' : `Level ${number}`;
  const storey = number === 0 ? 'Ground floor' : upper;
  const top = number === 0 ? FOUNDATION_TOP : number * STOREY_HEIGHT;
  return { number, storey, label: storey.toLowerCase(), top, ceiling: (number + 1) * STOREY_HEIGHT - SLAB_THICKNESS };
}

/** The south-west corner of the middle bay, which the core fills. */
export const coreCorner = ({ baysX, baysY }: OfficeOptions): GridPoint => [
  Math.floor((baysX - 1) / 2),
  Math.floor((baysY - 1) / 2),
];

export function isCoreCorner([i, j]: GridPoint, options: OfficeOptions): boolean {
  const [west, south] = coreCorner(options);
  return (i === west || i === west + 1) && (j === south || j === south + 1);
}

export function columnPoints(options: OfficeOptions): GridPoint[] {
  const points = count(options.baysX + 1).flatMap((i) => count(options.baysY + 1).map((j): GridPoint => [i, j]));
  return points.filter((point) => !isCoreCorner(point, options));
}

/** The characteristic load at a column's foot by tributary area, N. */
export function columnLoad([i, j]: GridPoint, { baysX, baysY, storeys }: OfficeOptions): number {
  // A continuous floor leans on its first inner supports: 1.1 bays, as for a beam of three equal spans.
  const share = (line: number, bays: number): number => {
    if (line === 0 || line === bays) return 0.55;
    return line === 1 || line === bays - 1 ? 1.1 : 1;
  };
  const floorArea = share(i, baysX) * BAY[0] * share(j, baysY) * BAY[1];
  const columnAndBeams = 35e3;
  return storeys * (floorArea * FLOOR_LOAD + columnAndBeams);
}

/** One size throughout: the busiest column's design load stresses it to 0.8 of fcd = 20 MPa. */
export function columnSide(options: OfficeOptions): number {
  const designLoad = 1.4 * columnLoad([1, 1], options);
  return Math.max(0.45, roundUp(Math.sqrt(designLoad / (0.8 * 20e6)), 0.05));
}
