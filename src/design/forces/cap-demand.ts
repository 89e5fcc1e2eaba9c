// A stocky block that spreads one column's load to a few piles.
import type { Response } from '../../analysis/solution.js';
import { fromPlane } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import {
  boundsOf,
  convexHull,
  mapPolygon,
  nearestInPolygon,
  perimeter,
  type Ring,
  signedArea,
} from '../../geometry/polygon.js';
import {
  add,
  addScaled,
  clamp,
  cross,
  distance2,
  dot2,
  subtract,
  subtract2,
  toAxes,
  unit2,
  type Vec2,
  ZERO,
} from '../../geometry/vector.js';
import { heightRange, normalOf } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { CapDemand } from '../cap-demands.js';
import type { Governing } from '../demands.js';
import { type Analysed, upwardForce } from './analysed.js';
import { type Envelope, greatestOf, sumOf } from './envelope.js';
import { type Bearing, floorAround } from './floor.js';
import { middleOfRing } from './pad-shape.js';

/** In depths of the cap. A strut to a farther pile is flatter than the codes allow, and the cap bends as a slab. */
const REACH = 1.75;
/** Of the column's load: what ground beams and walls may bring beyond the piles, or lift. */
const SLIGHT_LOAD = 0.25;
/** Of the cap's depth. A pile that is drawn farther into it is taken to be cut off there. */
const DEEPEST_HEAD = 0.2;
/** Of the greatest push. A harder pull hangs on the anchorage of the column's bars, of which the truss knows nothing. */
const MOST_PULL = 0.5;
/** Of the design load, where none acts in service. */
const LEAST_SHARE = 0.01;
/** m. */
const IN_LINE = 0.02;

/** A round or many-sided outline has less perimeter for its area than a square. */
const isRound = (ring: Ring): boolean => perimeter(ring) ** 2 < 15 * signedArea(ring);

function sidesOf(ring: Ring): Vec2 {
  const { min, max } = boundsOf(ring);
  const [x, y] = subtract2(max, min);
  const filled = Math.sqrt(signedArea(ring) / (x * y));
  return [filled * x, filled * y];
}

