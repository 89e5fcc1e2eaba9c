// One-way shear: more tension steel first, then links where the slab is thick enough for them.
import type { Web, Worked } from '../../codes/concrete-code.js';
import { area as areaOf } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';
import { type Check, compare } from '../../model/check.js';
import { remembered } from '../../model/remembered.js';
import { barArea, LINK_DIAMETERS, spacingLabel } from '../bars.js';
import { step, working } from '../beam/steps.js';
import type { DesignContext } from '../context.js';
import { SLAB_LAYERS, type SlabLayer, type SlabPoint, type SlabShear } from '../demands.js';
import type { SlabBars } from '../member-bars.js';
import { faceOf, type Layout, STEEL_BEFORE_LINKS } from './layout.js';
import { firstRung, heaviestRung, type Layer, type Supply, steelRatio } from './mesh.js';
import { RIB_LINK } from './rib-layers.js';

/** Single legs on a square grid. */
interface LinkGrid {
  readonly diameter: number;
  readonly spacing: number;
  /** Steel over the area in plan. */
  readonly ratio: number;
}

export interface ShearDesign {
  readonly check?: Check;
  readonly links?: {
    readonly label: string;
    readonly volume: number;
    readonly grid: LinkGrid;
    readonly places: readonly Vec2[];
  };
}

/** m² a metre, Ø20/100. In a thick slab, links are cheaper than more bars than this. */
const AREA_BEFORE_LINKS = 0.0032;
/** m². A rib's links have two legs. */
const RIB_LEGS = 2 * barArea(RIB_LINK);
const GRID = { step: 0.025, closest: 0.1, widest: 0.6 };
/** A link is no thicker than this share of the slab. */
const THICKEST_LINK = 0.05;

export const linkDiameters = (thickness: number): number[] =>
  LINK_DIAMETERS.filter((diameter, i) => i === 0 || diameter <= THICKEST_LINK * thickness + 1e-9);

export const stripWeb = ({ strengths }: DesignContext, layer: Layer, rung: number): Web => ({
  strengths,
  width: layer.webWidth,
  effectiveDepth: layer.effectiveDepth,
  tensionSteel: layer.meshes[rung].area,
  axialStress: 0,
  height: -layer.concrete.bottom,
  ...(!layer.rib && { slabThickness: -layer.concrete.bottom }),
});

/** From the lightest. Empty in a slab too thin for links. */
function linkGrids({ slab, layers }: Layout): LinkGrid[] {
  if (!slab.takesLinks) return [];
  const { detailing } = slab.context.code;
  const depth = Math.min(...SLAB_LAYERS.map((layer) => layers[layer].effectiveDepth));
  const widest = Math.floor(Math.min(detailing.linkSpacing(depth).along, GRID.widest) / GRID.step) * GRID.step;
  const spacings = [widest, Math.round(widest / 2 / GRID.step) * GRID.step].filter((s) => s > GRID.closest - 1e-9);
  if (slab.demand.ribs) {
    const widestRib = Math.max(...SLAB_LAYERS.map((layer) => layers[layer].rib?.width ?? 0));
    const ribSpacing = Math.min(...SLAB_LAYERS.map((layer) => layers[layer].rib?.spacing ?? Infinity));
    return spacings
      .filter((spacing) => RIB_LEGS / (spacing * widestRib) >= detailing.minimumLinkRatio(slab.context.strengths))
      .map((spacing) => ({ diameter: RIB_LINK, spacing, ratio: RIB_LEGS / (spacing * ribSpacing) }));
  }
  return linkDiameters(slab.thickness)
    .flatMap((diameter) => spacings.map((spacing) => ({ diameter, spacing, ratio: barArea(diameter) / spacing ** 2 })))
    .filter(({ ratio }) => ratio >= detailing.minimumLinkRatio(slab.context.strengths))
    .sort((a, b) => a.ratio - b.ratio);
}

type Sheared = SlabShear & { readonly tensionLayer: SlabLayer };

const casesAt = ({ shear }: SlabPoint): Sheared[] =>
  !shear ? [] : shear.pulled ? [shear, { tensionLayer: shear.tensionLayer, ...shear.pulled }] : [shear];

/** Every layout that is tried for a slab goes through them. */
const casesOf = remembered((points: readonly SlabPoint[]) => {
  const cases: { readonly point: number; readonly shear: Sheared }[] = [];
  for (const [point, own] of points.entries()) for (const shear of casesAt(own)) cases.push({ point, shear });
  return cases;
}, new WeakMap());

/** Pa. Tension is rounded up to this, so that places share their resistances. */
const STRESS_STEP = 5e3;

function stressOf({ rib, concrete }: Layer, { tension = 0 }: Sheared): number {
  if (tension === 0) return 0;
  const gross = rib ? concrete.parts.reduce((sum, part) => sum + areaOf(part), 0) : -concrete.bottom;
  return Math.ceil(tension / gross / STRESS_STEP - 1e-6) * STRESS_STEP;
}

