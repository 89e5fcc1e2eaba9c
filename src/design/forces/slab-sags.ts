import { RESULTANT, type Response } from '../../analysis/solution.js';
import { fromPlane, inPlane } from '../../geometry/frame.js';
import { divisions, midpoints, partsOf } from '../../geometry/intervals.js';
import { cellCount, cellNodes, meshPoint } from '../../geometry/meshing/cells.js';
import type { CellLocation } from '../../geometry/meshing/locate.js';
import { centroid, perimeter } from '../../geometry/polygon.js';
import { addScaled2, distance2, dot, lerp2, subtract2, type Vec2 } from '../../geometry/vector.js';
import { normalOf } from '../../model/member.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { ServiceMoment, SlabSag } from '../demands.js';
import { type Analysed, upwardForce } from './analysed.js';
import type { Bearing } from './floor.js';
import { hangsFromSlab } from './hanging-beams.js';
import { isCarried, isFounded, liftFrom } from './held-up.js';

/** A place where the floor is held up, and how far it has gone down there. */
interface Prop {
  readonly at: Vec2;
  readonly drop: number;
}

/** m. Distances that differ by less are equal. */
const TIE = 7e-6;
const PROP_SPACING = 0.4;
/** N/m³. */
const CONCRETE_WEIGHT = 25e3;
/** The cosine of 150°: two props hold a point between them when it sees them at least this far apart. */
const OPPOSITE = -0.866;
/** Keeps a chord that cuts across a panel's corner from passing for its span. */
const KINK_COST = 2;
/** A point whose span is longer than this many times its nearest prop hangs from that prop instead. */
const LONGEST_SPAN = 3.5;

/** Below this share of the hogging at its root, a cantilever's sagging is of no account. */
const SLIGHT_SAGGING = 0.25;
/** Shares of a span between two supports where its lowest point may lie. */
const NEAR_MIDDLE = [0.4, 0.5, 0.6];

/** In thicknesses, each way: where a field's moment is read. */
const FIELD_PATCH = [-1.2, -0.4, 0.4, 1.2];

interface Chord {
  readonly ends: readonly [Prop, Prop];
  /** How far the chord has gone down at the point. */
  readonly drop: number;
}

/** A wall above may hang the floor, and what is under it may only hang from it. */
function isProp(bearing: Bearing, bearings: readonly Bearing[], analysed: Analysed): boolean {
  const { neighbour, holdsUp, footprint, piece } = bearing;
  const { other } = neighbour;
  if (other.kind === 'beam')
    return holdsUp && isCarried(other, analysed) && !(other.form === 'bar' && hangsFromSlab(other, analysed));
  if (!holdsUp && upwardForce(neighbour, analysed.quasiPermanent.response) <= 0) return false;
  // The slabs of a fold hold each other by thrust.
  const isFold = other.form === 'plate' && other.kind === 'slab' && dot(normalOf(other), normalOf(piece)) < 0.95;
  if (isFold || isFounded(other, analysed)) return true;
  // What bears less than a rim of the slab, as wide as it is thick, only sags with it.
  const rim = CONCRETE_WEIGHT * perimeter(footprint) * piece.thickness ** 2;
  const joints = bearings.map((each) => each.neighbour);
  return liftFrom(other, joints, analysed) > rim;
}

/** The lowest point of each panel, column line and cantilever. Undefined when nothing is seen to hold the slab up. */
export function slabSags(slab: MeshedPlate, bearings: readonly Bearing[], analysed: Analysed): SlabSag[] | undefined {
  const others = analysed.otherLasting.flatMap((other) => sagsUnder(slab, bearings, other) ?? []);
  return sagsUnder(slab, bearings, analysed)?.concat(others);
}