/** Undefined where no simple truss stands for the footing, which is then designed in bending. */
export function capDemand(cap: MeshedPlate, analysed: Analysed): CapDemand | undefined {
  if (analysed.supportOf(cap) || normalOf(cap)[2] < 0.999) return undefined;
  const { pieces, bearings } = floorAround(cap, analysed);
  const held = bearings.filter(({ neighbour }) => neighbour.joint.type !== 'lateral');
  const ofKind = (kind: string): Bearing[][] => [
    ...groupBy(
      held.filter(({ neighbour }) => neighbour.other.kind === kind),
      ({ neighbour }) => neighbour.other,
    ).values(),
  ];
  const [piles, columns] = [ofKind('pile'), ofKind('column')];
  if (pieces.length > 1 || piles.length < 2 || columns.length !== 1) return undefined;
  const [column] = columns;
  const centre = middleOfRing(column[0].footprint);
  const heads = piles.map(([{ footprint }]) => middleOfRing(footprint));
  const arms = heads.map((head) => subtract2(head, centre));
  const [soffit, top] = heightRange(cap);
  const highest = Math.max(...piles.map(([{ neighbour }]) => heightRange(neighbour.other)[1]));
  const height = top - clamp(highest, soffit, soffit + DEEPEST_HEAD * cap.thickness);
  if (arms.some((arm) => Math.hypot(...arm) > REACH * height)) return undefined;

  const { ultimate, characteristic } = analysed;
  const lift = (own: readonly Bearing[], { response }: { response: Response }): number =>
    own.reduce((sum, { neighbour }) => sum + upwardForce(neighbour, response), 0);
  // A load between the piles has a shorter way to them than the column's, so it is safely taken to come down that.
  const within = { outline: convexHull(piles.flatMap(([{ footprint }]) => footprint)), holes: [] };
  const isWithin = ({ footprint }: Bearing): boolean =>
    distance2(nearestInPolygon(within, middleOfRing(footprint)), middleOfRing(footprint)) < IN_LINE;
  const others = held.filter(({ neighbour }) => !['pile', 'column'].includes(neighbour.other.kind));
  const isPlain = ultimate.heaviest.every((loading) => {
    const stray = others.map((one) =>
      isWithin(one) ? Math.max(lift([one], loading), 0) : Math.abs(lift([one], loading)),
    );
    return stray.reduce((sum, force) => sum + force, 0) <= -SLIGHT_LOAD * lift(column, loading);
  });
  if (!isPlain) return undefined;

  const row = unit2(subtract2(heads[1], heads[0]));
  const found = piles.map((own, i) => {
    const head = fromPlane(cap.frame, heads[i]);
    const reach = Math.max(Math.hypot(...arms[i]), height / 2);
    const outward = Math.hypot(...arms[i]) > IN_LINE ? unit2(arms[i]) : row;
    const read = remembered((response: Response): number[] => {
      let [force, moment] = [ZERO, ZERO];
      for (const { joint, sense } of own.map(({ neighbour }) => neighbour))
        for (const [k, tie] of response.tieForces(joint).entries()) {
          const [x, y] = subtract(joint.ties[k].at, head);
          const about = add(tie.moment, cross([x, y, 0], tie.force));
          [force, moment] = [addScaled(force, tie.force, sense), addScaled(moment, about, sense)];
        }
      const [[fx, fy, up], [mx, my]] = [force, moment].map((vector) => toAxes(cap.frame.axes, vector));
      const twist = dot2([mx, my], row) + (dot2([fx, fy], [-row[1], row[0]]) * height) / 2;
      // A moment at the head that sags the cap does what more load on the pile would.
      return [up, dot2([mx, my], [outward[1], -outward[0]]) / reach, dot2([fx, fy], outward), twist];
    });
    const pressing = (envelope: Envelope, sense = 1): Governing => {
      const [up, sagging] = envelope.effects(read);
      const effects = [0, 1].map((share) =>
        sumOf([
          [sense, up],
          [sense * share, sagging],
        ]),
      );
      return greatestOf(effects.map((effect) => envelope.extreme(effect)));
    };
    const [, , shear, twist] = ultimate.effects(read);
    return {
      greatest: pressing(ultimate),
      service: pressing(characteristic).value,
      pull: pressing(ultimate, -1),
      servicePull: pressing(characteristic, -1).value,
      shear: ultimate.extreme(shear).value,
      twist: ultimate.largest(twist),
    };
  });
  const { value: greatest, combination } = greatestOf(found.map((one) => one.greatest));
  const most = (of: (one: (typeof found)[number]) => number): number => Math.max(...found.map(of));
  const pull = greatestOf(found.map((one) => one.pull));
  if (!(pull.value < MOST_PULL * greatest)) return undefined;
  const pile = piles.map(([{ footprint }]) => footprint).reduce((a, b) => (signedArea(b) < signedArea(a) ? b : a));
  const isRow = heads.every((head) => Math.abs(dot2(subtract2(head, heads[0]), [-row[1], row[0]])) < IN_LINE);
  return {
    outline: mapPolygon(cap.polygon, (point) => subtract2(point, centre)),
    thickness: cap.thickness,
    centre,
    height,
    column: sidesOf(column[0].footprint),
    piles: arms,
    pileSize: Math.sqrt(signedArea(pile) / (isRound(pile) ? Math.PI / 4 : 1)),
    squarePiles: !isRound(pile),
    twist: isRow ? greatestOf(found.map((one) => one.twist)) : undefined,
    pulled:
      pull.value > 0
        ? {
            combination: pull.combination,
            greatest: pull.value,
            least: 0,
            serviceShare: Math.max(most(({ servicePull }) => servicePull) / pull.value, LEAST_SHARE),
          }
        : undefined,
    loading: {
      combination,
      greatest,
      least: 0,
      shear: Math.max(
        0,
        most(({ shear }) => shear),
      ),
      serviceShare: most(({ service }) => service) / greatest,
    },
  };
}
