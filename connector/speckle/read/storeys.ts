import { groupBy } from '../../../src/geometry/groups.js';
import type { Interval } from '../../../src/geometry/intervals.js';
import { median } from '../../../src/geometry/numbers.js';
import type { Storey } from '../../../src/model/building.js';
import type { SpeckleObject } from '../version.js';
import { applicationIdOf, type Contents, type Item } from './contents.js';
import { entityOf } from './senders/ifc.js';
import { metresIn, USUAL_LENGTHS } from './units.js';
import { at, isObject, numberAt, textAt } from './values.js';

interface Level {
  readonly name: string;
  readonly elevation?: number;
  /** The unit of its elevation. An IFC import does not keep it. */
  readonly metre?: number;
}

/** An element's level, and the heights that the element spans, measured from the building's origin. */
interface Tenant {
  readonly level: Level;
  readonly heights: Interval;
}

/** m. A taller element stands on its level, and a flatter one hangs under it. */
const UPRIGHT = 1.5;

function levelFrom(level: SpeckleObject, inherited: string | undefined): Level | undefined {
  const name = textAt(level, 'name') ?? textAt(level, 'Name');
  const stated = numberAt(level, 'elevation');
  const inFileUnits = numberAt(level, 'properties', 'Attributes', 'Elevation') ?? numberAt(level, 'Elevation');
  const metre = stated === undefined ? undefined : metresIn(textAt(level, 'units') ?? inherited);
  return name === undefined ? undefined : { name, elevation: stated ?? inFileUnits, metre };
}

/** An item's own level, or else that of what holds it. */
export function levelOf(item: Item, contents: Contents): Level | undefined {
  const { object, units, parent, collections } = item;
  const own = entityOf(object) === 'IFCBUILDINGSTOREY' ? object : undefined;
  const held = [
    contents.levels.get(applicationIdOf(object) ?? ''),
    at(object, 'level'),
    at(object, 'archicadLevel'),
    own,
  ];
  const name =
    textAt(object, 'level') ??
    textAt(object, 'properties', 'Building Storey') ??
    textAt(object, 'properties', 'Object ID', 'Level');
  const storey = collections.findLast((collection) => entityOf(collection) === 'IFCBUILDINGSTOREY');
  return (
    held
      .filter(isObject)
      .flatMap((level) => levelFrom(level, units) ?? [])
      .at(0) ??
    (name === undefined ? undefined : { name }) ??
    (parent && levelOf(parent, contents)) ??
    (storey && levelFrom(storey, units))
  );
}

/** Where its elements put a level. */
function heightAmong(tenants: readonly Tenant[]): number | undefined {
  const spans = tenants.map(({ heights }) => heights).filter(([low, high]) => low <= high);
  const upright = spans.filter(([low, high]) => high - low > UPRIGHT);
  return spans.length === 0
    ? undefined
    : median(upright.length > 0 ? upright.map(([low]) => low) : spans.map(([, high]) => high));
}

/** The unit and the datum that bring elevations of no known unit nearest to their elements. */
function fitted(levels: readonly { elevation: number; height: number }[]): (elevation: number) => number {
  const fits = USUAL_LENGTHS.map((metre) => {
    const gaps = levels.map(({ elevation, height }) => height - elevation * metre);
    const datum = median(gaps) ?? 0;
    const misfit = gaps.reduce((sum, gap) => sum + Math.abs(gap - datum), 0) + 0.01 * Math.abs(datum);
    return { metre, datum: Math.abs(datum) > UPRIGHT ? datum : 0, misfit };
  });
  const [{ metre, datum }] = fits.sort((a, b) => a.misfit - b.misfit);
  return (elevation) => elevation * metre + datum;
}

/** From the lowest up. `base` is the height of the building's origin. */
export function storeysOf(tenants: readonly Tenant[], base: number): Storey[] {
  const levels = [...groupBy(tenants, ({ level }) => level.name).values()].map((own) => ({
    ...(own.find(({ level }) => level.elevation !== undefined) ?? own[0]).level,
    height: heightAmong(own),
  }));
  const inMetres = fitted(
    levels.flatMap(({ elevation, metre, height }) =>
      elevation === undefined || height === undefined || metre ? [] : { elevation, height },
    ),
  );
  return levels
    .map(({ name, elevation: stated, metre, height }) => {
      const elevation = stated === undefined ? undefined : metre ? stated * metre - base : inMetres(stated);
      return { name, elevation, order: elevation ?? height ?? Number.MAX_VALUE };
    })
    .sort((a, b) => a.order - b.order)
    .map(({ name, elevation }) => (elevation === undefined ? { name } : { name, elevation }));
}
