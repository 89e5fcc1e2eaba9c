import { heightStrips, sideZones, type WallZone, wallCoefficient } from '../../../codes/en1991/wind/walls.js';
import { common, divisions, type Interval, partsOf } from '../../../geometry/intervals.js';
import { addScaled, dot2, inPlan, leftOf, norm, scale, subtract2, unit2, type Vec2 } from '../../../geometry/vector.js';
import type { Block } from '../envelope/blocks.js';
import type { Facade } from '../envelope/types.js';
import { ANYWHERE, within } from '../plan.js';
import { startOfSide } from './eaves-zones.js';
import { bulkOf, type Exposure, type Hand, SQUARE, type WindZone } from './exposure.js';

/** m: the most that a strip between the lowest and the highest may measure. */
const STRIP = 4;
/** A twisting wind is applied in this many bands, each with its mean pressure. They hold 99% of its torque. */
const BANDS = 10;

export const isWindward = (facade: Facade, { wind, panelOf }: Exposure): boolean =>
  dot2(inPlan(panelOf(facade).outward), wind) < -SQUARE;

/**
 * Zones A to E of one facade. A skew one takes D or E on its area across the wind, and A, B or C on its area along
 * it, so that the building as a whole takes what its enclosing box would.
 */
export function facadeZones(facade: Facade, block: Block, exposure: Exposure, twist: Hand | 0): WindZone[] {
  const { wind, whole, qp, cscd, envelope } = exposure;
  const panel = exposure.panelOf(facade);
  const [facing, sideways] = [wind, leftOf(wind)].map((axis) => dot2(inPlan(panel.outward), axis));
  const bulk = bulkOf(block, wind);
  const slenderness = Math.max(whole.h / whole.d, bulk.h / bulk.d);
  const front = facing < 0 ? 'D' : 'E';
  const cpeOf = (zone: WallZone): number =>
    wallCoefficient(zone, slenderness, { area: exposure.site.loadedArea }).value;
  const hasStrips = exposure.stripsAllRound || facing < -SQUARE;
  const strips: Interval[] = hasStrips
    ? heightStrips(whole.b, whole.h, partsOf(whole.h - 2 * whole.b, STRIP))
    : [[0, whole.h]];

  const corner = startOfSide(facade, block, wind, bulk.along[0]);
  const stretches = stretchesOf(facade, corner, bulk.e, wind).flatMap(({ zone, stations }) =>
    bandsOf(facade, exposure, twist).map((band) => ({ ...band, zone, stations: common(stations, band.stations) })),
  );
  return stretches.flatMap(({ zone: side, stations, share }) =>
    strips.flatMap(([low, high]): WindZone[] => {
      const region = within([panel.polygon], [1, 0], stations, [envelope.ground + low, envelope.ground + high]);
      if (region.length === 0) return [];
      const name = Math.abs(facing) > 0.7 ? front : side;
      const zone = { name, panel, region };
      const onFront = share * cscd * cpeOf(front) * qp(high);
      const onSide = cscd * cpeOf(side) * qp(exposure.stripsAllRound ? high : whole.h);
      const outside = addScaled(scale([...wind, 0], -facing * onFront), [...leftOf(wind), 0], -sideways * onSide);
      return [
        ({ inside }) => {
          const net = addScaled(outside, panel.outward, inside);
          const pressure = norm(net) * Math.sign((name === front ? onFront : onSide) - inside);
          return {
            zone,
            pressure,
            internal: inside,
            direction: pressure === 0 ? panel.outward : scale(net, 1 / pressure),
          };
        },
      ];
    }),
  );
}

/** Figure 7.1: the share of its pressure that each stretch of a windward facade keeps, from all to nothing. */
function bandsOf(
  { from, to }: Facade,
  { wind, whole }: Exposure,
  twist: Hand | 0,
): { stations: Interval; share: number }[] {
  if (twist === 0) return [{ stations: ANYWHERE, share: 1 }];
  const [start, rate] = [dot2(from, leftOf(wind)), dot2(unit2(subtract2(to, from)), leftOf(wind))];
  const edges = divisions(whole.across, BANDS).map((across) => (across - start) / rate);
  return edges.slice(1).map((edge, i) => ({
    stations: [Math.min(edges[i], edge), Math.max(edges[i], edge)],
    share: 0.5 + twist * ((i + 0.5) / BANDS - 0.5),
  }));
}

/** The facade's stretches in zones A, B and C, measured from its start. */
function stretchesOf(
  { from, to }: Facade,
  corner: number,
  e: number,
  wind: Vec2,
): { zone: WallZone; stations: Interval }[] {
  const [start, rate] = [dot2(from, wind) - corner, dot2(unit2(subtract2(to, from)), wind)];
  const zones = sideZones(e, Infinity);
  if (Math.abs(rate) < SQUARE) return [{ zone: 'B', stations: ANYWHERE }];
  return zones.map(({ zone, span }) => {
    const ends = span.map((distance) => ((distance === 0 ? -Infinity : distance) - start) / rate);
    return { zone, stations: [Math.min(...ends), Math.max(...ends)] };
  });
}
