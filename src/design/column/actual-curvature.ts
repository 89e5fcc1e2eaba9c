// The curvature that a slender member's own section takes under its load and the moment that this curvature adds.

import type { CompressedMember } from '../../codes/compressed-member.js';
import type { AxialLoad, BendingPlane } from '../../codes/compression-rules.js';
import type { Polygon } from '../../geometry/polygon.js';
import { distance2, lerp2, type Vec2 } from '../../geometry/vector.js';
import { nonLinearCurve } from '../../sections/concrete-laws.js';
import { crept, elasticPlastic } from '../../sections/laws.js';
import { type Bar, makeSection, type Section } from '../../sections/section.js';
import { strainPlane } from '../../sections/strain-plane.js';
import type { DesignContext } from '../context.js';

const MOST_ROUNDS = 40;
const MOST_RATIO = 0.95;
const SETTLED = 1e-4;
const BUCKLED: Vec2 = [Infinity, Infinity];

export interface BentMember {
  readonly member: CompressedMember;
  readonly polygon: Polygon;
  readonly bars: readonly Bar[];
  readonly symmetric: boolean;
}

/** The section that gives curvatures, with its creep. */
export function softSection(
  { member, polygon, bars }: BentMember,
  load: AxialLoad,
  { code, laws, keepsConcreteAtBars }: DesignContext,
): Section {
  const { creep, ...curve } = code.compression.curvatureLaw(member, load);
  const law = crept(nonLinearCurve(curve), creep);
  return makeSection(
    [{ polygon, law }],
    [{ bars, law: elasticPlastic(laws.steel), displaces: keepsConcreteAtBars ? undefined : law }],
  );
}

/** Each round adds the moment of the last one's curvature. Moments that never settle mean that it buckles. */
function settled(section: Section, axial: number, first: Vec2, perCurvature: Vec2): Vec2 {
  let [moment, lastGain] = [first, 0];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const curvature = strainPlane(section, { axial, moment })?.curvature;
    if (!curvature) return BUCKLED;
    const next: Vec2 = [first[0] + perCurvature[0] * curvature[0], first[1] + perCurvature[1] * curvature[1]];
    const gain = distance2(next, moment);
    if (gain <= SETTLED * Math.hypot(...next)) return curvature;
    // Gains shrink as a geometric series or more slowly, so its sum falls short of the answer.
    const ratio = round % 2 === 1 && gain < MOST_RATIO * lastGain ? gain / lastGain : 0;
    [moment, lastGain] = [lerp2(moment, next, 1 / (1 - ratio)), gain];
  }
  return BUCKLED;
}

/**
 * The planes along x and y, with their curvatures where the method asks for them. Both bend together, and each takes
 * the imperfection in turn. A plane that is left out does not bend.
 */
export function withCurvatures<Planes extends readonly [BendingPlane | undefined, BendingPlane]>(
  bent: BentMember,
  load: AxialLoad,
  planes: Planes,
  context: DesignContext,
): Planes {
  const rules = context.code.compression;
  if (!rules.needsCurvature) return planes;
  const bows = planes.map((plane) => plane && rules.bow(bent.member, load, plane));
  const perCurvature: Vec2 = [bows[0]?.perCurvature ?? 0, bows[1]?.perCurvature ?? 0];
  if (perCurvature[0] + perCurvature[1] === 0) return planes;
  const section = softSection(bent, load, context);
  const byLeading = bows.map((bow, leading): Vec2 => {
    if (!bow) return [0, 0];
    const found = (bent.symmetric ? [bow.firstOrder < 0 ? -1 : 1] : [1, -1]).map((sense) => {
      const moment = (axis: number) =>
        (bows[axis]?.firstOrder ?? 0) + (axis === leading ? sense * bow.imperfection : 0);
      return settled(section, load.axial, [moment(0), moment(1)], perCurvature);
    });
    const most = (axis: number): number => Math.max(...found.map((curvature) => Math.abs(curvature[axis])));
    return [most(0), most(1)];
  });
  return planes.map(
    (plane, axis) =>
      plane && { ...plane, curvature: { leading: byLeading[axis][axis], accompanying: byLeading[1 - axis][axis] } },
  ) as unknown as Planes;
}
