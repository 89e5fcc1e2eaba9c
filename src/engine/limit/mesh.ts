// One conforming mesh of panels in space. Cells of a grid are cut by both diagonals, which suits stress fields best.
import { type Frame, fromPlane, inPlane, toLocal } from '../../geometry/frame.js';
import { divisions, partsOf, spacedOut } from '../../geometry/intervals.js';
import { triangulate } from '../../geometry/meshing/triangulate.js';
import { area, boundsOf, contains, depthIn, edgesOf, nearestOnSegment, ringsOf } from '../../geometry/polygon.js';
import {
  addScaled,
  clamp,
  distance,
  distance2,
  dot,
  lerp2,
  subtract,
  unit,
  type Vec2,
  type Vec3,
} from '../../geometry/vector.js';
import { NEAR } from './layout.js';
import { type Corners, withCrossedCells } from './mesh-crossing.js';
import { type Link, linksOf, Nodes } from './mesh-links.js';
import { type LimitMesh, LimitModelError, type Line, type PanelShape } from './model.js';
import { centroidOf } from './triangle.js';

/** As shares of the size: grid lines stand at least this far apart, and a cell may be this much too long. */
const [CROWDED, STRETCH] = [0.3, 1.25];
/** A side is at most so many times as long as the gap to the next line, unless it is under this share of the size. */
const [SLENDER, FINEST] = [6, 0.1];
const MOST_CELLS = 100_000;

function liesOn({ frame, polygon }: PanelShape, ends: readonly Vec3[]): boolean {
  if (ends.some((point) => Math.abs(toLocal(frame, point)[2]) > NEAR)) return false;
  return depthIn(polygon, lerp2(inPlane(frame, ends[0]), inPlane(frame, ends[1]), 0.5)) > -NEAR;
}

function filled(stops: readonly number[], size: number): number[] {
  const between = stops.slice(1).flatMap((to, i) => {
    const length = to - stops[i];
    return divisions([stops[i], to], length < STRETCH * size ? 1 : partsOf(length, size)).slice(1);
  });
  return [stops[0], ...between];
}

/** From one end to the other, by way of those of the values that crowd nothing. */
function stopsBetween(from: number, to: number, values: readonly number[], size: number): number[] {
  const gap = CROWDED * size;
  const inner = values.filter((value) => value > from + gap && value < to - gap);
  return filled(
    [
      from,
      ...spacedOut(
        inner.toSorted((a, b) => a - b),
        gap,
      ),
      to,
    ],
    size,
  );
}

interface Grid {
  readonly frame: Frame;
  readonly ticks: readonly number[][];
}

function gridOf({ frame, polygon }: PanelShape, points: readonly Vec3[], size: number): Grid {
  const { min, max } = boundsOf(polygon.outline);
  const own = points.map((point) => inPlane(frame, point));
  const ticks = [0, 1].map((k) =>
    stopsBetween(
      min[k],
      max[k],
      own.map((point) => point[k]),
      size,
    ),
  );
  return { frame, ticks };
}

function distanceToLine(point: Vec3, [start, end]: Line): number {
  const along = subtract(end, start);
  return distance(point, addScaled(start, along, clamp(dot(subtract(point, start), along) / dot(along, along), 0, 1)));
}

/** The points that halve a side until it suits the lines beside it. Slender triangles stall the solver. */
function halved(side: Line, beside: readonly Line[], size: number): Vec3[] {
  const length = distance(...side);
  if (length < FINEST * size) return [];
  const gapTo = (line: Line): number =>
    Math.min(...side.map((end) => distanceToLine(end, line)), ...line.map((end) => distanceToLine(end, side)));
  const near = beside.filter((line) => SLENDER * gapTo(line) < length);
  if (near.length === 0) return [];
  const middle = addScaled(side[0], subtract(side[1], side[0]), 0.5);
  return [...halved([side[0], middle], near, size), middle, ...halved([middle, side[1]], near, size)];
}

/** The nodes along a link: where the grids of its panels meet it, if it runs along them. */
function chainOf(
  [first, last]: Link,
  grids: readonly Grid[],
  beside: readonly Line[],
  nodes: Nodes,
  size: number,
): number[] {
  const [start, end] = [nodes.points[first], nodes.points[last]];
  const [length, along] = [distance(start, end), unit(subtract(end, start))];
  const wanted = grids.flatMap(({ frame, ticks }) =>
    ticks.flatMap((own, k) => {
      const slope = dot(along, frame.axes[k]);
      return Math.abs(slope) < 0.9 ? [] : own.map((tick) => (tick - inPlane(frame, start)[k]) / slope);
    }),
  );
  const stops = stopsBetween(0, length, wanted, size).map((at) => addScaled(start, along, at));
  const inner = stops
    .slice(1)
    .flatMap((to, i) => [stops[i], ...halved([stops[i], to], beside, size)])
    .slice(1);
  return [first, ...inner.map((point) => nodes.fresh(point)), last];
}

