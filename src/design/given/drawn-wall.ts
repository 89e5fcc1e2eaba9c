// A wall with the bars that are drawn in it.
import { extentOf } from '../../geometry/intervals.js';
import { contains } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import { steelPerMetre } from '../bars.js';
import type { DesignContext } from '../context.js';
import type { WallDemand, WallStrip } from '../demands.js';
import type { Spaced, WallBars, WallMesh } from '../member-bars.js';
import { curtainsLabel } from '../wall/strip-rule.js';
import { type Bond, bondOf, type LocalBar } from './crossings.js';
import { gridOf, legsIn } from './drawn-legs.js';
import type { Counting } from './drawn-mats.js';
import { type Mat, matOf, medianLevel, type Plate, runsIn, WINDOW } from './drawn-mats.js';
import { AXES, CAGED, LINKS_UNREAD, NO_MAT, usualLabel, weaker } from './drawn-plates.js';
import { type Given, isDetailing, type Lacking } from './given.js';
import { placeWithin, runsToEdges, withoutEndTraces } from './wall-ends.js';

/** Of the thickness: one curtain that lies further from the middle is a face's. */
const OFF_MIDDLE = 0.1;

/** The rules of detailing need no forces in service. */
function forRules(demand: WallDemand): WallDemand {
  const bare = (strips: readonly WallStrip[]): WallStrip[] => strips.map((strip) => ({ ...strip, service: undefined }));
  return { ...demand, vertical: bare(demand.vertical), horizontal: bare(demand.horizontal) };
}

/** The mesh that the rules of detailing speak of. A lap doubles the bars, and sets some aside by their own width. */
function outsideLaps(mat: Mat, place: Vec2, axis: 0 | 1, { polygon }: Plate, bond: Bond): Spaced {
  const [{ usual }, here] = [mat, mat.at(place, 'drawn')];
  const more = steelPerMetre(here) / steelPerMetre(usual) - 1;
  if (here.diameter === usual.diameter && Math.abs(more) <= (2 * usual.diameter) / WINDOW) return usual;
  if (more < 0 || axis === 0) return here;
  const { lap } = bond({ diameter: here.diameter, at: [...place, 0] });
  const beside = [-1, 1]
    .map((sense): Vec2 => [place[0], place[1] + 1.25 * sense * lap])
    .filter((at) => contains(polygon, at));
  const least = beside.map((at) => mat.at(at, 'drawn')).reduce(weaker, here);
  return steelPerMetre(least) < steelPerMetre(usual) ? usual : least;
}

export function drawnWall(
  bars: readonly LocalBar[],
  plate: Plate,
  demand: WallDemand,
  context: DesignContext,
): Given<WallDemand, WallBars> | Lacking {
  const { thickness } = plate;
  const [foot, head] = extentOf(plate.polygon.outline.map(([, y]) => y));
  const bonds = [bondOf(context, head - foot, (at) => at[1] - foot), bondOf(context)];
  const runs = AXES.map((axis) => runsToEdges(runsIn(bars, plate, axis), plate.polygon, axis));
  const isCentral = ({ from, to }: (typeof runs)[0][0]): boolean =>
    Math.abs(from[2] + to[2]) / 2 < OFF_MIDDLE * thickness;
  // Dowels in the middle belong to neither face.
  const runsOn = (axis: 0 | 1, side: number) => (side === 0 ? runs[axis] : runs[axis].filter((run) => !isCentral(run)));
  const matsOn = (sides: readonly number[]): Mat[][] =>
    AXES.map((axis) => sides.map((side) => matOf(runsOn(axis, side), plate, axis, side, bonds[axis], context)));
  const isCaged = (mats: readonly Mat[][]): boolean => mats.flat().every(({ coverage }) => coverage > CAGED);
  const two = matsOn([-1, 1]);
  const isDouble =
    isCaged(two) && two.flat().every(({ axisDistance }) => axisDistance < (0.5 - OFF_MIDDLE) * thickness);
  if (!isDouble) {
    if (!isCaged(matsOn([0]))) return NO_MAT;
    if (runs.some((own) => Math.abs(medianLevel(own, plate) ?? 0) > OFF_MIDDLE * thickness))
      return { lacking: 'it has a whole curtain neither on each face nor in its middle' };
  }
  const mats = isDouble
    ? two
    : AXES.map((axis) => [matOf(runs[axis].filter(isCentral), plate, axis, 0, bonds[axis], context)]);
  const inner = thickness / 2 - Math.max(...mats.flat().map(({ axisDistance }) => axisDistance));
  const legs = legsIn(bars, plate, [-inner, inner], context);
  const places =
    legs.all.length > 0 ? [...new Set([...demand.vertical, ...demand.horizontal].map(({ at }) => at))] : [];
  const links = isDouble ? gridOf(legs, plate, places) : undefined;
  const within = placeWithin(plate.polygon);
  const trial = (counting: Counting) => {
    // The checks take two curtains as alike, so each is the weaker of them, as deep as the deeper.
    const meshAt = (place: Vec2, axis: 0 | 1): WallMesh => {
      const read = (mat: Mat): Spaced =>
        counting === 'drawn' ? outsideLaps(mat, place, axis, plate, bonds[axis]) : mat.at(place, counting);
      const axisDistance = Math.max(...mats[axis].map((mat) => mat.axisDistance));
      const { diameter, spacing } = mats[axis].map(read).reduce(weaker);
      return { diameter, spacing, axisDistance };
    };
    const at = remembered((given: Vec2) => {
      const place = within(given);
      return { horizontal: meshAt(place, 0), vertical: meshAt(place, 1), linked: links?.covers(place) ?? false };
    });
    const own: WallBars = { form: 'wall', curtains: isDouble ? 2 : 1, links, at };
    const keeps = (id: string): boolean => isDetailing(id) === (counting === 'drawn');
    const loaded = counting === 'drawn' ? forRules(demand) : withoutEndTraces(demand, plate.polygon, context);
    return { demand: loaded, bars: own, keeps };
  };
  const [level, upright] = mats.map((own) => [...new Set(own.map(usualLabel))].join(' and '));
  const summary = `${upright} vertical, ${level} horizontal, ${curtainsLabel(isDouble ? 2 : 1)}`;
  const trials = [trial('drawn'), trial('anchored')];
  return {
    trials,
    anchoredBars: trials[1].bars,
    summary,
    ...(legs.someUnread && { unread: LINKS_UNREAD }),
  };
}
