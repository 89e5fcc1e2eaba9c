import { Clipper, ClipType, EndType, FillRule, JoinType, type Path64, type PolyPath64, PolyTree64 } from 'clipper2-ts';
import { area, type Polygon, type Ring, ringsOf } from './polygon.js';

/** Any number of polygons that do not overlap. */
export type Region = readonly Polygon[];

// Clipper works in integers; one unit is a hundredth of a millimetre.
const UNITS_PER_METRE = 1e5;
// Points this close to the line of their neighbours come from triangulation or rounding, not from the shape.
const STRAIGHTNESS = 5;

const toPath = (ring: Ring): Path64 =>
  ring.map(([x, y]) => ({ x: Math.round(x * UNITS_PER_METRE), y: Math.round(y * UNITS_PER_METRE) }));
const toPaths = (region: Region): Path64[] => region.flatMap(ringsOf).map(toPath);
const toRing = (path: Path64 | null): Ring =>
  Clipper.simplifyPath(path ?? [], STRAIGHTNESS, true).map(({ x, y }) => [x / UNITS_PER_METRE, y / UNITS_PER_METRE]);

const childrenOf = (node: PolyPath64): PolyPath64[] => Array.from({ length: node.count }, (_, i) => node.child(i));

function polygonsUnder(node: PolyPath64): Polygon[] {
  return childrenOf(node).flatMap((outer) => {
    const outline = toRing(outer.poly);
    const holes = childrenOf(outer);
    const polygon = { outline, holes: holes.map((hole) => toRing(hole.poly)).filter((ring) => ring.length > 2) };
    return [...(outline.length > 2 ? [polygon] : []), ...holes.flatMap(polygonsUnder)];
  });
}

/** One pass leaves the root of a spike that had another on it. */
function trimmed(path: Path64): Path64 {
  let [before, after] = [path, Clipper.trimCollinear(path)];
  while (after.length > 2 && after.length < before.length) [before, after] = [after, Clipper.trimCollinear(after)];
  return after;
}

/** Clipper never returns from some paths that double back along a level line, and throws on an empty one. */
const withoutSpikes = (paths: readonly Path64[]): Path64[] => paths.map(trimmed).filter((path) => path.length > 2);

function clip(operation: ClipType, subject: Path64[], other: Path64[] | null, rule = FillRule.NonZero): Polygon[] {
  const tree = new PolyTree64();
  Clipper.booleanOpWithPolyTree(operation, withoutSpikes(subject), other && withoutSpikes(other), tree, rule);
  return polygonsUnder(tree);
}

export const union = (polygons: readonly Polygon[]): Polygon[] => clip(ClipType.Union, toPaths(polygons), null);
export const intersection = (a: Region, b: Region): Polygon[] => clip(ClipType.Intersection, toPaths(a), toPaths(b));
export const difference = (a: Region, b: Region): Polygon[] => clip(ClipType.Difference, toPaths(a), toPaths(b));
export const regionArea = (region: Region): number => region.reduce((sum, polygon) => sum + area(polygon), 0);

/** What directed loops enclose: a loop inside another and against its sense is a hole. */
export const enclosedBy = (loops: readonly Ring[]): Polygon[] => clip(ClipType.Union, loops.map(toPath), null);

/** Moves every edge outward, or inward for a negative distance, keeping corners sharp. */
export function grow(region: Region, distance: number): Polygon[] {
  const paths = Clipper.inflatePaths(
    withoutSpikes(toPaths(region)),
    distance * UNITS_PER_METRE,
    JoinType.Miter,
    EndType.Polygon,
    2,
  );
  return clip(ClipType.Union, paths, null);
}

/** Joins polygons across gaps up to `gap` wide and leaves their outer edges where they are. */
export const closeGaps = (region: Region, gap: number): Polygon[] => grow(grow(region, gap / 2), -gap / 2);

/** Leaves out whatever is narrower than `width`. */
export function wideParts(region: Region, width: number): Polygon[] {
  const cores = grow(region, -width / 2);
  return cores.length === 0 ? [] : intersection(grow(cores, width / 2), region);
}

export const largestOf = (region: Region): Polygon | undefined => region.toSorted((a, b) => area(b) - area(a))[0];
