// A piece against its own drawing, with its rigid movement taken out.
import { toGlobal } from '../../geometry/frame.js';
import { lengthOf, middleOf } from '../../geometry/intervals.js';
import { mean } from '../../geometry/numbers.js';
import { scale, type Vec3 } from '../../geometry/vector.js';
import type { Measurement } from '../../model/tolerance.js';
import { offsetAt } from './cross-faces.js';
import { NO_CHANGE, worstOf } from './numbers.js';
import { pointOf, type Reading, type Run } from './reading.js';
import { dishProfile, facesAlong, offChord, type Profile, sizeProfile, valueAt } from './stations.js';

/** A measurement, before it is told whose it is and where it comes from. */
export type Found = Omit<Measurement, 'element' | 'origin'>;

interface Asked {
  /** Squareness is the difference of the diagonals. */
  readonly byDiagonals: boolean;
  /** m, upward. It takes the place of the drawn camber. */
  readonly designCamber?: number;
}

export interface Production {
  readonly found: readonly Found[];
  /** The solid is the drawn one, at most moved, so it says nothing of how the piece was cast. */
  readonly isCopy: boolean;
  /** Of a floor or a wall whose solid can show it: its camber or bow along its length, with its sign along z. */
  readonly rise?: number;
}

/** A deviation at a point of a run, along one of its axes. */
function found(run: Run, item: string, deviation: number, at: Vec3, axis: number): Found {
  const { drawnFrame } = run.pair;
  const by = scale(drawnFrame.axes[axis], deviation);
  return { item, deviation, mark: { form: 'arrow', at: toGlobal(drawnFrame, at), by } };
}

const unsigned = (reading: Found): Found => ({ ...reading, deviation: Math.abs(reading.deviation) });
const worst = (readings: readonly Found[]): Found[] =>
  readings.length > 0 ? [worstOf(readings, ({ deviation }) => deviation)] : [];
const differs = (readings: readonly Found[]): boolean => readings.some((one) => Math.abs(one.deviation) > NO_CHANGE);

export function productionOf(reading: Reading, asked: Asked): Production {
  const { form, along, across, piece } = reading;
  // The ends of a wall are its short edges, whichever way it stands.
  const isWide = form === 'wall' && piece.size.width > piece.size.length;
  const main = isWide && across ? across : along;
  const sizes = sizesOf(main, isWide ? ['width', 'length'] : ['length', 'width']);
  const skews = skewsOf(main, asked.byDiagonals);
  const warp = warpOf(main);
  const bends = bendsOf(reading, main, Math.abs(warp[0]?.deviation ?? 0));

  // An extrusion that was only made longer is as straight and as square as ever, whatever the piece is like.
  const isFreeForm = differs([...bends, ...warp]);
  const showsBends = isFreeForm && (differs(bends) || hasCornersBetweenEnds(main));
  const isCopy = !isFreeForm && !differs([...sizes, ...skews]);
  if (isCopy) return { found: [], isCopy };
  const rebased = bends.map((bend) =>
    bend.item === 'camber' && asked.designCamber !== undefined ? fromDesignCamber(along, asked.designCamber) : bend,
  );
  return {
    found: [
      ...sizes,
      ...(isFreeForm || differs(skews) ? skews : []),
      ...(isFreeForm ? warp : []),
      ...(showsBends ? rebased : []),
    ],
    isCopy,
    rise: showsBends ? riseOf(main) : undefined,
  };
}

function hasCornersBetweenEnds({ pair: { built, builtExtents } }: Run): boolean {
  const [middle, reach] = [middleOf(builtExtents[0]), lengthOf(builtExtents[0]) / 4];
  return built.some((triangle) => triangle.some(([x]) => Math.abs(x - middle) < reach));
}

function sizesOf(run: Run, [lengthItem, widthItem]: readonly [string, string]): Found[] {
  const [start, end] = run.ends;
  const [y, z] = [1, 2].map((k) => (start.centre[k] + end.centre[k]) / 2);
  const length = found(run, lengthItem, offsetAt(end, y, z) - offsetAt(start, y, z), pointOf(run, [1, 0, 0]), 0);
  const others = [widthItem, 'depth'].flatMap((item, axis) => {
    const [, ...face] = pointOf(run, [0, 1 - axis, axis]);
    const readings = sizeProfile(run.stations, axis).map(([x, change]) =>
      found(run, item, change, [x, ...face], axis + 1),
    );
    return worst(readings).map((size) => ({ ...size, nominal: lengthOf(run.box[axis + 1]) }));
  });
  return [{ ...length, nominal: lengthOf(run.box[0]) }, ...others];
}

/** The furthest that the piece lies off its chord along y (0) or z (1), on a line `across` from its axis. */
function bendOf(run: Run, item: string, axis: 0 | 1, across = 0): Found[] {
  const profile = offChord(facesAlong(run.stations, axis, run.box[0], across), run.box[0]);
  return worst(profile.map(([x, off]) => found(run, item, off, axis ? [x, across, 0] : [x, 0, across], axis + 1)));
}

