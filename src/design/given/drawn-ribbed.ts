// The bars that are drawn in a ribbed floor: rib by rib, in its topping, and in its solid zones.
import { lengthOf } from '../../geometry/intervals.js';
import { contains } from '../../geometry/polygon.js';
import { clamp, type Vec2 } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import type { MeshedPlate } from '../../model/structure.js';
import { barArea, countLabel, spacingLabel } from '../bars.js';
import { limitsCheck } from '../beam/limits.js';
import type { DesignContext } from '../context.js';
import { type RibDemand, SLAB_LAYERS, type SlabDemand, type SlabLayer } from '../demands.js';
import type { Analysed } from '../forces/analysed.js';
import { middleOfRing } from '../forces/pad-shape.js';
import { NO_BARS, type RibbedBars, type SlabBars, type Spaced } from '../member-bars.js';
import { axisOf, byLayer, faceOf, LAYER_NAMES, LAYERS_OF } from '../slab/layout.js';
import { leastRibSteel } from '../slab/rib-layers.js';
import { bondOf, crossingsOf, distinct, type LocalBar, type Run, totalArea } from './crossings.js';
import { legsIn } from './drawn-legs.js';
import type { Counting } from './drawn-mats.js';
import { type Mat, matOf, medianLevel, type Plate, runsIn } from './drawn-mats.js';
import { AXES, CAGED, drawnSlab, LINKS_UNREAD, weaker } from './drawn-plates.js';
import { drawnRibLinks } from './drawn-rib-links.js';
import type { Given, Lacking } from './given.js';
import { partsOfFloor, type Rib, type RibbedFloor, zoneAsSlab } from './ribs.js';
import { withShiftedMoments } from './shifted-moments.js';
import { slabPlate } from './slab-plate.js';
import { withoutTraces } from './trace-moments.js';

/** m. The wires of one mesh lie this near to one level. */
const LEVEL = 0.002;
/** Of the floor's largest moment. Under less, a rib needs no least steel. */
const SLIGHT = 0.05;
/** m. So near to the end of a rib, its bars may have turned. */
const IN_BEND = 0.3;

/** Those in the ribs, and the mesh of the topping: what is level with most of the bars over the cells. */
function sortedRuns(runs: readonly Run[], axis: 0 | 1, plate: Plate, { ribs, layout }: RibbedFloor) {
  const half = (layout.tees[axis]?.width ?? 0) / 2;
  const lines = ribs.filter((rib) => rib.axis === axis);
  const isInRib = ({ from, to }: Run): boolean =>
    lines.some(
      ({ across, along }) => Math.abs(from[1 - axis] - across) < half && from[axis] < along[1] && to[axis] > along[0],
    );
  const free = runs.filter((run) => !isInRib(run) && run.from[2] > plate.thickness / 2 - layout.topping);
  const level = medianLevel(free, plate) ?? Infinity;
  const isLevel = ({ from }: Run): boolean => Math.abs(from[2] - level) < LEVEL;
  const sizes = free.filter(isLevel).map(({ bar }) => bar.diameter);
  const usual = sizes.sort((a, b) => a - b)[sizes.length >> 1];
  const isWire = (run: Run): boolean => isLevel(run) && run.bar.diameter <= usual;
  return { wires: runs.filter(isWire), inRibs: runs.filter((run) => !isWire(run) && isInRib(run)) };
}

type MeshAt = (place: Vec2, layer: SlabLayer, counting: Counting) => Spaced;

function leastSteelCheck(
  demand: SlabDemand,
  bars: SlabBars,
  areaAt: (place: Vec2, layer: SlabLayer) => number,
  floor: RibbedFloor,
  context: DesignContext,
) {
  const { thickness, points, describe } = demand;
  const { topping, tees } = floor.layout;
  const clause = context.code.detailing.minimumTensionClause ?? context.code.slabs.detailingClause;
  const peak = points.reduce((most, { moments }) => Math.max(most, ...SLAB_LAYERS.map((k) => moments[k].value)), 0);
  const limits = SLAB_LAYERS.flatMap((layer) => {
    const tee = tees[axisOf(layer)];
    const stretched = points.filter(({ moments, onRibs }) => onRibs && moments[layer].value > SLIGHT * peak);
    if (!tee || stretched.length === 0) return [];
    const { at, value } = stretched
      .map((point) => ({ at: point.at, value: areaAt(point.at, layer) }))
      .reduce((a, b) => (b.value < a.value ? b : a));
    const depth = thickness - bars.axisDistance[layer];
    const limit = tee.spacing * leastRibSteel({ context, thickness }, topping, tee, faceOf(layer), depth);
    const subject = `the steel of a rib, ${LAYER_NAMES[layer]}, at ${describe(at)}`;
    return { clause, symbol: 'As', subject, value, bound: 'least', limit, unit: 'm²' } as const;
  });
  return limitsCheck('detailing', clause, 'all over the ribs', limits, []);
}

