// The flexibility of a half-space under all the bases of a building.
import { groupBy, groupLabels } from '../../geometry/groups.js';
import { distance2, subtract2, type Vec2 } from '../../geometry/vector.js';
import { rotateBlock } from '../elements/blocks.js';
import { convergedStiffness, fourNodeStiffness } from './boundary-elements.js';
import { inverse, symmetric } from './dense.js';
import { areaOf, type Footing, gapBetween, gaussPoints, integratorOver, placeOn, radiusOf } from './footing.js';
import { entryOf } from './offsets.js';
import { addPointFlexibility, type HalfSpace } from './point-load.js';

/** One that is not rigid is a piece of a strip or a raft, and presses on the soil with a plane of pressure. */
export interface Base extends Footing {
  readonly rigid: boolean;
}

type FootingMesh = 'converged' | 'four-node';

/** Rigid footings are solved together when the gap between them is under this share of the narrower one. */
const CLOSE = 0.5;
const LARGEST_GROUP = 6;
/** In sums of their radii. */
const [NEAR, FAR] = [1.5, 4];

/** By rows: the three forces on a share of a base, from the six at its centre. `spread` is the mean square of the shares. */
function forcesAt({ size, angle, centre }: Footing, at: Vec2, share: number, spread: number, into: Float64Array): void {
  const [x, y, cos, sin] = [at[0] - centre[0], at[1] - centre[1], Math.cos(angle), Math.sin(angle)];
  const along = (share * (x * cos + y * sin)) / (spread * size[0] ** 2);
  const across = (share * (y * cos - x * sin)) / (spread * size[1] ** 2);
  const twist = share / (spread * (size[0] ** 2 + size[1] ** 2));
  into[0] = into[7] = into[14] = share;
  into[5] = -y * twist;
  into[11] = x * twist;
  into[15] = along * sin + across * cos;
  into[16] = across * sin - along * cos;
}

interface Load {
  readonly at: Vec2;
  readonly forces: Float64Array;
}

/** A rigid base presses hardest at its edges, much as Chebyshev's points lie. */
function loadsOf(base: Base, order: number): Load[] {
  const edgewise = Array.from({ length: order }, (_, i) => Math.cos((Math.PI * (i + 0.5)) / order) / 2);
  const points = base.rigid
    ? edgewise.flatMap((s) => edgewise.map((t) => ({ at: placeOn(base, s, t), area: areaOf(base) / order ** 2 })))
    : gaussPoints(base, order);
  return points.map(({ at, area }) => {
    const forces = new Float64Array(18);
    forcesAt(base, at, area / areaOf(base), base.rigid ? 1 / 8 : 1 / 12, forces);
    return { at, forces };
  });
}

interface Sampled extends Base {
  readonly coarse: readonly Load[];
  readonly fine: readonly Load[];
  readonly integrate: ReturnType<typeof integratorOver>;
}

const [unit, spreadForces, motion] = [new Float64Array(9), new Float64Array(18), new Float64Array(18)];

/** The six movements of one base under the six forces on another, as the work that each one's pressures do on the other's. */
function mutualFlexibility(soil: HalfSpace, moved: Sampled, loaded: Sampled): Float64Array {
  const apart = distance2(moved.centre, loaded.centre) / (radiusOf(moved) + radiusOf(loaded));
  const fineness = apart > FAR ? 'coarse' : 'fine';
  const block = new Float64Array(36);
  for (const { at, forces: weights } of moved[fineness]) {
    motion.fill(0);
    const add = (x: number, y: number, forces: Float64Array): void => {
      unit.fill(0);
      addPointFlexibility(soil, at[0] - x, at[1] - y, loaded.depth, moved.depth, 1, unit);
      for (let i = 0; i < 3; i++)
        for (let j = 0; j < 6; j++)
          motion[6 * i + j] +=
            unit[3 * i] * forces[j] + unit[3 * i + 1] * forces[6 + j] + unit[3 * i + 2] * forces[12 + j];
    };
    if (apart > NEAR) for (const load of loaded[fineness]) add(load.at[0], load.at[1], load.forces);
    else
      loaded.integrate(at, (x, y, area) => {
        forcesAt(loaded, [x, y], area / areaOf(loaded), 1 / 12, spreadForces);
        add(x, y, spreadForces);
      });
    for (let i = 0; i < 6; i++)
      for (let j = 0; j < 6; j++)
        block[6 * i + j] += weights[i] * motion[j] + weights[6 + i] * motion[6 + j] + weights[12 + i] * motion[12 + j];
  }
  return block;
}

