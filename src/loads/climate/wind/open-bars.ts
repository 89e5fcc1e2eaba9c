// The wind on columns, beams and braces that no envelope shelters (EN 1991-1-4 7.6 to 7.9 and 7.13).
import {
  cylinderCoefficient,
  endEffectFactor,
  FIXED_COEFFICIENTS,
  polygonCoefficient,
  rectangleCoefficient,
  SURFACE_ROUGHNESS,
} from '../../../codes/en1991/wind/force-coefficients.js';
import type { PeakPressure } from '../../../codes/en1991/wind/peak-pressure.js';
import { cornersOf } from '../../../geometry/box.js';
import { grow } from '../../../geometry/clipping.js';
import { groupBy } from '../../../geometry/groups.js';
import { extentOf, type Interval, lengthOf } from '../../../geometry/intervals.js';
import { area, contains, type Polygon } from '../../../geometry/polygon.js';
import {
  addScaled,
  cross,
  dot,
  inPlan,
  leftOf,
  norm,
  reject,
  scale,
  unit,
  type Vec2,
  type Vec3,
} from '../../../geometry/vector.js';
import type { LoadZone, PlacedLoad } from '../../../model/load-case.js';
import { boxOf, directionOf, heightRange, isUpright, pointAlong } from '../../../model/member.js';
import type { MeshedBar, MeshedMember, Structure } from '../../../model/structure.js';
import { WALL_REACH } from '../envelope/canopies.js';
import type { Levels } from '../envelope/find-envelopes.js';
import { groundUnder } from '../envelope/ground.js';
import { STOREY } from '../envelope/supposed-roofs.js';
import { type Envelope, heightAt } from '../envelope/types.js';
import { framesOf } from '../frames.js';
import { filled, hullOf, spanAlong } from '../plan.js';

export interface OpenBar {
  readonly bar: MeshedBar;
  /** The height of the ground under its frame. */
  readonly ground: number;
}

/** m above the ground. A lower bar belongs to a plinth or a terrace. */
const LOWEST = 1.23;

/** Whether a point lies in a closed building, or on its face. */
export function shelterOf(envelopes: readonly Envelope[]): (point: Vec3) => boolean {
  const shelters = envelopes.flatMap(({ roofs }) =>
    roofs.flatMap(({ plane, polygon }) => grow([polygon], WALL_REACH).map((reach) => ({ plane, reach }))),
  );
  return (point) =>
    shelters.some(
      ({ plane, reach }) => point[2] < heightAt(plane, inPlan(point)) + WALL_REACH && contains(reach, inPlan(point)),
    );
}

const heightsOfFrame = (frame: readonly MeshedMember[]): Interval =>
  extentOf(frame.flatMap((member) => (member.kind === 'pile' ? [] : heightRange(member))));

export function groundOfFrame(frame: readonly MeshedMember[], levels: Levels): number {
  const uprights = frame
    .filter((member) => isUpright(member) && member.kind !== 'pile')
    .map((own) => ({ kind: own.kind, range: heightRange(own), plan: hullOf(cornersOf(boxOf(own)).map(inPlan)) }));
  return levels.ground ?? groundUnder(uprights, levels.datum) ?? heightsOfFrame(frame)[0];
}

export function openBarsOf(structure: Structure, envelopes: readonly Envelope[], levels: Levels): OpenBar[] {
  const isSheltered = shelterOf(envelopes);
  const isOpen = (member: MeshedMember): member is MeshedBar => {
    if (member.form !== 'bar' || member.corbel || !['column', 'beam', 'brace'].includes(member.kind)) return false;
    return !isSheltered(pointAlong(member, member.length / 2));
  };
  const frames = framesOf(structure);
  return [...groupBy(structure.members, ({ index }) => frames[index]).values()].flatMap((frame) => {
    const bars = frame.filter(isOpen);
    if (bars.length === 0 || lengthOf(heightsOfFrame(frame)) < STOREY) return [];
    const ground = groundOfFrame(frame, levels);
    return bars.flatMap((bar) => (heightRange(bar)[1] > ground + LOWEST ? { bar, ground } : []));
  });
}

/** cf,0 of a section `b` across the wind and `d` along it. A round one is taken as rough. */
function sectionCoefficient({ outline }: Polygon, b: number, d: number, { vm, Iv }: PeakPressure): number {
  const hull = hullOf(outline);
  const [sides, fullness] = [hull.outline.length, area(filled(outline)) / (b * d)];
  if (area(filled(outline)) < 0.97 * area(hull)) return FIXED_COEFFICIENTS.sharpEdged;
  if (fullness > 0.9 || sides <= 4 || Math.abs(b - d) > 0.17 * b) return rectangleCoefficient(b, d).value;
  if (sides > 12) return cylinderCoefficient(b, SURFACE_ROUGHNESS.rust / 1e3, vm * Math.sqrt(1 + 7 * Iv)).value;
  const polygon = polygonCoefficient({ sides, b, r: 0, smooth: false }, vm);
  return typeof polygon === 'object' ? polygon.value : FIXED_COEFFICIENTS.sharpEdged;
}

/** Each bar takes the part of the wind that crosses it, with qp at its top, and no shelter from the others. */
export function openBarLoads(
  bars: readonly OpenBar[],
  wind: Vec2,
  windAt: (z: number) => PeakPressure,
  cscd: number,
): { placed: PlacedLoad[]; zones: LoadZone[] } {
  const loads = bars.flatMap(({ bar, ground }) => {
    const crossing = reject([...wind, 0], directionOf(bar));
    if (norm(crossing) < 1e-3) return [];
    const direction = unit(crossing);
    const inSection: Vec2 = [dot(direction, bar.frame.axes[1]), dot(direction, bar.frame.axes[2])];
    const [d, b] = [inSection, leftOf(inSection)].map((way) => lengthOf(spanAlong(bar.section.outline, way)));
    const peak = windAt(heightRange(bar)[1] - ground);
    const endEffect = endEffectFactor({ l: bar.length, b, round: false, freeEnd: false }).value;
    const pressure = 1e3 * cscd * sectionCoefficient(bar.section, b, d, peak) * endEffect * peak.value * norm(crossing);
    const [from, to] = [0, bar.length].map((station) => {
      const [end, rise] = [pointAlong(bar, station), directionOf(bar)[2]];
      return end[2] < ground && Math.abs(rise) > 0.1 ? pointAlong(bar, station + (ground - end[2]) / rise) : end;
    });
    const [load, side] = [scale(direction, pressure * b), cross(directionOf(bar), direction)];
    const outline = [from, to, to, from].map((end, i) => addScaled(end, side, i < 2 ? b / 2 : -b / 2));
    const line: PlacedLoad = { form: 'line', member: bar.index, from, to, start: load, end: load };
    return { line, zone: { name: 'member', outline, direction, pressure } };
  });
  return { placed: loads.map(({ line }) => line), zones: loads.map(({ zone }) => zone) };
}
