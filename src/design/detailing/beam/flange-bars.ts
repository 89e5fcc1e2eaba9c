// Bars across a beam's flange, where the shear between the two needs them.
import { type Interval, lengthOf } from '../../../geometry/intervals.js';
import type { Vec2, Vec3 } from '../../../geometry/vector.js';
import { rowOf } from '../../../model/bar-sets.js';
import { barArea } from '../../bars.js';
import { flangeBarsOf } from '../../beam/flange-shear.js';
import type { Truss } from '../../beam/truss.js';
import { atRoundPitch } from '../pitches.js';
import { roundedDown, roundedUp, shortestLeg } from '../shapes.js';
import type { InOneWeb } from './crossing-webs.js';
import { clearanceOf, type Room } from './room.js';
import type { Bay } from './runs.js';
import type { LaidBar } from './sets.js';

/** m. */
const [FROM_FACE, LENGTH_STEP] = [0.075, 0.05];
/** mm. */
const PITCH_STEPS = [5];

/** The area to the metre that must cross the joint, anchored. */
export function flangeSteel(trusses: readonly Truss[]): { diameter: number; steel: number } | undefined {
  const options = trusses
    .map(flangeBarsOf)
    .flatMap((bars) =>
      bars ? { diameter: bars.diameter, steel: barArea(bars.diameter) / (bars.widest ?? bars.spacing) } : [],
    );
  return options.sort((a, b) => b.steel - a.steel)[0];
}

/**
 * They lie in the middle of a slab, clear of its meshes. Where it ends at the web, they are bent into that. Given
 * `inOneWeb`, none lies along a crossing beam: it would crowd the top bars of that, which tie the joint there.
 */
export function slabFlangeBars(
  bay: Bay,
  needed: { diameter: number; steel: number },
  room: Room,
  inOneWeb?: InOneWeb,
): LaidBar[] {
  const { outline, demand, context } = bay.span;
  const { flange } = demand;
  if (!flange || lengthOf(bay.range) < 3 * FROM_FACE) return [];
  const { diameter } = needed;
  const inBeam = clearanceOf(bay, diameter);
  // A topping over voids has room for no more than a slab's cover.
  const clearance = 2 * inBeam > flange.thickness ? context.cover(diameter, { slab: true }) + diameter / 2 : inBeam;
  const level = outline.top - flange.belowTop - flange.thickness / 2;
  const [y, z] = bay.placeOf([outline.left + outline.width / 2, level]);
  const pour = { depth: flange.thickness, level: flange.thickness / 2 };
  const { anchorage } = context.code.anchorage.lengths({ strengths: context.strengths, diameter, pour });
  // The force is taken up over the whole effective width, and anchored beyond the joint.
  const outstand = flange.widerOutstand ?? (flange.width - outline.width) / 2;
  const half = roundedUp(outline.width / 2 + Math.max(outstand, 1.5 * anchorage), 2 * LENGTH_STEP);
  const spread: Interval = [bay.range[0] + FROM_FACE, bay.range[1] - FROM_FACE];
  const widest = barArea(diameter) / needed.steel;
  const { from, gaps, pitch } = atRoundPitch(
    spread,
    widest,
    Math.min(2 * FROM_FACE, Math.max(0, widest - 2 * FROM_FACE)),
    PITCH_STEPS,
  );
  const inwards = level > 0 ? -1 : 1;
  const endAt = (x: number, way: number): Vec2[] => {
    const reach = room.reach(bay, [x, y, z], [0, way, 0], half, clearance);
    if (reach > outline.width / 2 + Math.min(anchorage / 2, flange.thickness - clearance))
      return [[way * roundedDown(reach, LENGTH_STEP), 0]];
    // Its leg stands inside the link.
    const at = way * Math.max(roundedDown(Math.min(reach, outline.width / 2 - inBeam) - 3 * diameter, 0.01), 0);
    const wanted = roundedUp(1.5 * anchorage - outline.width / 2 - Math.abs(at), LENGTH_STEP);
    const leg = roundedDown(room.reach(bay, [x, y + at, z], [0, 0, inwards], wanted + 0.03, clearance) - 0.03, 0.01);
    return [[at, 0], ...(leg >= shortestLeg(diameter, context) ? [[at, inwards * leg] as const] : [])];
  };
  // Along a crossing beam it goes down to the cover of that.
  const sunk = clearance < inBeam ? inwards * (inBeam - flange.thickness / 2) : 0;
  const canSink = (x: number, ends: readonly Vec2[]): boolean =>
    sunk !== 0 &&
    ends.every(
      ([to]) => room.reach(bay, [x, y, z + sunk], [0, Math.sign(to), 0], Math.abs(to), inBeam) >= Math.abs(to),
    );
  const barAt = (step: number) => {
    const x = from + step * pitch;
    const middle = [...endAt(x, -1).reverse(), ...endAt(x, 1)];
    const tips = middle.map(([across]) => across).filter((across) => Math.abs(across) > outline.width / 2);
    const isInWeb = (tip: number) =>
      inOneWeb?.([Math.sign(tip) * (outline.width / 2 + FROM_FACE), tip].map((across) => [x, y + across, z]));
    return { step, x, middle, isInWay: tips.length > 0 && tips.every(isInWeb) };
  };
  const even = Array.from({ length: gaps + 1 }, (_, step) => barAt(step));
  // One more at half the pitch keeps the gap to the crossing beam's bars within the pitch.
  const bars = even
    .flatMap((bar, i) => (i < gaps && bar.isInWay !== even[i + 1].isInWay ? [bar, barAt(i + 0.5)] : bar))
    .filter(({ isInWay }) => !isInWay);
  const rows: { step: number; x: number; shape: Vec2[]; count: number }[] = [];
  for (const { step, x, middle } of bars) {
    const last = rows.at(-1);
    const shape = canSink(x, middle) ? middle.map(([across, up]): Vec2 => [across, up + sunk]) : middle;
    if (last && last.step + last.count === step && `${last.shape}` === `${shape}`) last.count++;
    else rows.push({ step, x, shape, count: 1 });
  }
  return rows
    .filter(({ shape }) => shape.some(([across]) => Math.abs(across) > outline.width / 2))
    .map(({ x, shape, count }) => ({
      bay,
      role: 'horizontal',
      diameter,
      corners: shape.map(([across, up]): Vec3 => [x, y + across, z + up]),
      shifts: rowOf(count, [pitch, 0, 0]),
    }));
}