/** The corners and centres of the grid's cells, but for those beside a line. */
function innerPoints({ polygon }: PanelShape, { ticks: [xs, ys] }: Grid, lines: readonly Vec2[][]) {
  const points: { point: Vec2; isCentre: boolean }[] = [];
  for (let i = 1; i < xs.length; i++) {
    for (let j = 1; j < ys.length; j++) {
      const room = CROWDED * Math.min(xs[i] - xs[i - 1], ys[j] - ys[j - 1]);
      const corner: Vec2 = [xs[i], ys[j]];
      for (const point of [corner, lerp2(corner, [xs[i - 1], ys[j - 1]], 0.5)]) {
        const isClear = lines.every(([a, b]) => distance2(nearestOnSegment(a, b, point), point) > room);
        if (isClear && contains(polygon, point)) points.push({ point, isCentre: point !== corner });
      }
    }
  }
  return points;
}

function trianglesOf(shape: PanelShape, grid: Grid, chains: readonly number[][], nodes: Nodes): Corners[] {
  const flat = (node: number): Vec2 => inPlane(shape.frame, nodes.points[node]);
  const lines = chains.map((chain) => [flat(chain[0]), flat(chain[chain.length - 1])]);
  const inside = innerPoints(shape, grid, lines);
  const inner = inside.map(({ point }) => nodes.fresh(fromPlane(shape.frame, point)));
  const centres = new Set(inner.filter((_, i) => inside[i].isCentre));
  const own = [...new Set(chains.flat()), ...inner];
  const numbers = new Map(own.map((node, i) => [node, i]));
  const origin = flat(own[0]);
  const points = own.map((node): Vec2 => [flat(node)[0] - origin[0], flat(node)[1] - origin[1]]);
  const edges = chains.flatMap((chain) =>
    chain.slice(1).map((to, i) => ({ from: numbers.get(chain[i]) ?? 0, to: numbers.get(to) ?? 0, onBoundary: false })),
  );
  const { starts } = triangulate({ points, bounds: boundsOf(points), edges });
  const triangles: Corners[] = [];
  for (let at = 0; at < starts.length; at += 3) {
    const [a, b, c] = [own[starts[at]], own[starts[at + 2]], own[starts[at + 1]]];
    const isFrame = starts.subarray(at, at + 3).some((start) => start >= own.length);
    if (!isFrame && contains(shape.polygon, centroidOf([a, b, c].map(flat)))) triangles.push([a, b, c]);
  }
  return withCrossedCells(
    triangles,
    (node) => centres.has(node),
    flat,
    (node) => node >= inner[0],
  );
}

/**
 * `lines` are those of the supports, joints, bars and loads. A cell of `size` has four triangles. Panels share nodes
 * where an edge of one lies on another within 0.1 mm, so bring their mid-planes together first. Two that cross with
 * no edge there are joined only if a line is given. Panels in one plane must not overlap.
 */
export function meshPanels(shapes: readonly PanelShape[], lines: readonly Line[], size: number): LimitMesh {
  const cells = shapes.reduce((sum, { polygon }) => sum + Math.abs(area(polygon)), 0) / size ** 2;
  if (!(size > 0 && cells < MOST_CELLS)) throw new RangeError(`A mesh size of ${size} m gives too many triangles.`);
  const outlines = shapes.flatMap(({ frame, polygon }) =>
    ringsOf(polygon)
      .flatMap(edgesOf)
      .map(([a, b]): Line => [fromPlane(frame, a), fromPlane(frame, b)]),
  );
  const nodes = new Nodes();
  const links = linksOf(
    [...outlines, ...lines].filter((line) => distance(...line) > NEAR),
    nodes,
  );
  const endsOf = ([first, last]: Link): Line => [nodes.points[first], nodes.points[last]];
  const linksOn = shapes.map((shape) => new Set(links.filter((link) => liesOn(shape, endsOf(link)))));
  for (const [panel, own] of linksOn.entries())
    if (own.size < 3) throw new LimitModelError('panel', panel, 'has no area');
  const grids = shapes.map((shape, i) => gridOf(shape, [...linksOn[i]].flatMap(endsOf), size));
  const chains = links.map((link) => {
    const panels = [...shapes.keys()].filter((panel) => linksOn[panel].has(link));
    const beside = panels
      .flatMap((panel) => [...linksOn[panel]])
      .filter((other) => !other.some((node) => link.includes(node)));
    return chainOf(
      link,
      panels.map((panel) => grids[panel]),
      beside.map(endsOf),
      nodes,
      size,
    );
  });
  const triangles = shapes.flatMap((shape, panel) => {
    const own = chains.filter((_, i) => linksOn[panel].has(links[i]));
    return trianglesOf(shape, grids[panel], own, nodes).map((corners) => ({ nodes: corners, panel }));
  });
  return { nodes: nodes.points, triangles };
}
