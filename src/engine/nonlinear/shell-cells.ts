// The linear engine's shells as nonlinear elements. Unless said, they must be level and face up. Sagging is positive.
import { Facet } from '../elements/facet.js';
import { Membrane } from '../elements/membrane.js';
import { Plate, ROWS_PER_POINT } from '../elements/plate.js';
import { WIDTH } from '../elements/strain-rows.js';
import type { EngineModel } from '../model.js';
import type { Material } from './parts.js';
import { Elastic, type Point, PointElement } from './point-element.js';

const facet = new Facet();
const plate = new Plate(facet);
const membrane = new Membrane(facet);

/** Copies a row on three local freedoms a corner into global ones. `pair` is where the two that turn with x begin. */
function turned(source: Float64Array, row: number, pair: number, factor: number): number[] {
  const [cos, sin] = facet.axes;
  const values: number[] = [];
  for (let k = 0; k < 3 * facet.corners; k++) values.push(factor * source[row * WIDTH + k]);
  for (let at = pair; at < values.length; at += 3)
    [values[at], values[at + 1]] = [cos * values[at] - sin * values[at + 1], sin * values[at] + cos * values[at + 1]];
  return values;
}

/** What a cell is made of. It has one point near each corner. */
interface CellRows {
  readonly bending: readonly number[];
  readonly inPlane: readonly number[];
  readonly weights: readonly number[];
  /** Three rows a point, on `bending`. */
  readonly curvatures: readonly Float64Array[];
}

export function cellRows(model: EngineModel, index: number): CellRows {
  const shell = model.shells[index];
  facet.place(model, index);
  plate.form(shell);
  const { strains, weights } = plate.rows;
  const on = (directions: readonly number[]) => shell.nodes.flatMap((node) => directions.map((k) => 6 * node + k));
  return {
    bending: on([2, 3, 4]),
    inPlane: on([0, 1, 5]),
    weights: shell.nodes.map((_, point) => weights[point * ROWS_PER_POINT]),
    curvatures: shell.nodes.map((_, point) => {
      const rows = new Float64Array(9 * facet.corners);
      for (let k = 0; k < 3; k++) rows.set(turned(strains, point * ROWS_PER_POINT + k, 1, -1), 3 * facet.corners * k);
      return rows;
    }),
  };
}

/** Of a shell in any plane: three curvatures at each point, on all its freedoms, and the matrix that gives its moments. */
export function curvatureRows(
  model: EngineModel,
  index: number,
): { freedoms: number[]; points: Pick<Point, 'weight' | 'rows'>[]; matrix: number[] } {
  const { nodes } = model.shells[index];
  facet.place(model, index);
  plate.form(model.shells[index]);
  const [{ strains, weights }, { axes }, [xx, yy, xy, twist]] = [plate.rows, facet, plate.law];
  const count = 6 * nodes.length;
  const points = nodes.map((_, point) => ({
    weight: weights[point * ROWS_PER_POINT],
    rows: new Float64Array(3 * count).map((_, k) => {
      const local = (point * ROWS_PER_POINT + Math.floor(k / count)) * WIDTH + 3 * Math.floor((k % count) / 6);
      const axis = k % 3;
      return k % 6 < 3
        ? -strains[local] * axes[6 + axis]
        : -strains[local + 1] * axes[axis] - strains[local + 2] * axes[3 + axis];
    }),
  }));
  const freedoms = nodes.flatMap((node) => [0, 1, 2, 3, 4, 5].map((k) => 6 * node + k));
  return { freedoms, points, matrix: [xx, xy, 0, xy, yy, 0, 0, 0, twist] };
}

/** Bending alone, with a material on three curvatures at each point. */
export const bendingCell = (
  { bending, weights, curvatures }: CellRows,
  materials: readonly Material[],
  less?: Material,
): PointElement =>
  new PointElement(
    bending,
    materials.map((material, point) => ({ weight: weights[point], rows: curvatures[point], material, less })),
  );

/** The elastic shear through the thickness. */
export function shearCell(model: EngineModel, index: number): PointElement {
  const { bending, weights } = cellRows(model, index);
  const { material, thickness } = model.shells[index];
  const shear = Elastic.diagonal([0, 1].map(() => ((5 / 6) * material.E * thickness) / (2 + 2 * material.nu)));
  const points = weights.map((weight, point) => {
    const rows = [3, 4].flatMap((k) => turned(plate.rows.strains, point * ROWS_PER_POINT + k, 1, 1));
    return { weight, rows: Float64Array.from(rows), material: shear };
  });
  return new PointElement(bending, points);
}

/** Six strains at each point: the cell's mean ones in its plane, then the curvatures. Also the rows of its mean slopes. */
export function layeredRows(
  model: EngineModel,
  index: number,
): { freedoms: number[]; slopes: Float64Array; points: Pick<Point, 'weight' | 'rows'>[] } {
  const { bending, inPlane, weights, curvatures } = cellRows(model, index);
  membrane.form(model.shells[index]);
  const [half, count] = [bending.length, 2 * bending.length];
  const stretches = [0, 1, 2].map((k) => turned(membrane.rows.strains, k, 0, 1));
  const slopes = new Float64Array(2 * count);
  for (let i = 0; i < facet.corners; i++) {
    slopes[half + 3 * i] = facet.gradientX[i];
    slopes[count + half + 3 * i] = facet.gradientY[i];
  }
  const points = weights.map((weight, point) => {
    const rows = new Float64Array(6 * count);
    for (let k = 0; k < 3; k++) {
      rows.set(stretches[k], k * count);
      rows.set(curvatures[point].subarray(k * half, (k + 1) * half), (3 + k) * count + half);
    }
    return { weight, rows };
  });
  return { freedoms: [...inPlane, ...bending], slopes, points };
}
