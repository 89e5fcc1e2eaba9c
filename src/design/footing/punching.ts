// Punching of a pad, on perimeters from the column's face out to the basic one.
import { pathsOf } from '../../geometry/curves.js';
import type { Interval } from '../../geometry/intervals.js';
import { boundsOf, edgesOf, type Ring, signedArea } from '../../geometry/polygon.js';
import { add2, addScaled2, dot2, leftOf, subtract2, type Vec2 } from '../../geometry/vector.js';
import { millimetres } from '../../model/units.js';
import type { PunchingLoading } from '../demands.js';
import type { PointLoad } from '../footing-demands.js';
import { curveRound, visiblePart } from '../slab/perimeter.js';
import { PerimeterModel, type Punch } from '../slab/punching-flow.js';
import { type Site, siteOf, wholeFloor } from '../slab/punching-site.js';
import {
  mostStressed,
  type StressedFace,
  type StressedPerimeter,
  stressAtConfinedFace,
  stressOn,
} from '../slab/punching-stress.js';
import type { Pad } from './pad.js';
import { beyond, type GroundPressure, netLoadOn } from './pressure.js';
import { ringOf } from './tiers.js';

const PERIMETERS = 12;

/** A column, two columns together, or a step in the top: what may punch through the concrete round it. */
export interface LoadedArea {
  readonly site: Site;
  readonly location: string;
  /** How much thinner the pad is round it than under the column. */
  readonly lost: number;
  /** The distances from its face between which perimeters are drawn. */
  readonly range: Interval;
  /** Which of two columns it is. Otherwise it brings all the load. */
  readonly column?: 0 | 1;
  readonly crushes: boolean;
}

interface PadPerimeters {
  readonly control: readonly StressedPerimeter[];
  readonly face?: StressedFace;
}

/** Undefined when a column does not stand on the pad. A strip has none. */
export function loadedAreas({ base, span, demand, thickness }: Pad): LoadedArea[] | undefined {
  const { column, pair, size, tiers = [] } = demand;
  if (demand.continuous) return [];
  const whole = { lost: 0, range: [0, Infinity], crushes: true } as const;
  const gap = span ? span.to - span.from : 0;
  const columns: (Omit<LoadedArea, 'site'> & { ring: Ring })[] =
    pair && span
      ? [
          { ...whole, ring: pair[0], location: 'round the first column', range: [0, gap], column: 0 },
          { ...whole, ring: pair[1], location: 'round the second column', range: [0, gap], column: 1 },
          { ...whole, ring: column, location: 'round both columns', range: [gap / 2, Infinity], crushes: false },
        ]
      : [{ ...whole, ring: column, location: 'round the column' }];
  const steps = tiers.map((tier, k) => {
    const outside = demand.thickness + (tiers[k - 1]?.rise ?? 0);
    const location = `round the part that is over ${millimetres(outside)} mm thick`;
    return { ...whole, ring: ringOf(tier), location, lost: thickness - outside, crushes: false };
  });
  const areas = [...columns, ...steps].flatMap(({ ring, ...rest }) => {
    const site = siteOf(ring, wholeFloor([{ outline: base, holes: [] }], [ring]), Math.hypot(...size));
    return site ? { ...rest, site } : [];
  });
  return areas.length === columns.length + steps.length ? areas : undefined;
}

function withinBase(base: Ring, curve: Ring): Ring {
  return edgesOf(base).reduce((rest, [a, b]) => {
    const inward = leftOf(subtract2(b, a));
    return beyond(rest, inward, dot2(a, inward));
  }, curve);
}

/** The net upward load on part of the base, with its moment about the column. */
function loadOn(pressure: GroundPressure, part: Ring, centre: Vec2): PunchingLoading {
  const { force, moment } = netLoadOn(pressure, part);
  return { combination: pressure.loading.combination, force, moment: addScaled2(moment, centre, -force), relief: 0 };
}

