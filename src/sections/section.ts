import { boundsOf, type Polygon, ringsOf } from '../geometry/polygon.js';
import type { Vec2 } from '../geometry/vector.js';
import { type MaterialLaw, prestrained } from './laws.js';

/** Regions of one section must not overlap. */
export interface Region {
  readonly polygon: Polygon;
  readonly law: MaterialLaw;
}

export interface Bar {
  readonly at: Vec2;
  readonly area: number;
}

export interface BarGroup {
  readonly bars: readonly Bar[];
  readonly law: MaterialLaw;
  /** The material that the bars take the place of; when absent, none is deducted. */
  readonly displaces?: MaterialLaw;
  /** Of bonded tendons: their strain where the concrete beside them has none. */
  readonly prestrain?: number;
}

/** About the origin of the section's coordinates. */
export interface SectionForces {
  /** Positive in tension. */
  readonly axial: number;
  /** The first compresses the +x side when positive, the second the +y side. */
  readonly moment: Vec2;
}

/** The strain at a point is `strain − curvature · point`, so that each curvature goes with its moment. */
export interface StrainPlane {
  readonly strain: number;
  readonly curvature: Vec2;
}

export const strainAt = ({ strain, curvature }: StrainPlane, point: Vec2): number =>
  strain - curvature[0] * point[0] - curvature[1] * point[1];

interface PackedRegion {
  readonly law: MaterialLaw;
  /** x and y of the start, then of the end, of each edge. */
  readonly edges: Float64Array;
}

interface PackedBars {
  readonly law: MaterialLaw;
  readonly displaces: MaterialLaw | null;
  /** x, y and area of each bar. */
  readonly bars: Float64Array;
}

/** A section laid out for the solver. Make it once and ask it many questions. */
export interface Section {
  readonly regions: readonly PackedRegion[];
  readonly groups: readonly PackedBars[];
  /** Its larger overall dimension, which scales moments against forces. */
  readonly size: number;
}

export function makeSection(regions: readonly Region[], groups: readonly BarGroup[] = []): Section {
  const { min, max } = boundsOf(
    regions.length === 1 ? regions[0].polygon.outline : regions.flatMap((region) => region.polygon.outline),
  );
  const size = Math.max(max[0] - min[0], max[1] - min[1]);
  if (!(size > 0 && Number.isFinite(size))) throw new RangeError('A section needs a region of finite, non-zero size');
  return {
    regions: regions.map(packRegion),
    groups: groups.filter((group) => group.bars.length > 0).map(packBars),
    size,
  };
}

function packRegion({ polygon, law }: Region): PackedRegion {
  const edges: number[] = [];
  for (const ring of ringsOf(polygon)) {
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      edges.push(ring[j][0], ring[j][1], ring[i][0], ring[i][1]);
    }
  }
  return { law, edges: new Float64Array(edges) };
}

function packBars({ bars, law, displaces, prestrain = 0 }: BarGroup): PackedBars {
  const packed = new Float64Array(3 * bars.length);
  for (let i = 0; i < bars.length; i++) {
    const { at, area } = bars[i];
    packed[3 * i] = at[0];
    packed[3 * i + 1] = at[1];
    packed[3 * i + 2] = area;
  }
  return { law: prestrained(law, prestrain), displaces: displaces ?? null, bars: packed };
}
