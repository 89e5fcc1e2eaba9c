// The ends and outer corners of walls draw load as columns do. Tie forces there change with the mesh,
// so the punching force is the shear that crosses a control perimeter in the slab.

import { effectIn } from '../../analysis/combination-search.js';
import { RESULTANT } from '../../analysis/solution.js';
import { closeGaps } from '../../geometry/clipping.js';
import type { Piece } from '../../geometry/curves.js';
import { fromPlane, inPlane } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import { midpoints, partsOf } from '../../geometry/intervals.js';
import { pooled } from '../../geometry/meshing/pooled.js';
import { type Polygon, type Ring, ringContains, ringsOf } from '../../geometry/polygon.js';
import { turnAt } from '../../geometry/strip.js';
import {
  add2,
  addScaled2,
  distance2,
  dot2,
  fromAxes,
  leftOf,
  lerp2,
  subtract2,
  toAxes,
  unit2,
  type Vec2,
} from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { WallTip } from '../demands.js';
import { inSector } from '../slab/perimeter.js';
import { openingOf } from '../slab/punching-site.js';
import type { Analysed } from './analysed.js';
import { type Effect, type Envelope, eitherWay, type Share, sumOf } from './envelope.js';
import { EFFECTIVE_DEPTH, type Floor, gapTo } from './floor.js';
import { meanTensionIn } from './slab-tension.js';

/** A stretch of the walls' outline, anticlockwise: a side, one corner or the two of an end, and the next side. */
type Outline = readonly Vec2[];

interface Sample {
  readonly at: Vec2;
  readonly outward: Vec2;
  readonly length: number;
  /** Infinite along a side. */
  readonly radius: number;
}

/** In effective depths: how far along each side the loaded area runs. An end twice as wide is two corners. */
const RUN = 1.5;
/** Radians. A gentler bend in a wall draws no load to itself. */
const LEAST_TURN = Math.PI / 6;
const ARC_STEP = Math.PI / 12;
/** m. Walls closer than this are one, and a shorter side is a flaw in the drawing. */
const JOINT = 0.05;
/** In effective depths to each side of a perimeter. A cell has one shear, so one line of samples is out by up to 15%. */
const BAND = midpoints([0, 1], 4);

const outwardOf = (a: Vec2, b: Vec2): Vec2 => unit2([b[1] - a[1], a[0] - b[0]]);

function tipsOf(whole: Ring, run: number): Outline[] {
  const cyclic = (ring: Ring) => (i: number) => ring[(i + 2 * ring.length) % ring.length];
  const distinct = whole.filter((point, i) => distance2(point, cyclic(whole)(i + 1)) > JOINT);
  const ring = distinct.filter(
    (point, i) => Math.abs(turnAt(cyclic(distinct)(i - 1), point, cyclic(distinct)(i + 1))) > 0.02,
  );
  const at = cyclic(ring);
  const isSharp = (i: number) => turnAt(at(i - 1), at(i), at(i + 1)) > LEAST_TURN;
  const isEnd = (i: number) => isSharp(i) && isSharp(i + 1) && distance2(at(i), at(i + 1)) <= 2 * run;
  const towards = (from: Vec2, to: Vec2) => lerp2(from, to, Math.min(run / distance2(from, to), 0.5));
  return ring.flatMap((corner, i): Outline[] => {
    if (isEnd(i)) return [[towards(corner, at(i - 1)), corner, at(i + 1), towards(at(i + 1), at(i + 2))]];
    return isSharp(i) && !isEnd(i - 1) ? [[towards(corner, at(i - 1)), corner, towards(corner, at(i + 1))]] : [];
  });
}