/** What comes down within a loaded area. The pull of bolts is left in the force, on the safe side. */
export function broughtBy(
  { site: { centre }, column }: LoadedArea,
  pad: Pad,
  pressure: GroundPressure,
): PunchingLoading {
  const all = loadOn(pressure, pad.base, centre);
  const { loads = [] } = pressure.loading;
  const about = ({ at, force, moment }: PointLoad): Vec2 => addScaled2(moment, subtract2(at, centre), force);
  if (column === 1) return { ...all, force: loads[0].force, moment: about(loads[0]) };
  const others = loads.filter(({ spread }) => spread || column === 0);
  return {
    ...all,
    force: others.reduce((rest, load) => rest - (load.spread ? 0 : load.force), all.force),
    moment: others.reduce((rest, load) => subtract2(rest, about(load)), all.moment),
  };
}

/**
 * A whole perimeter takes the column's full moment. One that the pad's edges cut into remnants could not,
 * and takes the moment of the pressure outside it.
 */
function stressAt(pad: Pad, punch: Punch, brought: readonly PunchingLoading[], distance: number): StressedPerimeter[] {
  const { site, effectiveDepth } = punch;
  const pieces = curveRound(site, distance * effectiveDepth);
  const model = new PerimeterModel(punch, visiblePart(pieces, site, 0));
  const curve = pathsOf(pieces)[0].slice(1);
  if (!(model.perimeter.length > effectiveDepth / 2)) return [];
  const inside = withinBase(
    pad.base,
    curve.map((point) => add2(point, site.centre)),
  );
  const whole = signedArea(inside) > 0.9999 * signedArea(curve);
  const stresses = pad.pressures.map((pressure, k) => {
    const column = brought[k];
    const relief = loadOn(pressure, inside, site.centre);
    if (whole) return stressOn(punch, model, distance, column, relief.force);
    const force = Math.max(column.force - relief.force, 0);
    return stressOn(punch, model, distance, { ...column, force, moment: subtract2(column.moment, relief.moment) }, 0);
  });
  return [mostStressed(stresses)];
}

/** The one at a distance in effective depths; none where it lies off the pad. */
export function perimetersAt(
  pad: Pad,
  loaded: LoadedArea,
  effectiveDepth: number,
  distance: number,
): StressedPerimeter[] {
  const punch = { site: loaded.site, effectiveDepth, rules: pad.context.code.punching };
  return stressAt(
    pad,
    punch,
    pad.pressures.map((pressure) => broughtBy(loaded, pad, pressure)),
    distance,
  );
}

/** `effectiveDepth` is that round the loaded area. */
export function padPerimeters(pad: Pad, loaded: LoadedArea, effectiveDepth: number): PadPerimeters {
  const { site, range } = loaded;
  const rules = pad.context.code.punching;
  const punch = { site, effectiveDepth, rules };
  const ring = site.ring.map((point) => add2(point, site.centre));
  const [{ min, max }, { size }] = [boundsOf(ring), pad.demand];
  const overhang = loaded.crushes
    ? Math.max(...pad.wings.map((wing) => wing.overhang))
    : Math.max(...size.map((side, k) => side / 2 - Math.min(max[k], -min[k])));
  const reach = Math.min(rules.controlDistance, Math.min(overhang, range[1]) / effectiveDepth);
  const distances = Array.from({ length: PERIMETERS }, (_, i) => (reach * (i + 1)) / PERIMETERS).filter(
    (distance) => distance * effectiveDepth > range[0],
  );
  const brought = pad.pressures.map((pressure) => broughtBy(loaded, pad, pressure));
  const control = distances.flatMap((distance) => stressAt(pad, punch, brought, distance));
  if (!loaded.crushes) return { control };
  const under = withinBase(pad.base, ring);
  const loadings = pad.pressures.map((pressure, k) => ({
    ...brought[k],
    relief: netLoadOn(pressure, under).force / signedArea(site.ring),
  }));
  return { control, face: stressAtConfinedFace(punch, loadings) };
}
