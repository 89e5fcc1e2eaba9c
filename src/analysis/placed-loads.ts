import Flatbush from 'flatbush';
import type { BarLoad } from '../engine/model.js';
import { inPlane } from '../geometry/frame.js';
import { common, type Interval, lengthOf, partsOf } from '../geometry/intervals.js';
import { cellCount, cellNodes, cellRing } from '../geometry/meshing/cells.js';
import { cellLocator } from '../geometry/meshing/locate.js';
import { boundsOf, signedArea, withinConvex } from '../geometry/polygon.js';
import { add, addScaled, cross, distance, lerp, scale, subtract, type Vec3, ZERO } from '../geometry/vector.js';
import { loadedRegion, type PlacedLoad } from '../model/load-case.js';
import { stationOf } from '../model/member.js';
import { remembered } from '../model/remembered.js';
import type { Anchor, MeshedBar, MeshedMember, MeshedPlate, Structure } from '../model/structure.js';

/** The engine's loads of one case, as they are gathered. */
interface Gathered {
  readonly bar: BarLoad[];
  readonly shell: Float64Array;
  readonly nodal: Float64Array;
}

type LineLoad = Extract<PlacedLoad, { form: 'line' }>;

/** m. A line load on a plate is a row of forces this far apart. */
const ROW_SPACING = 0.1;
const GAUSS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];

/** Adds loads to `into`. `firstElement` gives each member's first bar or shell. */
export function addPlacedLoads(
  loads: readonly PlacedLoad[],
  { members, nodes }: Structure,
  firstElement: readonly number[],
  into: Gathered,
): void {
  const locators: ReturnType<typeof cellLocator>[] = [];
  const anchorAt = (member: MeshedMember, point: Vec3): Anchor => {
    if (member.form === 'bar') {
      const offsets = member.stations.map((station) => Math.abs(station - stationOf(member, point)));
      return { nodes: [member.firstNode + offsets.indexOf(Math.min(...offsets))], weights: [1] };
    }
    locators[member.index] ??= cellLocator(member.mesh);
    const { cell, weights } = locators[member.index](...inPlane(member.frame, point));
    return { nodes: cellNodes(member.mesh, cell).map((node) => member.firstNode + node), weights };
  };

  /** A force that misses the nodes brings its moment with it. */
  const addForce = (member: MeshedMember, at: Vec3, force: Vec3, moment: Vec3): void => {
    const { nodes: own, weights } = anchorAt(member, at);
    const centre = own.reduce(
      (sum, n, i) => addScaled(sum, [nodes[3 * n], nodes[3 * n + 1], nodes[3 * n + 2]], weights[i]),
      ZERO,
    );
    const wrench = [...force, ...add(moment, cross(subtract(at, centre), force))];
    for (const [i, node] of own.entries())
      for (let k = 0; k < 6; k++) into.nodal[6 * node + k] += weights[i] * wrench[k];
  };

  /** The part of a line load between two fractions of its length, as forces. */
  const addRow = (member: MeshedMember, { from, to, start, end }: LineLoad, part: Interval): void => {
    const length = lengthOf(part) * distance(from, to);
    if (length < 1e-9) return;
    const count = partsOf(length, 2 * ROW_SPACING);
    for (let i = 0; i < count; i++) {
      for (const t of GAUSS.map((g) => part[0] + (lengthOf(part) * (i + g)) / count))
        addForce(member, lerp(from, to, t), scale(lerp(start, end, t), length / count / 2), ZERO);
    }
  };

  for (const load of loads) {
    const member = members[load.member];
    if (load.form === 'point') addForce(member, load.at, load.force, load.moment);
    else if (load.form === 'area' && member.form === 'plate')
      addPressure(load, member, firstElement[member.index], into.shell);
    else if (load.form === 'line') {
      const [first, last] =
        member.form === 'bar' ? addAlong(load, member, firstElement[member.index], into.bar) : [1, 1];
      addRow(member, load, [0, first]);
      addRow(member, load, [last, 1]);
    }
  }
}

/** Loads the bar's elements, and returns the fractions of the load's length that lie along the bar. */
function addAlong({ from, to, start, end }: LineLoad, bar: MeshedBar, first: number, loads: BarLoad[]): Interval {
  const [s0, s1] = [stationOf(bar, from), stationOf(bar, to)];
  const covered = common([Math.min(s0, s1), Math.max(s0, s1)], [0, bar.length]);
  if (lengthOf(covered) < 1e-6) return [1, 1];
  const fraction = (station: number): number => (station - s0) / (s1 - s0);
  const intensity = (station: number): Vec3 =>
    scale(lerp(start, end, fraction(station)), distance(from, to) / Math.abs(s1 - s0));
  // Most loads are even and cover whole elements, which can then share one vector.
  const even = start.every((part, k) => part === end[k]) ? intensity(covered[0]) : undefined;
  bar.stations.slice(1).forEach((next, i) => {
    const element: Interval = [bar.stations[i], next];
    const [a, b] = common(element, covered);
    const within = (station: number): number => (station - element[0]) / lengthOf(element);
    if (!(b - a > 1e-9)) return;
    if (even && a === element[0] && b === element[1]) loads.push({ bar: first + i, start: even });
    else loads.push({ bar: first + i, start: intensity(a), end: intensity(b), from: within(a), to: within(b) });
  });
  const [p, q] = covered.map(fraction);
  return [Math.min(p, q), Math.max(p, q)];
}

function addPressure(
  { pressure, outline }: Extract<PlacedLoad, { form: 'area' }>,
  plate: MeshedPlate,
  first: number,
  shell: Float64Array,
): void {
  const region = outline && loadedRegion(outline, plate).outline;
  const reach = region && boundsOf(region);
  const cells = reach ? cellIndex(plate.mesh).search(...reach.min, ...reach.max) : Array(cellCount(plate.mesh)).keys();
  for (const cell of cells) {
    const ring = region && cellRing(plate.mesh, cell);
    const share = ring ? signedArea(withinConvex(region, ring)) / signedArea(ring) : 1;
    for (let k = 0; k < 3; k++) shell[3 * (first + cell) + k] += share * pressure[k];
  }
}

const cellIndex = remembered((mesh: MeshedPlate['mesh']) => {
  const index = new Flatbush(cellCount(mesh));
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const { min, max } = boundsOf(cellRing(mesh, cell));
    index.add(...min, ...max);
  }
  index.finish();
  return index;
}, new WeakMap());
