// What is seen from above, and the upright surfaces between.
import {
  closeGaps,
  difference,
  grow,
  intersection,
  largestOf,
  type Region,
  union,
  wideParts,
} from '../../../geometry/clipping.js';
import { common, type Interval, lengthOf, uncovered } from '../../../geometry/intervals.js';
import { chords, contains, edgesOf, ringsOf, type Segment } from '../../../geometry/polygon.js';
import { addScaled2, distance2, leftOf, subtract2, unit2, type Vec2 } from '../../../geometry/vector.js';
import { mayMeet, within, without } from '../plan.js';
import { type Facade, heightAt, type Roof } from './types.js';

/** m. Less of a lower floor showing beside a higher one is a ledge, and is passed over. */
const WIDEST_LEDGE = 0.53;
const WIDEST_SLIT = 1.27;
const HAIRLINE = 0.013;
/** m: how far outside an edge the next roof is looked for, in turn. */
const PROBES = [0.02, 0.15, 0.3, WIDEST_LEDGE + 0.04];
/** m. A lower step is no facade, and a shorter gap between two roofs does not reach the ground. */
const LEAST_FACADE = 0.29;

/** The parts of the covers that neither another nor one of the `others` lies over. */
export function seenFromAbove(covers: readonly Roof[], others: readonly Roof[] = []): Roof[] {
  return covers.flatMap((cover, i) => {
    const hidden = [...covers, ...others].flatMap((other, j) =>
      i !== j && mayMeet(cover.polygon, other.polygon) ? whereHigher(other, cover, j < i) : [],
    );
    return wideParts(without([cover.polygon], hidden), WIDEST_LEDGE).map((polygon) => ({ ...cover, polygon }));
  });
}

/** Spreads the roofs into the slits between them, where a ridge piece or a gutter was too narrow to count. */
export function withoutSlits(roofs: readonly Roof[]): Roof[] {
  const plans = roofs.map(({ polygon }) => polygon);
  let slits: Region = wideParts(difference(closeGaps(union(plans), WIDEST_SLIT), plans), HAIRLINE);
  for (let round = 0; round < 5 && slits.length > 0; round++) {
    for (const [i, plan] of plans.entries()) {
      const gained = intersection(grow([plan], WIDEST_SLIT / 4), slits);
      if (gained.length === 0) continue;
      plans[i] = largestOf(wideParts(closeGaps(union([plan, ...gained]), HAIRLINE), HAIRLINE)) ?? plan;
      slits = wideParts(difference(slits, [plans[i]]), HAIRLINE);
    }
  }
  return roofs.map((roof, i) => ({ ...roof, polygon: plans[i] }));
}

function whereHigher(roof: Roof, than: Roof, winsTie: boolean): Region {
  const rise = subtract2(roof.plane.slope, than.plane.slope);
  const [steepness, lead] = [Math.hypot(...rise), roof.plane.level - than.plane.level];
  if (steepness > 1e-4) return within([roof.polygon], unit2(rise), [-lead / steepness, Infinity]);
  const [corner] = roof.polygon.outline;
  return heightAt(roof.plane, corner) - heightAt(than.plane, corner) > (winsTie ? -1e-3 : 1e-3) ? [roof.polygon] : [];
}

/** The highest of the roofs over any of the points. */
export function roofOver(roofs: readonly Roof[], points: readonly Vec2[]): Roof | undefined {
  const over = roofs.filter(({ polygon }) => points.some((point) => contains(polygon, point)));
  return over.sort((a, b) => heightAt(b.plane, points[0]) - heightAt(a.plane, points[0]))[0];
}

/** From each edge of the roofs down to whichever of `lower` is next to it, or to the ground. */
export function facadesUnder(roofs: readonly Roof[], lower: readonly Roof[], ground: number): Facade[] {
  return roofs.flatMap((above) => {
    const reach = grow([above.polygon], 2 * WIDEST_LEDGE);
    const near = lower.filter(({ polygon }) => intersection([polygon], reach).length > 0);
    return ringsOf(above.polygon)
      .flatMap(edgesOf)
      .filter((edge) => distance2(...edge) > HAIRLINE)
      .flatMap((edge) => {
        const along = unit2(subtract2(edge[1], edge[0]));
        return neighbours(edge, near).flatMap(({ span, below }) => {
          const [from, to] = span.map((station) => addScaled2(edge[0], along, station));
          const floorAt = (point: Vec2): number => (below ? heightAt(below.plane, point) : ground);
          const foot: Vec2 = [floorAt(from), floorAt(to)];
          const top: Vec2 = [heightAt(above.plane, from), heightAt(above.plane, to)];
          return whereUpright({ from, to, foot, top, above, below });
        });
      });
  });
}

function neighbours([from, to]: Segment, roofs: readonly Roof[]): { span: Interval; below?: Roof }[] {
  const along = unit2(subtract2(to, from));
  const whole: Interval = [0, distance2(from, to)];
  const found: { span: Interval; below: Roof }[] = [];
  const left = (): Interval[] =>
    uncovered(
      whole,
      found.map(({ span }) => span),
    );
  for (const probe of PROBES) {
    for (const below of roofs) {
      const stretches = chords(below.polygon, addScaled2(from, leftOf(along), -probe), along);
      const spans = left().flatMap((gap) => stretches.map((stretch) => common(gap, stretch)));
      found.push(...spans.filter((span) => lengthOf(span) > HAIRLINE).map((span) => ({ span, below })));
    }
  }
  const open = left().filter((gap) => found.length === 0 || lengthOf(gap) > LEAST_FACADE);
  return [...found, ...open.map((span) => ({ span }))];
}

/** The stretch over which the top is above the foot. */
function whereUpright(facade: Facade): Facade[] {
  const { from, to, foot, top } = facade;
  const [first, last] = [top[0] - foot[0], top[1] - foot[1]];
  if (Math.max(first, last) < LEAST_FACADE) return [];
  if (Math.min(first, last) >= 0) return [facade];
  const share = first / (first - last);
  const [at, height] = [addScaled2(from, subtract2(to, from), share), top[0] + share * (top[1] - top[0])];
  return first > 0
    ? [{ ...facade, to: at, foot: [foot[0], height], top: [top[0], height] }]
    : [{ ...facade, from: at, foot: [height, foot[1]], top: [height, top[1]] }];
}