function sagsUnder(slab: MeshedPlate, bearings: readonly Bearing[], analysed: Analysed): SlabSag[] | undefined {
  const { response, name } = analysed.quasiPermanent;
  const groups = bearings
    .filter((each) => isProp(each, bearings, analysed))
    .map((each) => propsOf(each, slab, analysed));
  const props = groups.flat();
  if (props.length === 0) return undefined;
  const normal = normalOf(slab);
  const nodes = Array.from({ length: slab.mesh.points.length / 2 }, (_, node) => meshPoint(slab.mesh, node));
  const drops = nodes.map((_, node) => -dot(response.displacement(slab.firstNode + node), normal));
  const nearest = nodes.map((at) => nearestProp(props, at));
  // Rounded, so that ties go by the order of the nodes however the building is turned.
  const reaches = nodes.map((at, node) => Math.round(distance2(at, nearest[node].at) / TIE) * TIE);
  const moments = serviceMoments(slab, analysed);

  const spanning = (at: Vec2, drop: number, chord: Chord): SlabSag => {
    const span = distance2(chord.ends[0].at, chord.ends[1].at);
    const [first, second] = chord.ends.map((end) => moments.hogging(end.at, at, span / 2));
    const support = first && second ? larger(first, second) : (first ?? second);
    const field = moments.sagging(at);
    return { at, combination: name, span, cantilever: false, elasticSag: drop - chord.drop, field, support };
  };
  const atNode = (node: number): SlabSag => {
    const [at, root, reach] = [nodes[node], nearest[node], reaches[node]];
    const chord = chordThrough(at, props, LONGEST_SPAN * reach);
    if (chord) return spanning(at, drops[node], chord);
    const [support, sagging] = [moments.hogging(root.at, at, reach), moments.sagging(at)];
    const field = sagging.quasiPermanent > SLIGHT_SAGGING * (support?.quasiPermanent ?? 0) ? sagging : undefined;
    const elasticSag = drops[node] - root.drop;
    return { at, combination: name, span: 2 * reach, cantilever: true, elasticSag, field, support };
  };
  const alongLine = ([a, b]: Chord['ends']): SlabSag[] => {
    const places = NEAR_MIDDLE.flatMap((t) => {
      const at = lerp2(a.at, b.at, t);
      const { cell, weights, distance } = analysed.locator(slab)(...at);
      const drop = cellNodes(slab.mesh, cell).reduce((sum, node, corner) => sum + weights[corner] * drops[node], 0);
      return distance < slab.thickness ? [{ at, drop, chord: a.drop + t * (b.drop - a.drop) }] : [];
    });
    const lowest = places.sort((p, q) => q.drop - q.chord - (p.drop - p.chord)).at(0);
    return lowest ? [spanning(lowest.at, lowest.drop, { ends: [a, b], drop: lowest.chord })] : [];
  };

  // A floor that tilts has no lowest point in a panel, so the points farthest from any support are tried as well.
  const candidates = [...new Set([...peaksOf(slab, drops), ...peaksOf(slab, reaches)])];
  const farthest = reaches.reduce((best, reach, node) => (reach > reaches[best] ? node : best), 0);
  const clear = candidates.filter((node) => reaches[node] >= 2 * slab.thickness);
  return [
    ...(clear.length > 0 ? clear : [farthest]).map(atNode),
    ...columnLines(groups, 4 * slab.thickness).flatMap(alongLine),
  ];
}

/** The spans from each column to the supports next to it: those with no other support nearer to their middle. */
function columnLines(groups: readonly (readonly Prop[])[], shortest: number): Chord['ends'][] {
  const props = groups.flat();
  const lines: Chord['ends'][] = [];
  for (const [i, own] of groups.entries()) {
    if (own.length > 1) continue;
    for (const [j, group] of groups.entries()) {
      if (j <= i && group.length === 1) continue;
      const other = nearestProp(group, own[0].at);
      const [span, middle] = [distance2(own[0].at, other.at), lerp2(own[0].at, other.at, 0.5)];
      if (span > shortest && props.every(({ at }) => distance2(at, middle) > 0.49 * span)) lines.push([own[0], other]);
    }
  }
  return lines;
}

function propsOf({ footprint, line, piece }: Bearing, slab: MeshedPlate, analysed: Analysed): Prop[] {
  const places = line
    ? divisions([0, 1], partsOf(distance2(...line), PROP_SPACING)).map((t) => lerp2(line[0], line[1], t))
    : [centroid({ outline: footprint, holes: [] })];
  return places.map((at) => {
    const { cell, weights } = analysed.locator(piece)(...inPlane(piece.frame, fromPlane(slab.frame, at)));
    const drops = cellNodes(piece.mesh, cell).map(
      (node) => -dot(analysed.quasiPermanent.response.displacement(piece.firstNode + node), normalOf(slab)),
    );
    return { at, drop: drops.reduce((sum, drop, corner) => sum + drop * weights[corner], 0) };
  });
}

function nearestProp(props: readonly Prop[], point: Vec2): Prop {
  let best = props[0];
  let least = Infinity;
  for (let i = 0; i < props.length; i++) {
    const { at } = props[i];
    const squared = (at[0] - point[0]) ** 2 + (at[1] - point[1]) ** 2;
    if (squared >= least - TIE) continue;
    best = props[i];
    least = squared;
  }
  return best;
}