/** The rigid footings by index, alone or with their close neighbours. */
function closeGroups(bases: readonly Base[]): number[][] {
  const rigid = bases.flatMap((base, index) => (base.rigid ? index : []));
  const isClose = (a: Base, b: Base): boolean => {
    if (distance2(a.centre, b.centre) > NEAR * (radiusOf(a) + radiusOf(b))) return false;
    const gap = gapBetween(a, b);
    return gap > 0 && gap < CLOSE * Math.min(...a.size, ...b.size);
  };
  const pairs = rigid.flatMap((a) =>
    rigid.flatMap((b) => (a < b && isClose(bases[a], bases[b]) ? [[a, b] as const] : [])),
  );
  const labels = groupLabels(bases.length, pairs);
  return [...groupBy(rigid, (index) => labels[index]).values()].flatMap((group) =>
    group.length > LARGEST_GROUP ? group.map((index) => [index]) : [group],
  );
}

/** Turns a block from the axes of a footing to those of the model. */
export function turnedBy(angle: number, block: Float64Array): Float64Array {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  rotateBlock(block, Float64Array.of(cos, sin, 0, -sin, cos, 0, 0, 0, 1));
  return block;
}

/** Six freedoms at the centre of each base. Each distinct footing or close group is solved once. */
export function soilFlexibility(soil: HalfSpace, bases: readonly Base[], mesh: FootingMesh): Float64Array {
  const order = 6 * bases.length;
  const whole = new Float64Array(order * order);
  const place = (a: number, b: number, block: Float64Array): void => {
    for (let k = 0; k < 36; k++) {
      const [row, column] = [6 * a + Math.floor(k / 6), 6 * b + (k % 6)];
      whole[row * order + column] = whole[column * order + row] = block[k];
    }
  };
  const sampled = bases.map(
    (base): Sampled => ({ ...base, coarse: loadsOf(base, 2), fine: loadsOf(base, 4), integrate: integratorOver(base) }),
  );
  for (const [a, moved] of sampled.entries()) {
    if (!moved.rigid) place(a, a, symmetric(mutualFlexibility(soil, moved, moved)));
    for (const [b, loaded] of sampled.slice(0, a).entries()) {
      // The points of the smaller one see the other more smoothly.
      if (areaOf(moved) <= areaOf(loaded)) place(a, b, mutualFlexibility(soil, moved, loaded));
      else place(b, a, mutualFlexibility(soil, loaded, moved));
    }
  }
  const solved = new Map<string, Float64Array>();
  for (const group of closeGroups(bases)) {
    const { centre: origin, angle } = bases[group[0]];
    const footings = group.map((index): Footing => {
      const { centre, size, depth } = bases[index];
      const [x, y] = subtract2(centre, origin);
      const own = placeOn({ centre: [0, 0], size: [1, 1], angle: -angle, depth }, x, y);
      return { centre: own, size, depth, angle: bases[index].angle - angle };
    });
    const key = JSON.stringify(footings, (_, value) => (typeof value === 'number' ? Math.round(value * 1e4) : value));
    const flexibility =
      solved.get(key) ??
      inverse(
        mesh === 'four-node'
          ? fourNodeStiffness(soil, footings)
          : convergedStiffness(soil, footings, group.length > 2 ? 6 : 8),
      );
    solved.set(key, flexibility);
    for (const [i, a] of group.entries()) {
      for (const [j, b] of group.entries()) {
        place(
          a,
          b,
          turnedBy(
            angle,
            new Float64Array(36).map((_, k) => flexibility[entryOf(group.length, i, j, k)]),
          ),
        );
      }
    }
  }
  return whole;
}
