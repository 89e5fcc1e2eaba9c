// The main bars along the bottom or the top of a beam: where they fit, and which arrangements are worth trying.

import { chords } from '../../geometry/polygon.js';
import type { Bar } from '../../sections/section.js';
import { BAR_DIAMETERS, barArea } from '../bars.js';
import type { DesignContext } from '../context.js';
import type { BeamSpan } from '../demands.js';
import type { BeamFace } from '../member-bars.js';
import type { Outline } from './outline.js';
import { slabOutstands } from './outstands.js';
import { FACES, type Face, senseOf } from './reinforced-section.js';

export interface Beam {
  readonly context: DesignContext;
  readonly outline: Outline;
  readonly inGround: boolean;
  readonly strut?: number;
  readonly linkAngle?: number;
}

type Stretch = readonly [number, number];

interface Row {
  readonly level: number;
  /** Where the centre of a bar may lie. */
  readonly stretches: readonly Stretch[];
  readonly slots: readonly number[];
}

export interface FaceBars {
  readonly count: number;
  readonly diameter: number;
  readonly area: number;
  /** From the opposite face to the bars' centroid. */
  readonly effectiveDepth: number;
  /** From the concrete's surface to the centre of an outer bar. */
  readonly axisDistance: number;
  readonly rows: readonly { readonly row: Row; readonly count: number }[];
}

export type MainBars = Readonly<Record<Face, FaceBars>>;

const ANYWHERE: Stretch = [-Infinity, Infinity];
const SMALLEST_BAR = 0.012;
const MOST_LAYERS = 3;
/** Inner layers stay within this share of the height from their face. */
const LAYER_REACH = 0.35;
const WIDEST_PITCH = 0.3;
/** Of one face over the web's area: more cannot be lapped and concreted. */
const BUILDABLE_RATIO = 0.03;
/** The share of its area that one more bar, or one more layer, is worth avoiding. */
const COST = { bar: 0.015, layer: 0.12 };
/** An arrangement must give this much more moment than the one before it. */
const LEAST_GAIN = 1.04;
const ROW_SEARCH_STEP = 0.005;
/** Points of a unit circle, as rise and half width, by which a bar's cover is kept from sloping faces. */
const CLEARANCE = [-0.999, -0.7, 0, 0.7, 0.999].map((rise) => [rise, Math.sqrt(1 - rise * rise)]);

function overlap(first: readonly Stretch[], second: readonly Stretch[]): Stretch[] {
  return first
    .flatMap(([a, b]) => second.map(([c, d]): Stretch => [Math.max(a, c), Math.min(b, d)]))
    .filter(([from, to]) => to >= from - 1e-9);
}

export function spread([from, to]: Stretch, count: number): number[] {
  const positions: number[] = [];
  for (let i = 0; i < count; i++) positions.push(from + (to - from) * (count === 1 ? 0.5 : i / (count - 1)));
  return positions;
}

function rowAt({ web }: Outline, level: number, axisDistance: number, pitch: number, within = ANYWHERE): Row {
  const stretches = CLEARANCE.map(([rise, half]) =>
    chords(web, [0, level + rise * axisDistance], [1, 0]).map(
      ([from, to]): Stretch => [from + half * axisDistance, to - half * axisDistance],
    ),
  ).reduce(overlap, [within]);
  const slots = stretches.flatMap(([from, to]) => spread([from, to], Math.floor((to - from) / pitch + 1e-6) + 1));
  return { level, stretches, slots };
}

export interface Layers {
  readonly diameter: number;
  readonly axisDistance: number;
  readonly rows: readonly Row[];
}

/** What a beam's joints ask of the bars of one face. */
interface Confined {
  /** Further from the face, as under those of a crossing beam. */
  readonly inset?: number;
  /** Across the beam, for the bars' surfaces, as through a narrower column. */
  readonly between?: Stretch;
}

export function layersOf(beam: Beam, face: Face, diameter: number, link: number, confined: Confined = {}): Layers {
  const { inset = 0, between = ANYWHERE } = confined;
  const within: Stretch = [between[0] + diameter / 2, between[1] - diameter / 2];
  const { context, outline, inGround } = beam;
  // A cover from the settings is to the links, and may be too little for the bond of a thick bar.
  const bar = { strength: context.strengths.concrete, barDiameter: diameter, slab: false };
  const forBond = context.code.cover({ ...bar, exposure: 'X0' }).value;
  const cover = Math.max(context.cover(link, { inGround }) + link, context.cover(diameter, { inGround }), forBond);
  const axisDistance = cover + diameter / 2;
  const pitch = diameter + context.barGap(diameter);
  const layerPitch = diameter + context.code.detailing.layerGap(diameter, context.settings.concrete.aggregate);
  const rowIn = (depth: number) => rowAt(outline, outline[face] + senseOf(face) * depth, axisDistance, pitch, within);
  const deepest = (outline.height - pitch) / 2;
  // A round or pointed face has room for two bars only some way in; a narrow rib never has.
  for (const fewest of [2, 1]) {
    for (let depth = axisDistance + inset; depth <= deepest; depth += ROW_SEARCH_STEP) {
      const rows = [rowIn(depth)];
      if (rows[0].slots.length < fewest) continue;
      const reach = Math.min(deepest, LAYER_REACH * outline.height);
      for (let i = 1; i < MOST_LAYERS && depth + i * layerPitch <= reach; i++) rows.push(rowIn(depth + i * layerPitch));
      return { diameter, axisDistance, rows: rows.filter((row) => row.slots.length > 0) };
    }
  }
  return { diameter, axisDistance, rows: [] };
}