/** The nodes whose value no node of a cell beside them exceeds. */
function peaksOf({ mesh }: MeshedPlate, values: readonly number[]): number[] {
  const beaten = new Uint8Array(values.length);
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const nodes = cellNodes(mesh, cell);
    const highest = nodes.reduce((best, node) =>
      values[node] > values[best] || (values[node] === values[best] && node < best) ? node : best,
    );
    for (const node of nodes) if (node !== highest) beaten[node] = 1;
  }
  return values.flatMap((_, node) => (beaten[node] ? [] : [node]));
}

/** The shortest span between two props that passes near a point. */
function chordThrough(at: Vec2, props: readonly Prop[], longest: number): Chord | undefined {
  const near = props
    .filter((prop) => distance2(prop.at, at) < longest)
    .map((prop) => ({ prop, x: prop.at[0] - at[0], y: prop.at[1] - at[1], reach: distance2(prop.at, at) }));
  near.sort((a, b) => a.reach - b.reach);
  let best: Chord | undefined;
  let least = Infinity;
  for (const [i, a] of near.entries()) {
    for (let j = i + 1; j < near.length && a.reach + near[j].reach < Math.min(least, longest); j++) {
      const b = near[j];
      const cosine = (a.x * b.x + a.y * b.y) / (a.reach * b.reach);
      const length = a.reach + b.reach;
      const cost = length * (1 + KINK_COST * (1 + cosine));
      if (!(cosine <= OPPOSITE && cost < least)) continue;
      least = cost;
      best = { ends: [a.prop, b.prop], drop: (a.prop.drop * b.reach + b.prop.drop * a.reach) / length };
    }
  }
  return best;
}

const larger = (a: ServiceMoment, b: ServiceMoment): ServiceMoment => (b.quasiPermanent > a.quasiPermanent ? b : a);

interface ServiceMoments {
  sagging(at: Vec2): ServiceMoment;
  hogging(support: Vec2, towards: Vec2, width: number): ServiceMoment | undefined;
}

function serviceMoments(slab: MeshedPlate, analysed: Analysed): ServiceMoments {
  const locate = analysed.locator(slab);
  const momentOf = (at: Vec2, samples: readonly CellLocation[], axis: 0 | 1, face: 'top' | 'bottom'): ServiceMoment => {
    const value = (response: Response): number =>
      (face === 'top' ? -1 : 1) * response.meanResultant(slab, samples, RESULTANT.mx + axis);
    const { quasiPermanent, characteristic, frequent } = analysed;
    return {
      ...(analysed.code.service.effectiveStiffness && {
        frequent: Math.max(0, frequent.extreme(frequent.cases.map(value)).value),
      }),
      at,
      layer: `${face}${axis === 0 ? 'X' : 'Y'}`,
      quasiPermanent: Math.max(0, value(quasiPermanent.response)),
      permanent: Math.max(0, value(analysed.permanent.response)),
      characteristic: Math.max(0, characteristic.extreme(characteristic.cases.map(value)).value),
    };
  };
  return {
    sagging(at) {
      // One corner of one cell is too rough a value to decide whether a whole panel has cracked.
      const around = FIELD_PATCH.flatMap((x) =>
        FIELD_PATCH.map((y) => locate(...addScaled2(at, [x, y], slab.thickness))),
      );
      const samples = [locate(...at), ...around.filter(({ distance }) => distance < 1e-6)];
      return larger(momentOf(at, samples, 0, 'bottom'), momentOf(at, samples, 1, 'bottom'));
    },
    hogging(support, towards, width) {
      const offset = subtract2(towards, support);
      const axis = Math.abs(offset[0]) >= Math.abs(offset[1]) ? 0 : 1;
      const at = addScaled2(support, axis === 0 ? [1, 0] : [0, 1], Math.sign(offset[axis]) * slab.thickness);
      const across = midpoints([-width / 2, width / 2], 9).map((t) =>
        locate(...addScaled2(at, axis === 0 ? [0, 1] : [1, 0], t)),
      );
      const samples = across.filter(({ distance }) => distance < 0.3);
      const moment = samples.length > 0 ? momentOf(at, samples, axis, 'top') : undefined;
      return moment && moment.quasiPermanent > 0 ? moment : undefined;
    },
  };
}