function ribLabel({ diameter, spacing }: Spaced, ribSpacing: number): string {
  const count = Math.round(ribSpacing / spacing);
  return count > 0 ? countLabel(count, diameter) : 'none';
}

export function drawnRibbed(
  bars: readonly LocalBar[],
  slab: MeshedPlate,
  { demand, ribs, floor }: { readonly demand: SlabDemand; readonly ribs: RibDemand; readonly floor: RibbedFloor },
  analysed: Analysed,
  context: DesignContext,
): Given<SlabDemand, RibbedBars | SlabBars> | Lacking {
  const plate = { ...slabPlate({ ...slab, asMeshed: undefined }, analysed), inBend: IN_BEND };
  const { thickness } = plate;
  const { topping, tees } = floor.layout;
  const bond = bondOf(context, thickness, (at) => at[2] + thickness / 2);
  const runs = AXES.map((axis) => sortedRuns(runsIn(bars, plate, axis), axis, plate, floor));
  const wires = AXES.map((axis) => matOf(runs[axis].wires, plate, axis, 1, bond, context));
  const mats = byLayer((layer): Mat => {
    const axis = axisOf(layer);
    if (tees[axis]) return matOf(runs[axis].inRibs, plate, axis, faceOf(layer) === 'top' ? 1 : -1, bond, context);
    const fromTop = wires[axis].axisDistance;
    // Across one-way ribs the mesh is the steel of both faces, at its depth in the topping.
    return { ...wires[axis], axisDistance: thickness - (faceOf(layer) === 'top' ? topping - fromTop : fromTop) };
  });
  const meshAt: MeshAt = (place, layer, counting) => {
    const axis = axisOf(layer);
    const [tee, rib] = [tees[axis], floor.ribAt(place, axis)];
    if (!tee || !rib) return tee ? NO_BARS : mats[layer].at(place, counting);
    const along = clamp(place[axis], ...rib.along);
    const at: Vec2 = axis === 0 ? [along, rib.across] : [rib.across, along];
    const own = mats[layer].at(at, counting, [rib.across - tee.spacing / 2, rib.across + tee.spacing / 2]);
    return {
      ...own,
      spacing: Math.min(NO_BARS.spacing, Math.round((1000 * own.spacing * rib.carried) / tee.spacing) / 1000),
    };
  };

  const runsOf = remembered(({ axis, across, width }: Rib) =>
    runs[axis].inRibs.filter(({ from }) => Math.abs(from[1 - axis] - across) < width / 2),
  );
  const areaAt = (place: Vec2, layer: SlabLayer): number => {
    const rib = floor.ribAt(place, axisOf(layer));
    if (!rib) return 0;
    const inset = Math.min(IN_BEND, lengthOf(rib.along) / 2);
    const along = clamp(place[rib.axis], rib.along[0] + inset, rib.along[1] - inset);
    const crossings = crossingsOf(runsOf(rib), rib.axis, along);
    return totalArea(distinct(crossings.filter(({ at }) => at[2] > 0 === (faceOf(layer) === 'top'))));
  };
  const lengthWhere = (has: (at: Vec2, layer: SlabLayer) => boolean): number =>
    floor.ribs.reduce((sum, { axis, across, along }) => {
      const middle = (along[0] + along[1]) / 2;
      return (
        sum + (has(axis === 0 ? [middle, across] : [across, middle], LAYERS_OF.bottom[axis]) ? lengthOf(along) : 0)
      );
    }, 0);
  const barred = lengthWhere((at, layer) => areaAt(at, layer) > 0);
  if (!(barred > CAGED * lengthWhere(() => true))) return { lacking: 'most of its ribs have no bottom bars' };
  const overCells = floor.cells.flatMap(({ outline }) => wires.map((mat) => mat.at(middleOfRing(outline), 'drawn')));
  if (overCells.filter(({ spacing }) => spacing < NO_BARS.spacing).length <= CAGED * overCells.length)
    return { lacking: 'its topping has no mesh' };

  const { rest, heads } = partsOfFloor(demand, ribs, floor);
  const insets = (face: 'bottom' | 'top'): number[] =>
    LAYERS_OF[face].flatMap((layer) => (tees[axisOf(layer)] ? mats[layer].axisDistance : []));
  const [below, above] = [Math.max(...insets('bottom')), Math.max(...insets('top'))];
  const legs = legsIn(bars, plate, [below - thickness / 2, thickness / 2 - above], context);
  const sheared = rest.points.flatMap(({ at, shear, onRibs }) => (shear && onRibs ? [at] : []));
  const anchored = byLayer((layer) => remembered((place: Vec2) => meshAt(place, layer, 'anchored')));
  const inRibs: SlabBars = {
    form: 'slab',
    chosen: true,
    axisDistance: byLayer((layer) => mats[layer].axisDistance),
    meshAt: (place, layer) => anchored[layer](place),
    links: drawnRibLinks(legs, floor, sheared, thickness - Math.min(below, above), context),
    ringsAt: () => undefined,
  };
  const fromTop = (wires[0].axisDistance + wires[1].axisDistance) / 2;
  const mesh = { ...overCells.reduce(weaker), axisDistance: Math.max(fromTop, topping - fromTop) };
  const own: RibbedBars = { form: 'ribbed', ribs: inRibs, solid: { ...inRibs, links: undefined }, topping: mesh };

  const ofMesh = new Set(runs.flatMap((sorted) => sorted.wires.map(({ bar }) => bar)));
  const others = bars.filter((bar) => !ofMesh.has(bar));
  const read = heads.map(({ zone, demand: part }) =>
    drawnSlab(others, slabPlate(zoneAsSlab(slab, zone), analysed), part, context),
  );
  const inHeads = read.flatMap((head) => ('lacking' in head ? [] : head));
  if (inHeads.length < heads.length) return { lacking: 'a solid zone of it has no mesh' };

  // The slightest part of the floor says which moments are far from cracking it.
  const shares = tees.map((tee) => (tee ? tee.width / tee.spacing : (topping / thickness) ** 2));
  const slight = withShiftedMoments(rest, plate.polygon, inRibs, context);
  const { points } = withoutTraces(
    { ...slight, thickness: thickness * Math.sqrt(Math.min(...shares)) },
    inRibs,
    context,
  );
  const label = (face: 'bottom' | 'top'): string => {
    const usual = LAYERS_OF[face].flatMap((layer) => {
      const tee = tees[axisOf(layer)];
      const found = rest.points.map(({ at }) => inRibs.meshAt(at, layer));
      found.sort((a, b) => barArea(a.diameter) / a.spacing - barArea(b.diameter) / b.spacing);
      return tee && found.length > 0 ? ribLabel(found[found.length >> 1], tee.spacing) : [];
    });
    return `${[...new Set(usual)].join(' × ')} ${face}`;
  };
  const { links } = inRibs;
  const solidAt = (place: Vec2): SlabBars =>
    (inHeads[heads.findIndex(({ zone }) => contains(zone, place))]?.anchoredBars as SlabBars | undefined) ?? inRibs;
  return {
    trials: [{ demand: { ...rest, points }, bars: own }, ...inHeads.flatMap(({ trials }) => trials)],
    checks: [leastSteelCheck(rest, inRibs, areaAt, floor, context)],
    summary: [
      `ribs ${label('bottom')}, ${label('top')}${links ? `, ${spacingLabel(links.diameter, links.spacing)} links in places` : ''}`,
      `topping ${spacingLabel(mesh.diameter, mesh.spacing)}`,
      ...inHeads.slice(0, 1).map(({ summary }) => `solid zones ${summary}`),
    ].join('; '),
    anchoredBars: { ...own, solid: { ...inRibs, meshAt: (place, layer) => solidAt(place).meshAt(place, layer) } },
    ...(legs.someUnread && { unread: LINKS_UNREAD }),
  };
}
