// Plans of slabs and footings, and elevations of walls: one bar of each set, with the range that the set covers.
import { union } from '../../geometry/clipping.js';
import { type Frame, toGlobal } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import { extentOf, type Interval, lengthOf, middleOf, overlap } from '../../geometry/intervals.js';
import { centroid, type Polygon, ringsOf } from '../../geometry/polygon.js';
import { silhouetteOf, sliceAt } from '../../geometry/slicing.js';
import { inFrame, surfaceExtents } from '../../geometry/solid.js';
import { type Axes, add, cross, inPlan, reject, UP, unit, type Vec2, ZERO } from '../../geometry/vector.js';
import { millimetres } from '../../model/units.js';
import { inZones, labelOf } from './call-ups.js';
import { Figure } from './figure.js';
import { Labels } from './labels.js';
import { coverOf } from './plate-cover.js';
import { type Cutter, extentsIn, reachOf, type SeenSet, type Subject, seenIn } from './subjects.js';

/** Up to this many sets fit one view. */
const FEW = 10;
/** Where along its range a set's bar may be drawn, and along that bar its label: the first that is clear is taken. */
const PLACES = [0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92];
/** Of a label's baseline from its bar, in letters. */
const RISES = [0.5, -1.5];
const WAYS = ['left to right', 'up the sheet'];
/** m. */
const [UNDER, MARGIN, LONG_LINK] = [0.1, 0.5, 0.3];

/** A wall is seen in elevation, and all else from above. */
export function plateFrame(plates: readonly Subject[]): Frame {
  const [{ axes: own, result }] = plates.toSorted((a, b) => b.result.volume - a.result.volume);
  const along = result.kind === 'wall' ? unit(cross(UP, own[2])) : unit(reject(own[0], UP));
  const up = result.kind === 'wall' ? cross(own[2], along) : cross(UP, along);
  const axes: Axes = [along, up, cross(along, up)];
  const [x, y, z] = extentsIn(plates, { origin: ZERO, axes }).map(middleOf);
  return { origin: toGlobal({ origin: ZERO, axes }, [x, y, z]), axes };
}

/** The axis of the view that its bars reach furthest along. */
function wayOf({ line }: SeenSet): number {
  const reaches = [0, 1, 2].map((axis) => lengthOf(extentOf(line.map((point) => point[axis]))));
  return reaches.indexOf(Math.max(...reaches));
}

/** Drawn as a dot. A link round a lintel or a pier is long enough to be drawn as a bar. */
const isLink = (seen: SeenSet): boolean =>
  wayOf(seen) === 2 ||
  (['link', 'punching'].includes(seen.set.role) &&
    lengthOf(extentOf(seen.line.map((at) => at[wayOf(seen)]))) < LONG_LINK);

const isMat = ({ set }: SeenSet): boolean => ['bottom', 'top', 'vertical', 'horizontal'].includes(set.role);

function viewOf(seen: SeenSet, isCrowded: boolean): string {
  const { role } = seen.set;
  if (role === 'mesh') return 'Mesh of the topping';
  if (!isCrowded) return role === 'top' ? 'Top bars' : role === 'bottom' ? 'Bottom bars' : 'Bars';
  if (isLink(seen) || role === 'link') return 'Links';
  if (!isMat(seen)) return 'Edge, starter and trimming bars';
  const name = `${role[0].toUpperCase()}${role.slice(1)} bars`;
  return role === 'top' || role === 'bottom' ? `${name}, ${WAYS[wayOf(seen)]}` : name;
}

/** Of the largest set that runs each way. */
function coversIn(plates: readonly Subject[], own: readonly SeenSet[]): string[] {
  const mats = own.filter((seen) => isMat(seen) && !isLink(seen)).sort((a, b) => b.shifts.length - a.shifts.length);
  const byWay = groupBy(mats, wayOf);
  return [...byWay].flatMap(([way, sets]) => {
    const covers = plates.flatMap((plate) => {
      const largest = sets.find(({ set }) => set.host === plate.result.id);
      return (largest && coverOf(plate, largest.set)) ?? [];
    });
    const figures = [...new Set(extentOf(covers).map(millimetres))].join(' to ');
    return covers.length > 0 ? `Cover ${figures}${byWay.size > 1 ? ` to bars that run ${WAYS[way]}` : ''}` : [];
  });
}

const within = ([low, high]: Interval, share: number): number => low + share * (high - low);

function drawSet(figure: Figure, alike: readonly SeenSet[], labels: Labels): void {
  const [seen] = alike;
  const way = wayOf(seen);
  const across = 1 - way;
  const point = (along: number, off: number): Vec2 => (way === 0 ? [along, off] : [off, along]);
  const shifts = seen.shifts.toSorted((a, b) => a[across] - b[across]);
  const text = alike.length > 1 ? `${alike.length}×${labelOf([seen], across)}` : labelOf(alike, across);
  const written = figure.lettering(text, [0, 0], { angle: 90 * way, centred: true });
  function* choices() {
    for (const place of PLACES) {
      const shift = shifts[Math.round(place * (shifts.length - 1))];
      const bar = seen.line.map((corner) => inPlan(add(corner, shift)));
      const [along, off] = [way, across].map((axis) => extentOf(bar.map((corner) => corner[axis])));
      for (const share of PLACES) {
        for (const rise of RISES) {
          const at = point(within(along, share), middleOf(off) + (way === 0 ? 1 : -1) * rise * figure.letter);
          yield { bar, along, off, share, lettering: { ...written, at } };
        }
      }
    }
  }
  const { bar, along, off, share, lettering } = labels.clearest(choices());
  figure.line('bars', bar);
  figure.shapes.push(lettering);
  const [from, to] = reachOf(seen, across);
  if (shifts.length < 2 || to - from < figure.letter) return;
  const station = within(along, share < 0.5 ? 0.85 : 0.15);
  figure.range(point(station, from), point(station, to));
  figure.dot('dimensions', point(station, middleOf(off)), 0.25 * figure.letter);
}

