// The bars of a composite column: those of the settings, else the model's, else the least that a casing needs.
import { LEAST_CASING_BARS } from '../../codes/en1994/column.js';
import { barArea as areaOf, type ColumnSection } from '../../codes/en1994/section.js';
import { regionArea } from '../../geometry/clipping.js';
import { convexHull, depthIn, type Polygon, perimeter } from '../../geometry/polygon.js';
import type { Vec3 } from '../../geometry/vector.js';
import { type Check, compare, notChecked } from '../../model/check.js';
import type { Reinforcement } from '../../model/results.js';
import { step } from '../../model/si-steps.js';
import type { MeshedBar } from '../../model/structure.js';
import type { Bar } from '../../sections/section.js';
import { barArea, designedReinforcement, STEEL_DENSITY } from '../bars.js';
import { placeBars } from '../column/cage.js';
import { layoutsFor } from '../column/layouts.js';
import { columnOutline } from '../column/outline.js';
import { cageLabel, TIE_DIAMETERS, tieSpacings, tieVolume } from '../column/ties.js';
import type { DesignContext } from '../context.js';
import { coverChecks } from '../cover.js';
import type { ColumnDemand } from '../demands.js';
import type { Analysed } from '../forces/analysed.js';
import { inFrame } from '../given/crossings.js';
import { drawnCover } from '../given/drawn-cover.js';
import type { Given } from '../given/given.js';
import { hostsOf } from '../given/hosts.js';
import { columnWay } from '../given/ways.js';
import type { ColumnBars, LiftBars } from '../member-bars.js';

interface BarsOfColumn {
  /** Each is one pass through the checks, with bars for each lift of its demand. */
  readonly trials: readonly { readonly demand: ColumnDemand; readonly bars: readonly (readonly Bar[])[] }[];
  /** Pa, where the model gives it. */
  readonly strength?: number;
  readonly reinforcement: Reinforcement | null;
  readonly checks: readonly Check[];
}

const CLAUSE = 'EN 1994-1-1 6.7.5.2';
const NO_ROOM = 'Its casing has no room for the least bars, with their cover and clear of its steel.';

/** Bars that run into the steel, or out of the concrete, are not counted. */
const embedded = (
  { concrete }: ColumnSection,
  { at, diameter, diameters }: Pick<LiftBars, 'at' | 'diameter' | 'diameters'>,
): Bar[] =>
  at.flatMap((centre, i) => {
    const own = diameters?.[i] ?? diameter;
    return concrete.some((polygon) => depthIn(polygon, centre) > own / 2 - 1e-3)
      ? { at: centre, area: barArea(own) }
      : [];
  });

/** Their steel for each metre of the column. */
const tiesOf = ({ at, ties }: LiftBars): number => (perimeter(convexHull(at)) * barArea(ties.diameter)) / ties.spacing;

function leastBarsCheck(given: number, { concrete }: ColumnSection): Check {
  const least = LEAST_CASING_BARS * regionArea(concrete);
  const steps = [step.area('As', given, undefined, 'clear of its steel'), step.area('As,min', least, '0.003 Ac')];
  const sizes = { demand: least, capacity: given, unit: 'm²' };
  const check = compare({ id: 'detailing', clause: CLAUSE, combination: null, ...sizes, steps });
  return { ...check, threshold: true, ...(given < least && { reason: 'Its casing has under 0.3% of bars.' }) };
}