function samplesRound(outline: Outline, distance: number, spacing: number): Sample[] {
  const samples: Sample[] = [];
  for (let i = 1; i < outline.length; i++) {
    const [a, b] = [outline[i - 1], outline[i]];
    const outward = outwardOf(a, b);
    const parts = partsOf(distance2(a, b), spacing);
    for (const t of midpoints([0, 1], parts))
      samples.push({
        at: addScaled2(lerp2(a, b, t), outward, distance),
        outward,
        length: distance2(a, b) / parts,
        radius: Infinity,
      });
    if (i + 1 === outline.length) break;
    const [start, turn] = [Math.atan2(outward[1], outward[0]), turnAt(a, b, outline[i + 1])];
    const steps = partsOf(turn, ARC_STEP);
    for (const angle of midpoints([start, start + turn], steps)) {
      const radial: Vec2 = [Math.cos(angle), Math.sin(angle)];
      samples.push({
        at: addScaled2(b, radial, distance),
        outward: radial,
        length: (distance * turn) / steps,
        radius: distance,
      });
    }
  }
  return samples;
}

const isBehindWall = (point: Vec2, outline: Outline): boolean =>
  outline.slice(1).every((to, i) => dot2(subtract2(point, to), outwardOf(outline[i], to)) < JOINT);

/**
 * Flows count by their magnitudes, so each third of the perimeter is searched for flow either way. `pull` is the tension
 * in the slab's plane, with the force that a unit of it takes from the resistance.
 */
function largestFlow(flows: readonly Effect[], envelope: Envelope, pull?: Share) {
  const thirds = () =>
    [...groupBy([...flows.keys()], (k) => Math.floor((3 * k) / flows.length)).values()].map(
      (third): Share => [1, sumOf(third.map((k) => [1, flows[k]]))],
    );
  const aims = () => {
    const parts = thirds();
    return [...eitherWay([], parts).map((effect) => [effect]), ...(pull ? [eitherWay([pull], parts)] : [])];
  };
  const candidates = flows.length > 0 ? envelope.shortlist(aims) : envelope.heaviest;
  const useOf = ({ force, tension }: Record<'force' | 'tension', number>): number => force + (pull?.[0] ?? 0) * tension;
  return candidates
    .map((combined) => {
      const forces = flows.map((flow) => effectIn(combined, flow));
      const force = forces.reduce((sum, part) => sum + Math.abs(part), 0);
      const tension = pull ? Math.max(effectIn(combined, pull[1]), 0) : 0;
      return { combination: combined.name, force, tension, net: forces.reduce((sum, part) => sum + part, 0) };
    })
    .reduce((a, b) => (useOf(b) > useOf(a) ? b : a));
}