export function fill(outline: Outline, face: Face, layers: Layers, count: number): FaceBars | undefined {
  const { diameter, axisDistance } = layers;
  const rows: { row: Row; count: number }[] = [];
  let [left, levels] = [count, 0];
  for (const row of layers.rows) {
    const taken = Math.min(left, row.slots.length);
    if (taken > 0) rows.push({ row, count: taken });
    levels += taken * row.level;
    left -= taken;
  }
  if (left > 0) return undefined;
  const effectiveDepth = outline.height - Math.abs(levels / count - outline[face]);
  return { count, diameter, area: count * barArea(diameter), effectiveDepth, axisDistance, rows };
}

/** Given bars in their places. Undefined when a row has no room. */
export function placeFace({ context, outline }: Beam, face: Face, given: BeamFace): FaceBars | undefined {
  const { diameter, axisDistance } = given;
  const pitch = diameter + context.barGap(diameter);
  const rows = given.rows.map(({ count, depth }) => ({
    count,
    row: rowAt(outline, outline[face] + senseOf(face) * depth, axisDistance, pitch),
  }));
  const count = rows.reduce((sum, row) => sum + row.count, 0);
  if (!(count > 0) || rows.some(({ row }) => row.slots.length === 0)) return undefined;
  const depth = given.rows.reduce((sum, row) => sum + row.count * row.depth, 0) / count;
  return {
    count,
    diameter,
    area: count * barArea(diameter) * (given.share ?? 1),
    effectiveDepth: outline.height - depth,
    axisDistance,
    rows,
  };
}

export function minimumArea(beam: Beam & { readonly demand?: BeamSpan }, face: Face, effectiveDepth: number): number {
  const { context, outline, demand } = beam;
  const { height, shearWidth: webWidth, halfWidth } = outline;
  const flanges = [...outline.outstands, ...slabOutstands(outline, demand?.flange)].map((outstand) => ({
    width: outstand.flangeWidth,
    thickness: outstand.thickness,
    stretched: outstand.face === face,
  }));
  const section = { height, effectiveDepth, tensionWidth: halfWidth[face], webWidth };
  const ratios = [undefined, ...flanges].map((flange) =>
    context.code.detailing.minimumTensionRatio(context.strengths, { ...section, flange }),
  );
  return Math.max(...ratios) * halfWidth[face] * effectiveDepth;
}

/** From the fewest bars, of which there is one for each leg. */
export function arrangements(beam: Beam, face: Face, layers: Layers, legs: number): FaceBars[] {
  if (layers.rows.length === 0) return [];
  const { stretches, slots } = layers.rows[0];
  const forPitch = stretches.reduce((sum, [from, to]) => sum + Math.ceil((to - from) / WIDEST_PITCH) + 1, 0);
  const most = Math.min(BUILDABLE_RATIO, beam.context.code.detailing.maximumSteelRatio) * beam.outline.area;
  const found: FaceBars[] = [];
  for (let count = Math.min(Math.max(forPitch, legs), slots.length); ; count++) {
    const bars = fill(beam.outline, face, layers, count);
    if (!bars || bars.area > most) return found;
    const last = bars.rows[bars.rows.length - 1];
    if (last.count > 1 || last.row.slots.length === 1) found.push(bars);
  }
}

/** The arrangements worth trying inside given links, with a bar for each leg, from the lightest to the strongest. */
export function barLadder(beam: Beam, face: Face, link: number, legs: number): FaceBars[] {
  const cost = (bars: FaceBars) =>
    bars.area * (1 + COST.bar * Math.min(bars.count, 12) + COST.layer * (bars.rows.length - 1));
  const all = BAR_DIAMETERS.filter((diameter) => diameter >= SMALLEST_BAR)
    .flatMap((diameter) => arrangements(beam, face, layersOf(beam, face, diameter, link), legs))
    .sort((a, b) => cost(a) - cost(b));
  let reached = 0;
  return all.filter(({ area, effectiveDepth }) => {
    if (area * effectiveDepth < LEAST_GAIN * reached) return false;
    reached = area * effectiveDepth;
    return true;
  });
}

export function positionsIn({ stretches, slots }: Row, count: number): number[] {
  if (stretches.length === 1) return spread(stretches[0], count);
  return spread([0, slots.length - 1], count).map((slot) => slots[Math.round(slot)]);
}

export function placedBars(main: MainBars, faces: readonly Face[] = FACES): Bar[] {
  const bars: Bar[] = [];
  for (const { rows, area, count: all } of faces.map((face) => main[face])) {
    for (const { row, count } of rows) {
      for (const x of positionsIn(row, count)) bars.push({ at: [x, row.level], area: area / all });
    }
  }
  return bars;
}
