// Parapets and free-standing walls (EN 1991-1-4 7.4.1). They have no shelter.
import { freeWallCoefficient, freeWallZones } from '../../../codes/en1991/wind/free-walls.js';
import { type Interval, lengthOf, mergeIntervals, overlap } from '../../../geometry/intervals.js';
import { headingOf } from '../../../geometry/strip.js';
import { addScaled2, distance2, dot2, inPlan, leftOf, scale, subtract2, type Vec2 } from '../../../geometry/vector.js';
import type { Upstand } from '../envelope/types.js';
import { spanAlong, within } from '../plan.js';
import { type Exposure, SQUARE, type WindZone } from './exposure.js';

/** m. Walls this near to each other meet. */
const JOINT = 0.43;

const levelsOf = ({ foot, top }: Upstand): Interval => [Math.min(...foot), Math.max(...top)];
const riseOf = ({ foot, top }: Upstand): number => Math.max(top[0] - foot[0], top[1] - foot[1]);

/** The whole straight wall that it is a panel of, measured from its own start, and the return at each end, m. */
function wallOf(upstand: Upstand, all: readonly Upstand[]): { run: Interval; corners: number[] } {
  const along = headingOf(upstand);
  const local = ({ from, to }: Upstand): Vec2[] => [from, to].map((end) => subtract2(end, upstand.from));
  const level = all.filter((other) => overlap(levelsOf(other), levelsOf(upstand)) > 0.73 * riseOf(upstand));
  const inLine = level.filter((other) => local(other).every((end) => Math.abs(dot2(end, leftOf(along))) < JOINT / 2));
  const spans = [upstand, ...inLine].map((other) => spanAlong(local(other), along));
  const run = mergeIntervals(spans, JOINT).find((merged) => overlap(merged, spans[0]) > 0) ?? spans[0];
  const corners = run.map((station) => {
    const end = addScaled2(upstand.from, along, station);
    const returns = level.filter(
      (other) =>
        Math.abs(dot2(headingOf(other), along)) < 0.3 &&
        Math.min(distance2(other.from, end), distance2(other.to, end)) < JOINT,
    );
    return Math.max(0, ...returns.map(({ from, to }) => distance2(from, to)));
  });
  return { run, corners };
}

/** The net pressure from each end of the wall to its middle; or, with the wind along a free wall, the friction. */
export function upstandZones(upstand: Upstand, { wind, qp, cscd, envelope, panelOf, site }: Exposure): WindZone[] {
  const panel = panelOf(upstand);
  const facing = dot2(inPlan(panel.outward), wind);
  const [h, peak] = [riseOf(upstand), qp(levelsOf(upstand)[1] - envelope.ground)];
  if (Math.abs(facing) < SQUARE) {
    const zone = { name: 'free wall, friction', panel, region: [panel.polygon] };
    return upstand.below ? [] : [() => ({ zone, direction: [...wind, 0], pressure: 2 * site.windFriction * peak })];
  }
  const { run, corners } = wallOf(upstand, envelope.upstands);
  const [l, direction] = [lengthOf(run), scale(panel.outward, Math.sign(facing))];
  return freeWallZones({ l: l / 2, h }).flatMap(({ zone: letter, span: [near, far] }) =>
    corners.flatMap((corner, end): WindZone[] => {
      const span: Interval = end === 0 ? [run[0] + near, run[0] + far] : [run[1] - far, run[1] - near];
      const name = `${upstand.below ? 'parapet' : 'free wall'} ${letter}`;
      const zone = { name, panel, region: within([panel.polygon], [1, 0], span) };
      const pressure = Math.abs(facing) * cscd * peak * freeWallCoefficient(letter, { l, h, corner }).value;
      return zone.region.length > 0 ? [() => ({ zone, direction, pressure })] : [];
    }),
  );
}