export function wallTips(
  slab: MeshedPlate,
  around: Floor,
  floor: readonly Polygon[],
  describe: (at: Vec2) => string,
  analysed: Analysed,
): WallTip[] {
  const { pieces, bearings } = around;
  const meanTension = meanTensionIn(slab, around, analysed);
  const depth = EFFECTIVE_DEPTH * slab.thickness;
  const carrying = bearings.filter(({ neighbour }) => neighbour.joint.type !== 'lateral');
  const walls = carrying.filter(({ line, neighbour }) => line && neighbour.other.kind === 'wall');
  const others = bearings.filter(({ neighbour, line, inWall }) => (line ? neighbour.other.kind === 'beam' : !inWall));
  const locate = (at: Vec2) => {
    for (const piece of pieces) {
      const place = analysed.locator(piece)(...inPlane(piece.frame, fromPlane(slab.frame, at)));
      if (place.distance < 1e-6) return { piece, place };
    }
    return undefined;
  };

  const locateClear = (at: Vec2) =>
    carrying.some(({ footprint }) => ringContains(footprint, at)) ? undefined : locate(at);
  /** The mean over parallel perimeters, as far as the floor runs on to both sides of this one. */
  const flowAcross = ({ at, outward, length, radius }: Sample): Effect => {
    const readAt = (offset: number) => {
      const found = locateClear(addScaled2(at, outward, offset));
      return found ? [{ length: length * (1 + offset / radius), ...found }] : [];
    };
    const pairs = BAND.map((share) => [share * depth, -share * depth].flatMap(readAt)).filter(
      (pair) => pair.length === 2,
    );
    const readings = pairs.length > 0 ? pairs.flat() : readAt(0);
    return sumOf(
      [...groupBy(readings, ({ piece }) => piece)].flatMap(([piece, own]) => {
        const places = pooled(
          own.map(({ place }) => place),
          own.map((one) => one.length / readings.length),
        );
        const normal = toAxes(piece.frame.axes, fromAxes(slab.frame.axes, [...outward, 0]));
        return [RESULTANT.qx, RESULTANT.qy].map(
          (shear, k): Share => [
            normal[k],
            analysed.ultimate.cases.map((response) => response.meanResultant(piece, places, shear)),
          ],
        );
      }),
    );
  };

  const holes = floor.flatMap((part) => part.holes);
  const crossing = (outline: Outline, middle: Vec2, distance: number) => {
    const centred = (ring: Ring): Ring => ring.map((point) => subtract2(point, middle));
    // What lies behind the wall, such as the shaft in a core, takes nothing from the slab before it.
    const shades = holes
      .map((hole) => openingOf(centred(outline), centred(hole)))
      .filter(({ gap }) => gap < analysed.code.punching.openingDistance * depth)
      .flatMap(({ sides }) => sides)
      .filter((side) => !isBehindWall(add2(middle, lerp2(side[0], side[1], 0.5)), outline));
    const flows: Effect[] = [];
    const drawn: Piece[] = [];
    let [length, onFloor] = [0, 0];
    const samples = samplesRound(outline, distance, depth / 2).filter(({ at }) => locateClear(at));
    for (const sample of samples) {
      onFloor += sample.length;
      const offset = subtract2(sample.at, middle);
      if (!shades.some((side) => inSector(offset, side))) {
        const [from, to] = [-0.5, 0.5].map((half) => addScaled2(offset, leftOf(sample.outward), half * sample.length));
        drawn.push({ from, to });
        length += sample.length;
      }
      flows.push(flowAcross(sample));
    }
    const tension = meanTension(samples.map(({ at }) => at));
    const rules = analysed.code.punching;
    const pull: Share | undefined = tension && [
      ((rules.tensionFactor ?? 0) * length * depth) / rules.wallFactor[outline.length > 3 ? 'end' : 'corner'],
      tension,
    ];
    return { length, onFloor, pieces: drawn, ...largestFlow(flows, analysed.ultimate, pull) };
  };

  const tips: WallTip[] = [];
  for (const below of [true, false]) {
    const footprints = walls.filter(({ holdsUp }) => holdsUp === below).map(({ footprint }) => footprint);
    const joined = closeGaps(
      footprints.map((outline) => ({ outline, holes: [] })),
      JOINT,
    );
    for (const outline of joined.flatMap(ringsOf).flatMap((ring) => tipsOf(ring, RUN * depth))) {
      const corners = outline.slice(1, -1);
      const at = lerp2(corners[0], corners[corners.length - 1], 0.5);
      const back = [outline[0], outline[outline.length - 1]].map((end, i) =>
        unit2(subtract2(corners.at(-i) ?? at, end)),
      );
      const ahead = addScaled2(at, unit2(add2(back[0], back[1])), depth);
      // Where a beam or a column takes over, or the floor stops, no load gathers on the tip.
      const isShielded = others.some(({ footprint }) => gapTo(footprint, at) < JOINT);
      const isKnown = tips.some((tip) => distance2(tip.at, at) < depth / 2);
      if (isShielded || isKnown || locate(ahead)?.piece !== slab) continue;
      const basic = crossing(outline, at, 2 * depth);
      if (basic.onFloor < depth) continue;
      const kind = corners.length > 1 ? 'end' : 'corner';
      tips.push({
        place: `wall ${kind} at ${describe(at)}`,
        kind,
        at,
        corners,
        outline,
        tensionFace: basic.net >= 0 ? 'top' : 'bottom',
        faceLength: outline.slice(1).reduce((sum, point, i) => {
          const beside = addScaled2(lerp2(outline[i], point, 0.5), outwardOf(outline[i], point), depth / 2);
          return sum + (locate(beside) ? distance2(outline[i], point) : 0);
        }, 0),
        crossing: remembered((distance: number) => crossing(outline, at, distance)),
      });
    }
  }
  return tips;
}
