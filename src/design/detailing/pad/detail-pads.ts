// The cage of a pad footing: bars from side to side, bent up at their ends as far as their anchorage needs, and its links.
import { partsOf } from '../../../geometry/intervals.js';
import { boundsOf } from '../../../geometry/polygon.js';
import { add, clamp, lerp2 } from '../../../geometry/vector.js';
import type { BarSet } from '../../../model/bar-sets.js';
import { bandedPlaces } from '../../footing/bands.js';
import { linkBars, linkSite } from '../../footing/link-shapes.js';
import { padOf } from '../../footing/pad.js';
import { loadedAreas } from '../../footing/punching.js';
import type { PadBars, WallMesh } from '../../member-bars.js';
import { CUT_STEP, FIT_STEP } from '../embedment.js';
import type { Detailer, DetailingJob } from '../job.js';
import { centredPlaces, type PlateAxis, type PlateBar, pointAt, setsOf, stepped } from '../mats.js';
import { bendRadiusOf, hookedBar, lappedPieces, roundedDown, roundedUp, shortestLeg } from '../shapes.js';
import { sharedMats } from './shared-pads.js';

type Pad = DetailingJob['pads'][number];

/** Each try that falls short adds this share of steel. */
const MORE = 0.15;

/** `side` is -1 at the bottom and 1 at the top. */
function layerOf(pad: Pad, mesh: WallMesh, axis: PlateAxis, side: number, supply: number, stock: number): PlateBar[] {
  const { member, demand, context } = pad;
  const { diameter, axisDistance } = mesh;
  const { thickness } = member;
  const [{ min, max }, column] = [boundsOf(member.polygon.outline), boundsOf(demand.column)];
  const cover = context.cover(diameter, { slab: true, inGround: true });
  // The top bars' legs hang inside those of the bottom ones.
  const margin = cover + diameter / 2 + (side > 0 ? 2 * diameter : 0);
  const along = stepped([min[axis] + margin, max[axis] - margin], FIT_STEP);

  const pour = { depth: thickness, level: side < 0 ? axisDistance : thickness - axisDistance };
  const { anchorage, lap } = context.code.anchorage.lengths({ strengths: context.strengths, diameter, pour });
  const overhang = demand.size[axis] / 2 - Math.max(column.max[axis], -column.min[axis]);
  const straight = Math.min(thickness / 2, Math.max(overhang, 0)) - margin;
  const [bendRadius, least] = [bendRadiusOf(diameter, context), shortestLeg(diameter, context)];
  const tallest = roundedDown(thickness - axisDistance - cover, FIT_STEP);
  const wanted = roundedUp(Math.max(anchorage - straight + bendRadius / 2, least), CUT_STEP);
  const leg = tallest >= least ? ([0, 0, -side * clamp(wanted, least, tallest)] as const) : undefined;

  const width = demand.size[1 - axis];
  const room = width - 2 * (margin + 2 * diameter);
  const pitch = Math.max(mesh.spacing / supply, diameter + context.barGap(diameter));
  const count = Math.max(partsOf(width, pitch), partsOf(room, pitch) + 1);
  const banded = side < 0 ? bandedPlaces(demand, axis, { diameter, spacing: pitch }, room, context) : undefined;
  const places =
    banded?.map((place) => place + (min[1 - axis] + max[1 - axis]) / 2) ??
    centredPlaces([min[1 - axis], max[1 - axis]], count, roundedDown(room / (count - 1), FIT_STEP));
  const pieces = lappedPieces(along, stock - 2 * Math.abs(leg?.[2] ?? 0), lap);
  const level = side * (thickness / 2 - axisDistance);
  return pieces.flatMap(([from, to], i) =>
    places.map((across): PlateBar => {
      const [start, end] = [from, to].map((at) => pointAt(axis, at, across + (i % 2) * diameter, level));
      const corners = hookedBar(start, end, i === 0 ? leg : undefined, i === pieces.length - 1 ? leg : undefined);
      return { role: side < 0 ? 'bottom' : 'top', diameter, bendRadius, corners };
    }),
  );
}

/** The links against punching round each column, in the plate's axes. */
function linksOf({ member, demand, context }: Pad, { bottom, rings }: PadBars): PlateBar[][] {
  if (typeof rings !== 'object') return [];
  const pad = padOf(demand, [], context);
  const { min, max } = boundsOf(member.polygon.outline);
  const centre = [...lerp2(min, max, 0.5), 0] as const;
  const effectiveDepth = member.thickness - (bottom[0].axisDistance + bottom[1].axisDistance) / 2;
  return (loadedAreas(pad) ?? []).map(({ site }, k) => {
    const [own, at] = [rings[k], linkSite(pad, site, effectiveDepth)];
    const bars = own && at ? linkBars(at, own) : [];
    return bars.map((bar) => ({ ...bar, corners: bar.corners.map((corner) => add(corner, centre)) }));
  });
}

function layPad(pad: Pad, bars: PadBars, supply: number, stock: number): BarSet[] {
  const matOf = (meshes: PadBars['top'], side: number): PlateBar[] =>
    meshes?.flatMap((mesh, axis) => layerOf(pad, mesh, axis as PlateAxis, side, supply, stock)) ?? [];
  const { frame, element } = pad.member;
  return [
    ...setsOf([...matOf(bars.bottom, -1), ...matOf(bars.top, 1)], frame, element),
    ...linksOf(pad, bars).flatMap((links) => setsOf(links, frame, element, Infinity)),
  ];
}

export const detailPads: Detailer = (job) => {
  const shared = sharedMats(job);
  return job.pads.flatMap((pad) => {
    const { member, design } = pad;
    const { bars } = design;
    if (bars?.form !== 'pad') return [];
    return {
      members: [member],
      lay(shortfalls) {
        const tries = shortfalls(member).length;
        // A pad that falls short leaves its group.
        const mats = (tries === 0 && shared.get(pad)) || bars;
        return layPad(pad, mats, (1 + MORE) ** tries, job.settings.detailing.stockLength);
      },
    };
  });
};
