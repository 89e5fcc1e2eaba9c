// How far a wall bends away from the earth in the long term. It is worked out as for a strip of slab with the wall's bars.
import type { DesignContext } from '../../design/context.js';
import type { WallBars } from '../../design/member-bars.js';
import { designSlab } from '../../design/slab/design-slab.js';
import type { Check } from '../../model/check.js';
import { barsOf, demandOf, type SlabInput, withMoment } from '../concrete-slab/demand.js';
import { MM } from '../fields.js';

interface BentWall {
  readonly thickness: number;
  readonly height: number;
  readonly support: 'simple' | 'cantilever';
  readonly bars: WallBars;
  /** Magnitudes, in the field or at the root. */
  readonly characteristic: number;
  readonly quasiPermanent: number;
  /** Quasi-permanent, uncracked and short term. */
  readonly elasticSag: number;
  readonly location: string;
}

/** From curvatures at ascending levels: how far each level lies off the tangent at the first. */
export function offsets(levels: readonly number[], curvatures: readonly number[]): number[] {
  let [slope, offset] = [0, 0];
  return levels.map((level, i) => {
    if (i === 0) return 0;
    const [rise, from, to] = [level - levels[i - 1], curvatures[i - 1], curvatures[i]];
    offset += slope * rise + ((2 * from + to) * rise ** 2) / 6;
    slope += ((from + to) * rise) / 2;
    return offset;
  });
}

export function wallSag(wall: BentWall, context: DesignContext): Check[] {
  const { thickness, support, bars, location } = wall;
  const { vertical } = bars.at([0, 0], 'vertical');
  const fromFace = bars.curtains === 1 ? thickness / 2 : vertical.axisDistance;
  const mesh = {
    diameter: vertical.diameter / MM,
    spacing: vertical.spacing / MM,
    cover: (fromFace - vertical.diameter / 2) / MM,
  };
  const [sense, near, far] = support === 'simple' ? [1, 'bottomX', 'topX'] : [-1, 'topX', 'bottomX'];
  const input: SlabInput = {
    thickness: thickness / MM,
    ultimate: [withMoment(sense * wall.characteristic)],
    service: {
      characteristic: withMoment(sense * wall.characteristic),
      quasiPermanent: withMoment(sense * wall.quasiPermanent),
    },
    span: { length: wall.height / MM, along: 'x', support, elasticSag: wall.elasticSag / MM },
    bars: { [near]: mesh, ...(bars.curtains === 2 && { [far]: mesh }) },
  };
  const { checks } = designSlab(demandOf(input, context), context, barsOf(input));
  return checks.filter(({ id }) => id === 'deflection').map((check) => ({ ...check, location }));
}
