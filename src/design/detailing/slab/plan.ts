// The meshes of a slab before they are cut to its outline: a base for each layer, and its zones.
import { extentOf, type Interval, lengthOf, partsOf } from '../../../geometry/intervals.js';
import { remembered } from '../../../model/remembered.js';
import { steelPerMetre } from '../../bars.js';
import type { Face } from '../../beam/reinforced-section.js';
import { SLAB_LAYERS, type SlabLayer } from '../../demands.js';
import { WINDOW } from '../../given/drawn-mats.js';
import type { Spaced } from '../../member-bars.js';
import { axisOf, byLayer, crossingLayer, faceOf, LAYERS_OF } from '../../slab/layout.js';
import { centredPlaces } from '../mats.js';
import { additionsTo, baseMeshes, type Wants } from './meshes.js';
import type { SlabSite } from './site.js';
import { type Zone, zonesOver } from './zones.js';

/** The mesh that each layer is to match at each design point. */
export type Needs = Readonly<Record<SlabLayer, readonly Spaced[]>>;

export interface LayerPlan {
  readonly base: Spaced;
  /** Of the base's bars, across them. Gap number 0 follows the first. */
  readonly places: readonly number[];
  readonly zones: readonly Zone[];
}

export type Plan = Readonly<Record<SlabLayer, LayerPlan>>;

function wantsOf(needs: readonly Spaced[], face: Face, { points, largest }: SlabSite): Wants {
  const shares = new Map<Spaced, number>();
  for (const [i, need] of needs.entries()) shares.set(need, (shares.get(need) ?? 0) + points[i].area);
  return { shares, largest: largest[face] };
}

/** The gaps whose middles lie within a stretch. */
const gapsWithin = ([low, high]: Interval, { base, places }: Omit<LayerPlan, 'zones'>): Interval => [
  Math.ceil((low - places[0]) / base.spacing - 0.5 - 1e-6),
  Math.floor((high - places[0]) / base.spacing - 0.5 + 1e-6),
];

function withZones(
  mesh: Omit<LayerPlan, 'zones'>,
  layer: SlabLayer,
  needs: readonly Spaced[],
  site: SlabSite,
): LayerPlan {
  const { points, member, levels, largest, bond } = site;
  const axis = axisOf(layer);
  const additionFor = additionsTo(mesh.base, largest[faceOf(layer)], site);
  // The pull in the bars shifts by the effective depth.
  const shift = member.thickness / 2 + Math.abs(levels[layer]);
  const claims = needs.flatMap((need, i): Zone | [] => {
    const addition = additionFor(need);
    if (!addition) return [];
    const { at, area } = points[i];
    const { anchorage, least } = bond(addition.diameter, layer);
    const half = Math.sqrt(area) / 2;
    // The need may last almost to the next point, and the bars count only from their least anchorage.
    const [reach, side] = [
      Math.max(shift + anchorage, Math.max(shift, half) + half + least),
      Math.max(WINDOW / 2, half + mesh.base.spacing / 2),
    ];
    const gaps = gapsWithin([at[1 - axis] - side, at[1 - axis] + side], mesh);
    return { gaps, along: [at[axis] - reach, at[axis] + reach], addition };
  });
  return { ...mesh, zones: zonesOver(claims, mesh.base.spacing) };
}

/** Added bars reach beyond the places that asked for them, and need their share of secondary bars there too. */
function withSecondary(needs: readonly Spaced[], main: LayerPlan, axis: 0 | 1, site: SlabSite): Spaced[] {
  const { secondaryShare } = site.context.code.slabs;
  const shareOf = remembered((added: number): Spaced => {
    const diameter = site.largest.bottom;
    const area = secondaryShare * (steelPerMetre(main.base) + added);
    return { diameter, spacing: steelPerMetre({ diameter, spacing: 1 }) / area };
  });
  const lightest = needs.reduce((least, need) => Math.min(least, steelPerMetre(need)), Infinity);
  const heavy = main.zones.filter(({ addition }) => steelPerMetre(shareOf(addition.area)) > lightest);
  return needs.map((need, i) => {
    const { at } = site.points[i];
    const gap = (at[1 - axis] - main.places[0]) / main.base.spacing;
    return heavy
      .filter(({ gaps, along }) => gap > gaps[0] - 1 && gap < gaps[1] + 2 && at[axis] > along[0] && at[axis] < along[1])
      .map(({ addition }) => shareOf(addition.area))
      .reduce((a, b) => (steelPerMetre(b) > steelPerMetre(a) ? b : a), need);
  });
}

/** The base suits what was `designed`. Where `needs` ask for more, only the zones answer. */
export function planOf(designed: Needs, needs: Needs, site: SlabSite): Plan {
  const { member } = site;
  const meshes = ([0, 1] as const).map((axis) => {
    const wants = (face: Face): Wants => wantsOf(designed[LAYERS_OF[face][axis]], face, site);
    const bases = baseMeshes({ bottom: wants('bottom'), top: wants('top') }, site);
    const extent = extentOf(member.polygon.outline.map((point) => point[1 - axis]));
    const { spacing } = bases.top;
    return { bases, places: centredPlaces(extent, partsOf(lengthOf(extent), spacing), spacing) };
  });
  const planned = (layer: SlabLayer, own: readonly Spaced[]): LayerPlan => {
    const { bases, places } = meshes[axisOf(layer)];
    return withZones({ base: bases[faceOf(layer)], places }, layer, own, site);
  };
  const plan = byLayer((layer) => planned(layer, needs[layer]));
  for (const layer of SLAB_LAYERS) {
    const main = crossingLayer(layer);
    const more = withSecondary(needs[layer], plan[main], axisOf(main), site);
    if (more.some((need, i) => need !== needs[layer][i])) plan[layer] = planned(layer, more);
  }
  return plan;
}
