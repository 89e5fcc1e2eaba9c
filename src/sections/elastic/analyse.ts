// St Venant's torsion and shear of a prism by finite elements, with Poisson's ratio left out of the shear.
import { solveAtOnce } from '../../engine/solver/factorize.js';
import { meshPoint } from '../../geometry/meshing/cells.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { AreaMoments } from '../moments.js';
import { Elements, laplacian, MID_SIDES, type NodesPerTriangle, pieceRoots, SIX_POINTS } from './elements.js';
import type { SectionMesh } from './mesh.js';

/** Of one part, over those of the material that the constants are stated in. */
interface ModularRatios {
  readonly elastic: number;
  readonly shear: number;
}

export interface ElasticConstants extends AreaMoments {
  readonly torsion: number;
  /** About the shear centre. */
  readonly warping: number;
  /** In the mesh's coordinates. */
  readonly shearCentre: Vec2;
  /** For a force along x and along y, by equal strain energy. */
  readonly shearAreas: Vec2;
  /** With more than one, no shear passes between them, and the last three constants mean nothing. */
  readonly pieces: number;
}

export interface ElasticSection extends ElasticConstants {
  readonly elements: Elements;
  readonly ratios: readonly ModularRatios[];
  /** At the nodes: the warping for a unit twist, and the potentials of unit shear forces along x and y. */
  readonly fields: readonly [Float64Array, Float64Array, Float64Array];
}

/** Leaves the elements' origin at the centroid. */
function weightedMoments(elements: Elements, ratios: readonly ModularRatios[]): AreaMoments {
  const sums = new Float64Array(6);
  elements.integrate(MID_SIDES, (area, part) => {
    const { x, y } = elements;
    const weight = area * ratios[part].elastic;
    sums[0] += weight;
    sums[1] += weight * x;
    sums[2] += weight * y;
    sums[3] += weight * y * y;
    sums[4] += weight * x * x;
    sums[5] += weight * x * y;
  });
  const [area, sx, sy, yy, xx, xy] = sums;
  const centroid: Vec2 = [elements.origin[0] + sx / area, elements.origin[1] + sy / area];
  elements.origin = centroid;
  return { area, centroid, ixx: yy - (sy * sy) / area, iyy: xx - (sx * sx) / area, ixy: xy - (sx * sy) / area };
}

function loadsOn(elements: Elements, ratios: readonly ModularRatios[], { ixx, iyy, ixy }: AreaMoments): Float64Array {
  const { nodeCount: size, order, shape, slopeX, slopeY } = elements;
  const loads = new Float64Array(3 * size);
  const determinant = ixx * iyy - ixy * ixy;
  elements.integrate(SIX_POINTS, (area, part) => {
    const { x, y } = elements;
    const twisting = area * ratios[part].shear;
    const bending = (area * ratios[part].elastic) / determinant;
    for (let k = 0; k < order; k++) {
      const node = elements.node(k);
      loads[node] += twisting * (y * slopeX[k] - x * slopeY[k]);
      loads[size + node] += bending * shape[k] * (ixx * x - ixy * y);
      loads[2 * size + node] += bending * shape[k] * (iyy * y - ixy * x);
    }
  });
  return loads;
}

export function analyseSection(
  mesh: SectionMesh,
  ratios: readonly ModularRatios[] = [{ elastic: 1, shear: 1 }],
  order: NodesPerTriangle = 6,
): ElasticSection {
  const elements = new Elements(mesh, order, meshPoint(mesh, 0));
  const moments = weightedMoments(elements, ratios);
  const matrix = laplacian(
    elements,
    ratios.map(({ shear }) => shear),
  );
  // The loads on a piece sum to zero, so a spring on one of its nodes holds it without force.
  const roots = pieceRoots(elements);
  for (const root of roots) matrix.values[matrix.columnStart[root]] *= 2;
  const loads = loadsOn(elements, ratios, moments);
  const solved = loads.slice();
  solveAtOnce(matrix, solved, 3);
  const { size } = matrix;
  const [warp, alongX, alongY] = [0, 1, 2].map((k) => solved.subarray(k * size, (k + 1) * size));
  const work = (field: Float64Array, k: number): number =>
    field.reduce((sum, value, node) => sum + value * loads[k * size + node], 0);

  // The plane that fits the warping best gives the shear centre, and what it leaves over the warping constant.
  const sums = new Float64Array(5);
  elements.integrate(SIX_POINTS, (area, part) => {
    const { x, y } = elements;
    const value = elements.valueOf(warp);
    const weighted = area * ratios[part].elastic * value;
    const [shearX, shearY] = [elements.valueOf(warp, elements.slopeX) - y, elements.valueOf(warp, elements.slopeY) + x];
    sums[0] += weighted;
    sums[1] += weighted * x;
    sums[2] += weighted * y;
    sums[3] += weighted * value;
    sums[4] += area * ratios[part].shear * (shearX * shearX + shearY * shearY);
  });
  const [mean, byX, byY, squared, torsion] = sums;
  const { area, centroid, ixx, iyy, ixy } = moments;
  const determinant = ixx * iyy - ixy * ixy;
  const [a, b] = [(ixx * byX - ixy * byY) / determinant, (iyy * byY - ixy * byX) / determinant];
  return {
    ...moments,
    torsion,
    warping: Math.max(0, squared - (mean * mean) / area - a * byX - b * byY),
    shearCentre: [centroid[0] - b, centroid[1] + a],
    shearAreas: [1 / work(alongX, 1), 1 / work(alongY, 2)],
    pieces: roots.length,
    elements,
    ratios,
    fields: [warp, alongX, alongY],
  };
}