const knownResistances = new WeakMap<Layer, (stress: number) => (rung: number) => Worked>();

/** With a mesh of the layer that a shear stretches. */
function concreteResistances({ slab: { context }, layers }: Layout): (shear: Sheared, rung: number) => Worked {
  const of = remembered(
    (layer: Layer) =>
      remembered((axialStress: number) =>
        remembered((rung: number) =>
          context.code.shear.withoutLinks({ ...stripWeb(context, layer, rung), axialStress }),
        ),
      ),
    knownResistances,
  );
  return (shear, rung) => of(layers[shear.tensionLayer])(stressOf(layers[shear.tensionLayer], shear))(rung);
}

export function reinforceForShear(layout: Layout): void {
  const resistances = concreteResistances(layout);
  const hasLinks = linkGrids(layout).length > 0;
  const { points } = layout.slab.demand;
  for (const { point, shear } of casesOf(points)) {
    const name = shear.tensionLayer;
    const start = layout.rungs[name][point];
    if (resistances(shear, start).value >= shear.value) continue;
    const layer = layout.layers[name];
    const last = heaviestRung(layer);
    const rung = firstRung(last, (next) => resistances(shear, next).value >= shear.value, start);
    const worthwhile = (next: number) =>
      !hasLinks || (steelRatio(layer, next) <= STEEL_BEFORE_LINKS && layer.meshes[next].area <= AREA_BEFORE_LINKS);
    if (rung === undefined && worthwhile(last)) layout.starved.add(faceOf(name));
    if (rung === undefined ? !hasLinks : worthwhile(rung)) layout.raise(name, [point], rung ?? last);
  }
}

export function designShear(layout: Layout, supply: Supply | Pick<SlabBars, 'links'>): ShearDesign {
  const given = typeof supply === 'object' ? supply : undefined;
  const { context, demand, thickness } = layout.slab;
  const concrete = concreteResistances(layout);
  const sheared = casesOf(demand.points).map(({ point, shear }) => {
    const own = demand.points[point];
    return { shear, at: own.at, own, alone: concrete(shear, layout.rungs[shear.tensionLayer][point]) };
  });
  if (sheared.length === 0) return {};
  const isLinked = ({ shear, alone, at }: (typeof sheared)[number]): boolean =>
    given ? (given.links?.covers(at) ?? false) : shear.value > alone.value;
  const linked = sheared.filter(isLinked);
  const grids = given
    ? [given.links ?? []].flat().map((links) => ({ ...links, ratio: barArea(links.diameter) / links.spacing ** 2 }))
    : linkGrids(layout);
  const options = grids.map((grid) => {
    const of = remembered((layer: Layer) =>
      remembered((axialStress: number) => {
        const legs = layer.rib ? RIB_LEGS / (grid.spacing * layer.rib.spacing) : grid.ratio;
        return context.code.shear.withLinks({ ...stripWeb(context, layer, 0), axialStress }, legs);
      }),
    );
    const against = (shear: Sheared): Worked => {
      const layer = layout.layers[shear.tensionLayer];
      // The topping across one-way ribs has no links.
      return demand.ribs && !layer.rib ? concrete(shear, 0) : of(layer)(stressOf(layer, shear));
    };
    return { grid, against };
  });
  const enough = options.find(({ against }) => linked.every(({ shear }) => against(shear).value >= shear.value));
  const links = (supply === 'needed' ? enough : undefined) ?? options.at(-1);
  const resistanceOf = (point: (typeof sheared)[number]): Worked => {
    const { shear, alone } = point;
    const withLinks = supply === 'most' || isLinked(point) ? links?.against(shear) : undefined;
    return withLinks && withLinks.value > alone.value ? withLinks : alone;
  };
  const usage = (point: (typeof sheared)[number]) => point.shear.value / resistanceOf(point).value;
  const worst = sheared.reduce((a, b) => (usage(b) > usage(a) ? b : a));
  const resistance = resistanceOf(worst);
  const label =
    links && `${spacingLabel(links.grid.diameter, links.grid.spacing)} links${demand.ribs ? '' : ' both ways'}`;
  const check = compare({
    id: 'shear',
    clause: resistance.clause,
    combination: worst.shear.combination,
    demand: worst.shear.value,
    capacity: resistance.value,
    unit: 'N/m',
    location: demand.describe(worst.at),
    ...(resistance.value === 0 && { reason: 'Tension in its plane leaves it no resistance to shear.' }),
    steps: working(
      [
        step.force(
          'VEd',
          worst.shear.value,
          undefined,
          resistance === worst.alone ? 'per metre' : `per metre, with ${label}`,
        ),
      ],
      resistance.steps,
    ),
  });
  if (!links || !label || linked.length === 0) return { check };
  const points = [...new Set(linked.map(({ own }) => own))];
  const area = points.reduce((sum, point) => sum + point.area, 0);
  const { grid } = links;
  return { check, links: { label, volume: area * grid.ratio * thickness, grid, places: points.map(({ at }) => at) } };
}
