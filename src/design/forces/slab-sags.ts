import { RESULTANT } from '../../analysis/solution.js';
import { fromPlane, inPlane } from '../../geometry/frame.js';
import { divisions, midpoints, partsOf } from '../../geometry/intervals.js';
import { cellCount, cellNodes, meshPoint } from '../../geometry/meshing/cells.js';
import type { CellLocation } from '../../geometry/meshing/locate.js';
import { centroid } from '../../geometry/polygon.js';
import { addScaled2, distance2, dot, dot2, lerp2, subtract2, type Vec2 } from '../../geometry/vector.js';
import { normalOf } from '../../model/member.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { ServiceMoment, SlabSag } from '../demands.js';
import type { Analysed, Loading } from './analysed.js';
import type { Bearing } from './floor.js';

/** A place where the floor is held up, and how far it has gone down there. */
interface Prop {
  readonly at: Vec2;
  readonly drop: number;
}

const PROP_SPACING = 0.4;
/** The cosine of 150°: two props hold a point between them when it sees them at least this far apart. */
const OPPOSITE = -0.866;
/** A point whose span is longer than this many times its nearest prop hangs from that prop instead. */
const LONGEST_SPAN = 3.5;

/** The lowest point of each panel and cantilever, measured from the supports round it. */
export function slabSags(slab: MeshedPlate, bearings: readonly Bearing[], analysed: Analysed): SlabSag[] {
  const { response, name } = analysed.quasiPermanent;
  const holding = bearings.filter(({ holdsUp }) => holdsUp);
  const props = holding.flatMap((bearing) => propsOf(bearing, slab, analysed));
  if (props.length === 0) return [];
  const nodes = Array.from({ length: slab.mesh.points.length / 2 }, (_, node) => meshPoint(slab.mesh, node));
  const drops = nodes.map((_, node) => -dot(response.displacement(slab.firstNode + node), normalOf(slab)));
  const nearest = nodes.map((at) => nearestProp(props, at));
  const reaches = nodes.map((at, node) => distance2(at, nearest[node].at));
  const moments = serviceMoments(slab, analysed);

  // A floor that tilts has no lowest point in a panel, so the points farthest from any support are tried as well.
  const candidates = new Set([...peaksOf(slab, drops), ...peaksOf(slab, reaches)]);
  return [...candidates].flatMap((node): SlabSag[] => {
    const [at, prop, reach] = [nodes[node], nearest[node], reaches[node]];
    if (reach < 2 * slab.thickness) return [];
    const chord = chordThrough(at, props, LONGEST_SPAN * reach);
    const elasticSag = drops[node] - (chord?.drop ?? prop.drop);
    if (elasticSag <= 0) return [];
    const span = chord?.span ?? 2 * reach;
    const support = moments.hogging(prop.at, at, chord ? span / 2 : reach);
    return [
      {
        at,
        combination: name,
        span,
        cantilever: !chord,
        elasticSag,
        field: chord ? moments.sagging(at) : undefined,
        support,
      },
    ];
  });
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

function nearestProp(props: readonly Prop[], [x, y]: Vec2): Prop {
  let [best, least] = [props[0], Infinity];
  for (const prop of props) {
    const squared = (prop.at[0] - x) ** 2 + (prop.at[1] - y) ** 2;
    if (squared < least) [best, least] = [prop, squared];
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

/** The shortest span between two props that passes near a point, and how far its chord has gone down there. */
function chordThrough(at: Vec2, props: readonly Prop[], longest: number): { span: number; drop: number } | undefined {
  const near = props
    .map((prop) => ({ ...prop, offset: subtract2(prop.at, at), reach: distance2(prop.at, at) }))
    .filter(({ reach }) => reach < longest);
  near.sort((a, b) => a.reach - b.reach);
  let best: { span: number; drop: number } | undefined;
  let shortest = longest;
  for (const [i, a] of near.entries()) {
    for (let j = i + 1; j < near.length && a.reach + near[j].reach < shortest; j++) {
      const b = near[j];
      if (dot2(a.offset, b.offset) > OPPOSITE * a.reach * b.reach) continue;
      shortest = a.reach + b.reach;
      best = { span: distance2(a.at, b.at), drop: (a.drop * b.reach + b.drop * a.reach) / shortest };
    }
  }
  return best;
}

interface ServiceMoments {
  sagging(at: Vec2): ServiceMoment;
  hogging(support: Vec2, towards: Vec2, width: number): ServiceMoment | undefined;
}

function serviceMoments(slab: MeshedPlate, analysed: Analysed): ServiceMoments {
  const locate = analysed.locator(slab);
  const momentOf = (at: Vec2, samples: readonly CellLocation[], axis: 0 | 1, face: 'top' | 'bottom'): ServiceMoment => {
    const value = ({ response }: Loading): number =>
      Math.max(0, (face === 'top' ? -1 : 1) * response.meanResultant(slab, samples, RESULTANT.mx + axis));
    return {
      at,
      layer: `${face}${axis === 0 ? 'X' : 'Y'}`,
      quasiPermanent: value(analysed.quasiPermanent),
      characteristic: value(analysed.characteristic),
    };
  };
  const larger = (a: ServiceMoment, b: ServiceMoment): ServiceMoment => (b.quasiPermanent > a.quasiPermanent ? b : a);
  return {
    sagging: (at) => larger(momentOf(at, [locate(...at)], 0, 'bottom'), momentOf(at, [locate(...at)], 1, 'bottom')),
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