function leastCage(section: ColumnSection, demand: ColumnDemand, context: DesignContext): BarsOfColumn {
  const everywhere = (bars: readonly Bar[]) => [{ demand, bars: demand.lifts.map(() => bars) }];
  if (section.form === 'filled') return { trials: everywhere([]), reinforcement: null, checks: [] };
  const [outline, concrete] = [columnOutline(demand.section, context), regionArea(section.concrete)];
  for (const layout of outline ? layoutsFor(outline, TIE_DIAMETERS[0], context) : []) {
    const cage = outline && layout.steelArea >= LEAST_CASING_BARS * concrete && placeBars(outline, layout, context);
    const bars = cage ? embedded(section, { at: cage.bars, diameter: layout.diameter }) : [];
    if (!cage || bars.length < cage.bars.length) continue;
    const [spacing] = tieSpacings(cage, context);
    const steel = (layout.steelArea + tieVolume(cage, context) / spacing) * demand.length;
    const reinforcement = designedReinforcement(cageLabel(cage, spacing, context), steel, concrete * demand.length);
    return { trials: everywhere(bars), reinforcement, checks: [] };
  }
  return { trials: everywhere([]), reinforcement: null, checks: [notChecked('detailing', CLAUSE, NO_ROOM)] };
}

/** `origin` is the building's, for naming places. */
export function barsOfColumn(
  column: MeshedBar,
  section: ColumnSection,
  loaded: ColumnDemand,
  context: DesignContext,
  { analysed, origin }: { readonly analysed: Analysed; readonly origin: Vec3 },
): BarsOfColumn {
  const outline: Polygon = section.form === 'filled' ? section.concrete[0] : loaded.section;
  const demand = { ...loaded, section: outline };
  const way = columnWay(column, demand, analysed);
  const given = (
    { trials, summary = '' }: Given<ColumnDemand, ColumnBars>,
    from: 'model' | 'settings',
    cover: Check[],
  ): BarsOfColumn => {
    const own = trials.map((trial) => ({
      demand: trial.demand,
      bars: trial.bars.lifts.map((lift) => embedded(section, lift)),
    }));
    const { lifts } = trials[0].bars;
    const mean = lifts.reduce((sum, lift, i) => sum + areaOf(own[0].bars[i]) + tiesOf(lift), 0) / lifts.length;
    const sizes = { mass: STEEL_DENSITY * mean * demand.length, ratio: mean / regionArea(section.concrete) };
    const fewest = section.form === 'encased' ? [leastBarsCheck(Math.min(...own[0].bars.map(areaOf)), section)] : [];
    return { trials: own, reinforcement: { origin: from, summary, ...sizes }, checks: [...fewest, ...cover] };
  };

  const { bars: written, modelBars = context.settings.concrete.modelBars } = column.choices;
  if (written) {
    const read = way.written(written, context);
    if (!('lacking' in read)) {
      const laid = section.form === 'encased' ? (read.laid ?? []) : [];
      return given(read, 'settings', coverChecks(laid, context));
    }
    const least = leastCage(section, demand, context);
    const reason = `The bars of the settings are not checked, since ${read.lacking}.`;
    return { ...least, checks: [...least.checks, notChecked('given-bars', CLAUSE, reason)] };
  }
  const hosts = modelBars === 'ignored' ? undefined : hostsOf(analysed);
  const poured = section.form === 'filled' ? column.core?.element : column.element;
  const [element, held] = [...(hosts?.held ?? [])].find(([{ source }]) => source.id === poured) ?? [];
  const near = hosts && held ? hosts.barsAbout(column, way.extents) : [];
  const own = near.filter((bar) => held?.bars.has(bar));
  if (!hosts || !element || own.length === 0) return leastCage(section, demand, context);
  const read = way.drawn(
    near.map((bar) => inFrame(bar, way.frame ?? column.frame)),
    context,
  );
  if ('lacking' in read) {
    const least = leastCage(section, demand, context);
    const note = `The model's bars in it are not checked, since ${read.lacking}. It has the least bars instead.`;
    return { ...least, reinforcement: least.reinforcement && { ...least.reinforcement, note } };
  }
  const faces = { slab: false, inGround: false };
  return {
    ...given(
      read,
      'model',
      section.form === 'encased' ? drawnCover(element, hosts, faces, context, origin).checks : [],
    ),
    strength: own.reduce((least, { strength = context.strengths.steel }) => Math.min(least, strength), Infinity),
  };
}