function drawLinks(figure: Figure, alike: readonly SeenSet[], labels: Labels): void {
  for (const { line, shifts } of alike) {
    const middle = inPlan(line[Math.floor(line.length / 2)]);
    for (const [x, y] of shifts) figure.dot('links', [middle[0] + x, middle[1] + y], 0.12 * figure.letter);
  }
  const [x, y] = [0, 1].map((axis) => extentOf(alike.flatMap((seen) => reachOf(seen, axis))));
  const text = labelOf(alike);
  const choices = [1, 2.6, 4.2].map((rise) => ({
    lettering: figure.lettering(text, [middleOf(x), y[1] + rise * figure.letter], { centred: true }),
  }));
  figure.shapes.push(labels.clearest(choices).lettering);
}

/** Links of one mark that stand together. */
function linkGroups(links: readonly SeenSet[]): SeenSet[][] {
  const groups: SeenSet[][] = [];
  const touches = (a: SeenSet, b: SeenSet): boolean =>
    a.set.mark === b.set.mark && [0, 1].every((axis) => overlap(reachOf(a, axis), reachOf(b, axis)) > -1);
  for (const link of links) {
    const group = groups.find((others) => others.some((other) => touches(link, other)));
    if (group) group.push(link);
    else groups.push([link]);
  }
  return groups;
}

/** The whole, and between the corners of the outline and the middles of what stands under it. */
function dimension(figure: Figure, outline: readonly Polygon[], under: readonly Polygon[]): void {
  const { min } = figure.bounds;
  const small = under.filter((polygon) =>
    [0, 1].every((axis) => lengthOf(extentOf(polygon.outline.map((at) => at[axis]))) < 1.5),
  );
  const points = [...outline.flatMap(ringsOf).flat(), ...small.map(centroid)];
  for (const axis of [0, 1]) {
    const whole = extentOf(outline.flatMap((polygon) => polygon.outline.map((at) => at[axis])));
    const gap = figure.widthOf('0000');
    const inner = points.map((at) => at[axis]).filter((at) => at > whole[0] + gap && at < whole[1] - gap);
    const stations = [whole[0]];
    for (const at of inner.sort((a, b) => a - b)) if (at - stations[stations.length - 1] > gap) stations.push(at);
    const chains = stations.length > 1 ? [[...stations, whole[1]], whole] : [whole];
    for (const [row, chain] of chains.entries()) {
      const off = min[1 - axis] - (2.5 + 3 * row) * figure.letter;
      figure.chain(chain.map((at) => (axis === 0 ? [at, off] : [off, at])));
    }
  }
}

/** A view for each face and direction, or fewer where the sets are few. */
export function plateViews(plates: readonly Subject[], cut: Cutter, scale: number): Figure[] {
  const frame = plateFrame(plates);
  const seen = seenIn(plates, frame);
  const [x, y, z] = extentsIn(plates, frame);
  const outline = union(plates.flatMap(({ surface }) => silhouetteOf(inFrame(surface, frame))));
  const level = { slab: z[0] - UNDER, footing: z[1] + UNDER }[plates[0].result.kind as string] ?? 0;
  const plane = { ...frame, origin: toGlobal(frame, [0, 0, level]) };
  const beyond = cut(plates, plane, [x[0] - MARGIN, x[1] + MARGIN], [y[0] - MARGIN, y[1] + MARGIN]);
  // Seen from below, a ribbed floor shows its cells, and where it meets its solid heads.
  const soffits = seen.some(({ set }) => set.role === 'mesh')
    ? plates.flatMap(({ surface }) => {
        const own = inFrame(surface, frame);
        return sliceAt(own, surfaceExtents(own)[2][0] + UNDER / 10);
      })
    : [];
  const views = [...groupBy(seen, (one) => viewOf(one, seen.length > FEW))].sort(([a], [b]) =>
    a.localeCompare(b, 'en'),
  );
  return views.map(([title, own]) => {
    const [figure, labels] = [new Figure(scale), new Labels()];
    figure.outline('beyond', beyond);
    figure.outline('beyond', soffits);
    figure.outline('concrete', outline);
    // Both curtains of a wall look alike from one side.
    const place = (one: SeenSet): string =>
      [
        one.set.mark,
        wayOf(one),
        one.shifts.length,
        ...[0, 1].flatMap((axis) => reachOf(one, axis).map((at) => Math.round(20 * at))),
      ].join();
    const sets = [
      ...groupBy(
        own.flatMap((one) => (isLink(one) ? [] : inZones(one, 1 - wayOf(one)))),
        place,
      ).values(),
    ];
    for (const alike of sets.sort(([a], [b]) => a.shifts.length - b.shifts.length)) drawSet(figure, alike, labels);
    for (const alike of linkGroups(own.filter(isLink))) drawLinks(figure, alike, labels);
    dimension(figure, outline, level === 0 ? [] : beyond);
    figure.caption([title], { height: 1.2 * figure.letter });
    figure.caption(coversIn(plates, own));
    return figure;
  });
}