function riseOf(run: Run): number {
  return valueAt(offChord(facesAlong(run.stations, 1, run.box[0]), run.box[0]), middleOf(run.box[0]));
}

function bendsOf({ form, along, across }: Reading, main: Run, warp: number): Found[] {
  if (form === 'post') return [...bendOf(along, 'sweep', 0), ...bendOf(along, 'sweep', 1)].map(unsigned);
  const sweep = bendOf(main, 'sweep', 0).map(unsigned);
  const camber = form === 'wall' ? [] : bendOf(along, 'camber', 1);
  // A deep, thin beam is a panel on edge, and what is sweep to a beam is bow to it.
  if (!across) return [...sweep, ...camber, ...sweep.map((bend) => ({ ...bend, item: 'bow' }))];
  return [...sweep, ...camber, ...worst([along, across].flatMap((run) => bowOf(run, warp))).map(unsigned)];
}

function bowOf(run: Run, warp: number): Found[] {
  const edges = worst(run.box[1].flatMap((edge) => bendOf(run, 'bow', 1, edge)));
  const middles = dishProfile(run.stations, 1).map(([x, dish]) => found(run, 'bow', dish, [x, 0, 0], 2));
  // A warped face made of flat triangles folds by up to half its warp, which is not the piece's doing.
  const least = Math.abs(edges[0]?.deviation ?? 0) + warp / 2;
  return [...edges, ...worst(middles).filter(({ deviation }) => Math.abs(deviation) > least)];
}

/** One corner of the broad face, from the plane of the other three. */
function warpOf(run: Run): Found[] {
  const twist: Profile = run.stations.flatMap(({ x, twist, round }) => (round ? [] : [[x, twist] as const]));
  if (twist.length < 2) return [];
  const [width, depth] = [lengthOf(run.box[1]), lengthOf(run.box[2])];
  const turn = valueAt(twist, run.box[0][1]) - valueAt(twist, run.box[0][0]);
  const corner = pointOf(run, [1, 1, 1]);
  return [
    unsigned(
      width >= depth ? found(run, 'warp', turn * width, corner, 2) : found(run, 'warp', -turn * depth, corner, 1),
    ),
  ];
}

function fromDesignCamber(run: Run, designCamber: number): Found {
  const drawnFaces = [0, 1].map(
    (high): Profile =>
      run.stations.flatMap(({ x, drawn, sides }) => (sides[2 + high] ? [[x, drawn.extents[1][high]] as const] : [])),
  );
  const middle = middleOf(run.box[0]);
  const drawn = valueAt(
    offChord(
      drawnFaces.filter((face) => face.length > 2),
      run.box[0],
    ),
    middle,
  );
  return { ...found(run, 'camber', drawn + riseOf(run) - designCamber, [middle, 0, 0], 2), nominal: designCamber };
}

/** Of each end, rad. A bent piece's ends may be square to its chord or to its curve, and neither is a fault. */
function endAngles(run: Run, axis: 0 | 1): number[] {
  const range = run.box[0];
  const faces = facesAlong(run.stations, axis, range);
  const bend = offChord(faces, range);
  const slopeOf = (profile: Profile, from: number, to: number): number =>
    (valueAt(profile, to) - valueAt(profile, from)) / (to - from);
  const chord = faces.length > 0 ? mean(faces.map((face) => slopeOf(face, ...range))) : 0;
  const parabola = (4 * valueAt(bend, middleOf(range))) / lengthOf(range);
  const tangents = range.map((x) => slopeOf(bend, x, x + (middleOf(range) - x) / 10));
  const readings = [[0, 0], [parabola, -parabola], tangents].map((curve) =>
    run.ends.map(({ slopes }, end) => slopes[axis] + chord + curve[end]),
  );
  const misfit = (angles: number[]): number => Math.abs(angles[0]) + Math.abs(angles[1]);
  return readings.reduce((a, b) => (misfit(b) < misfit(a) - 1e-6 ? b : a));
}

function skewsOf(run: Run, byDiagonals: boolean): Found[] {
  return ([0, 1] as const).flatMap((axis) => {
    const item = axis ? 'elevation-squareness' : 'squareness';
    const angles = endAngles(run, axis);
    const cornerOf = (end: number): Vec3 => pointOf(run, [2 * end - 1, 1 - axis, axis]);
    const isBroad = lengthOf(run.box[axis + 1]) >= lengthOf(run.box[2 - axis]);
    if (byDiagonals && isBroad && run.ends.every(({ spans }) => spans)) {
      const [length, side] = [lengthOf(run.box[0]), lengthOf(run.box[axis + 1])];
      const difference = ((angles[0] + angles[1]) * side * length) / Math.hypot(length, side);
      return [unsigned(found(run, 'squareness', difference, cornerOf(1), 0))];
    }
    if (byDiagonals && axis === 0) return [];
    const skews = run.ends.flatMap(({ spans }, end) =>
      spans ? [found(run, item, angles[end] * lengthOf(spans[axis]), cornerOf(end), 0)] : [],
    );
    return worst(skews).map(unsigned);
  });
}
