// The share of a design strip's hogging that the top bars close to its column must resist.
import { type Interval, lengthOf, midpoints } from '../../geometry/intervals.js';
import { addScaled2, leftOf, type Vec2 } from '../../geometry/vector.js';
import { type Check, compare } from '../../model/check.js';
import { step } from '../beam/steps.js';
import type { SlabLayer } from '../demands.js';
import { designStrip, onFloor } from './design-strip.js';
import { LAYER_NAMES, LAYERS_OF, type Layout, type Slab } from './layout.js';
import { heaviestRung } from './mesh.js';
import { extentAlong } from './punching-site.js';
import type { Target } from './punching-target.js';

const SAMPLES = { strip: 30, band: 5 };
/** m. The section lies this far off the column's face. */
const OFF_FACE = 0.01;

export interface Band {
  readonly place: string;
  readonly layer: SlabLayer;
  readonly combination: string;
  /** The hogging over the design strip, and that strip's width. */
  readonly total: number;
  readonly strip: number;
  readonly width: number;
  /** The design points that stand for equal parts of the band. */
  readonly points: readonly number[];
}

function bandsAt(slab: Slab, { place, centre, outline }: Target, reach: number): Band[] {
  const { demand, thickness } = slab;
  return LAYERS_OF.top.flatMap((layer, axis) => {
    const along: Vec2 = axis === 0 ? [1, 0] : [0, 1];
    const way = leftOf(along);
    const [[back, front], [left, right]] = [extentAlong(outline, along), extentAlong(outline, way)];
    return [back - OFF_FACE, front + OFF_FACE].flatMap((face): Band | [] => {
      const from = addScaled2(centre, along, face);
      const strip = onFloor(demand, from, way, designStrip(demand, centre, way));
      const band = onFloor(demand, from, way, [left - reach * thickness, right + reach * thickness]);
      if (!strip || !band) return [];
      const pointsOn = (stretch: Interval, count: number) =>
        midpoints(stretch, count).map((offset) => slab.nearest(addScaled2(from, way, offset)));
      const mean =
        pointsOn(strip, SAMPLES.strip).reduce((sum, point) => sum + slab.moments[layer][point], 0) / SAMPLES.strip;
      const { combination } = demand.points[slab.nearest(from)].moments[layer];
      const sizes = { total: mean * lengthOf(strip), strip: lengthOf(strip), width: lengthOf(band) };
      return { place, layer, combination, ...sizes, points: pointsOn(band, SAMPLES.band) };
    });
  });
}

/** Of the columns that hold the slab up. A wall's tip has no size. */
export function bandsOf(slab: Slab, targets: readonly Target[]): Band[] {
  const rule = slab.context.code.slabs.banding;
  const columns = targets.filter(({ size, tensionFace }) => size > 0 && tensionFace === 'top');
  return rule ? columns.flatMap((target) => bandsAt(slab, target, rule.reach)) : [];
}

const resisted = (layout: Layout, { layer, points, width }: Band): number =>
  (points.reduce((sum, point) => sum + layout.meshAt(layer, point).moment, 0) * width) / points.length;

export function reinforceBands(layout: Layout, bands: readonly Band[]): void {
  const share = layout.slab.context.code.slabs.banding?.share ?? 0;
  for (const band of bands) {
    const isShort = () => resisted(layout, band) < share * band.total;
    for (let rung = 1; isShort() && rung <= heaviestRung(layout.layers[band.layer]); rung++)
      layout.raise(band.layer, band.points, rung);
    if (isShort()) layout.starved.add('top');
  }
}

export function bandingChecks(layout: Layout, bands: readonly Band[]): Check[] {
  const rule = layout.slab.context.code.slabs.banding;
  if (!rule || bands.length === 0) return [];
  const usage = (band: Band): number => band.total / resisted(layout, band) || 0;
  const band = bands.reduce((a, b) => (usage(b) > usage(a) ? b : a));
  const [demand, capacity] = [rule.share * band.total, resisted(layout, band)];
  const steps = [
    step.length('Lt', band.strip, undefined, 'the design strip'),
    step.moment('M,strip', band.total, undefined, "its hogging at the column's face"),
    step.length('b', band.width, undefined, `the column, and ${rule.reach} D on each side`),
    step.moment('M,band', demand, `${rule.share} M,strip`),
    step.moment('MRd', capacity, 'of the top bars within b'),
  ];
  const [location, { combination }] = [`${band.place}, ${LAYER_NAMES[band.layer]}`, band];
  return [compare({ id: 'banding', clause: rule.clause, combination, demand, capacity, unit: 'N·m', location, steps })];
}
