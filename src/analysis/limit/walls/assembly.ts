// Joined walls as one mesh, with their joints, their bases, and the lines that loads can act on.
import { type LimitMesh, type Line, meshPanels } from '../../../engine/limit/index.js';
import { type Edge, layOut } from '../../../engine/limit/layout.js';
import { type Frame, fromPlane, inPlane } from '../../../geometry/frame.js';
import { groupBy } from '../../../geometry/groups.js';
import { extentOf, lengthOf, middleOf } from '../../../geometry/intervals.js';
import { edgesOf, ringsOf } from '../../../geometry/polygon.js';
import { addScaled, clamp, distance, subtract, type Vec2 } from '../../../geometry/vector.js';
import { contactPoints, type Joint, type MeshedPlate, otherMember, type Structure } from '../../../model/structure.js';
import { type BaseKind, type Footing, isMonolithic, joinedSets, jointsOf, type Link } from './links.js';
import { midPlanes, nearestOf, type WallShape } from './mid-planes.js';
import { liesAlong, type Run, runsOf } from './runs.js';

export interface WallEdge extends Edge {
  /** Each once, by ascending index. */
  readonly walls: readonly MeshedPlate[];
}

/** `dry` is where walls touch that the building's analysis does not join. */
type SeamKind = 'in-line' | 'corner' | 'tee' | 'level' | 'dry' | Exclude<BaseKind, 'cast'>;

/** A joint between panels, or under one. */
export interface Seam extends Run<WallEdge> {
  readonly kind: SeamKind;
  readonly walls: readonly MeshedPlate[];
}

export interface Assembly {
  readonly walls: readonly MeshedPlate[];
  /** The mesh's triangles name these. */
  readonly shapes: readonly WallShape[];
  readonly mesh: LimitMesh;
  readonly size: number;
  /** All lines on which walls meet, monolithic ones too. */
  readonly meetings: readonly Run<WallEdge>[];
  readonly seams: readonly Seam[];
  readonly bases: readonly Line[];
  /** The joints of the building's analysis whose forces the bases replace. */
  readonly founding: ReadonlySet<Joint>;
  /** In each plane: the walls' edges but for their bases and dry contacts, and where floors, beams and columns meet their faces. */
  readonly carriers: ReadonlyMap<Frame, readonly Run<WallEdge>[]>;
}

/** m. A line for loads, or the end of a base, moves this far to spare the mesh a sliver. */
const [TO_EDGE, TO_CORNER] = [0.35, 0.1];
/** m. A footing's mid-plane lies no further under the wall. */
const DEEPEST = 1.5;

const orElse = (stops: readonly number[], value: number, reach: number): number =>
  Math.abs(nearestOf(stops, value) - value) < reach ? nearestOf(stops, value) : value;

const stopsOf = (shapes: readonly WallShape[], axis: number): number[] =>
  shapes.flatMap(({ polygon }) => ringsOf(polygon).flat()).map((at) => at[axis]);

const lineIn = (frame: Frame, [a, b]: readonly Vec2[]): Line => [fromPlane(frame, a), fromPlane(frame, b)];

/** Right across the wall, level or upright, through each contact with what is not one of the walls. */
function contactLines(shapes: readonly WallShape[], footings: readonly Footing[], structure: Structure): Line[] {
  const inside = new Set(shapes.map(({ wall }) => wall.index));
  return shapes.flatMap((shape) => {
    const { wall, frame } = shape;
    const stops = [0, 1].map((axis) => stopsOf([shape], axis));
    const extents = stops.map(extentOf);
    const feet = footings.filter((footing) => footing.wall === wall);
    const outer = jointsOf(structure)[wall.index].filter(
      (joint) => !inside.has(otherMember(joint, wall.index)) && !feet.some((footing) => footing.joint === joint),
    );
    return outer.flatMap(({ contact }): Line[] => {
      const [wide, high] = [0, 1].map((k) => extentOf(contactPoints(contact).map((at) => inPlane(frame, at)[k])));
      const axis = lengthOf(high) > lengthOf(wide) ? 0 : 1;
      const nearest = orElse(stops[axis], middleOf(axis === 0 ? wide : high), TO_EDGE);
      const isOnBase = axis === 1 && feet.length > 0 && nearest <= extents[1][0];
      const at = isOnBase ? orElse(stops[1], extents[1][0] + TO_EDGE, TO_CORNER) : nearest;
      // A column or a beam gets an edge of its own to bear on.
      const sides = [-1, 1].map(
        (side): Vec2 => [
          clamp(orElse(stops[0], wide[0] + side * wall.thickness, TO_CORNER), ...extents[0]),
          clamp(at, ...extents[1]),
        ],
      );
      const bearing = contact.form === 'point' ? [lineIn(frame, sides)] : [];
      if (at <= extents[axis][0] || at >= extents[axis][1]) return bearing;
      stops[axis].push(at);
      return [
        ...bearing,
        lineIn(
          frame,
          extents[1 - axis].map((end): Vec2 => (axis === 0 ? [at, end] : [end, at])),
        ),
      ];
    });
  });
}

function footLine({ wall, ends }: Footing, shapes: readonly WallShape[]): Line[] {
  const own = shapes.filter((shape) => shape.wall === wall);
  const level = nearestOf(stopsOf(own, 1), ends[0][2]);
  if (!(Math.abs(level - ends[0][2]) < DEEPEST)) return [];
  const [{ frame }] = own;
  const reach = TO_CORNER + wall.thickness;
  const places = ends.map((end): Vec2 => [orElse(stopsOf(own, 0), inPlane(frame, end)[0], reach), level]);
  return Math.abs(places[0][0] - places[1][0]) > TO_CORNER ? [lineIn(frame, places)] : [];
}

/** A wall that rocks stands on its toe, so the mesh gets a short edge at each end of a base that can open. */
function withToes({ wall, kind, line }: Footing & { readonly line: Line }): Line[] {
  const share = wall.thickness / distance(...line);
  if (kind === 'cast' || share > 0.2) return [line];
  const [from, to] = [share, 1 - share].map((t) => addScaled(line[0], subtract(line[1], line[0]), t));
  return [line, [from, to]];
}

function seamKind({ line, edges: [{ walls, sides }] }: Run<WallEdge>, links: readonly Link[], planes: number) {
  const setsBy = (some: readonly Link[]): number =>
    joinedSets(
      walls,
      some.map((link) => link.walls),
    ).length;
  if (setsBy(links.filter(isMonolithic)) === 1) return undefined;
  if (setsBy(links) > 1) return 'dry';
  if (Math.abs(line[1][2] - line[0][2]) < Math.hypot(line[1][0] - line[0][0], line[1][1] - line[0][1])) return 'level';
  if (planes === 1) return 'in-line';
  return sides.length === 2 ? 'corner' : 'tee';
}

function wallEdges(shapes: readonly WallShape[], mesh: LimitMesh): WallEdge[] {
  const material = { kind: 'von-mises', fy: 1 } as const;
  const panels = shapes.map(({ frame }) => ({ frame, thickness: 1, material }));
  return layOut({ panels, mesh, supports: [] }).edges.map((edge) => ({
    ...edge,
    walls: [...new Set(edge.sides.map(({ panel }) => shapes[panel].wall))].sort((a, b) => a.index - b.index),
  }));
}

const keyOf = ({ walls, sides }: WallEdge): string => `${walls.map(({ index }) => index)} ${sides.length}`;

export function assemble(
  walls: readonly MeshedPlate[],
  { links, footings, structure }: { links: readonly Link[]; footings: readonly Footing[]; structure: Structure },
  size: number,
): Assembly {
  const { shapes, crossings } = midPlanes(walls, links);
  const feet = footings.flatMap((footing) => footLine(footing, shapes).map((line) => ({ ...footing, line })));
  const inner = [...crossings, ...contactLines(shapes, footings, structure)];
  const mesh = meshPanels(shapes, [...inner, ...feet.flatMap(withToes)], size);
  const edges = wallEdges(shapes, mesh);

  const meetings = runsOf(
    edges.filter((edge) => edge.walls.length > 1),
    keyOf,
  );
  const between = meetings.flatMap((run): Seam[] => {
    const [first] = run.edges;
    const kind = seamKind(run, links, new Set(first.sides.map(({ panel }) => shapes[panel].frame)).size);
    return kind ? [{ ...run, kind, walls: first.walls }] : [];
  });

  const held = edges.flatMap((edge) => {
    if (edge.sides.length > 1 || edge.sides[0].outward[2] > -0.99) return [];
    const under = feet.filter(({ wall, line }) => wall === edge.walls[0] && liesAlong(line, edge));
    return under.length > 0 ? [{ ...edge, under }] : [];
  });
  const bases = runsOf(held, (edge) => `${keyOf(edge)} ${edge.under[0].kind}`);
  const beds = bases.flatMap((run): Seam[] => {
    const [{ kind, wall }] = run.edges[0].under;
    return kind === 'cast' ? [] : [{ ...run, kind, walls: [wall] }];
  });

  // A load on a base would go to the ground without passing its joint, and one in a dry contact could not reach its wall.
  const dry = between.flatMap(({ kind, edges: own }) => (kind === 'dry' ? own : []));
  const barred = new Set([...held, ...dry].map(({ ends }) => ends));
  const free = edges.filter(({ ends }) => !barred.has(ends));
  const carriers = [...groupBy(shapes, ({ frame }) => frame)].map(([frame, own]) => {
    const outlines = own.flatMap(({ polygon }) => ringsOf(polygon).flatMap(edgesOf)).map((ends) => lineIn(frame, ends));
    const lines = [...outlines, ...inner];
    const inPlane = free.filter(({ sides }) => sides.some(({ panel }) => shapes[panel].frame === frame));
    return [frame, runsOf(inPlane.filter((edge) => lines.some((line) => liesAlong(line, edge))))] as const;
  });
  return {
    walls: walls.filter((wall) => shapes.some((shape) => shape.wall === wall)),
    shapes,
    mesh,
    size,
    meetings,
    seams: [...between, ...beds],
    bases: bases.map(({ line }) => line),
    founding: new Set(held.flatMap(({ under }) => under.flatMap(({ joint }) => joint ?? []))),
    carriers: new Map(carriers),
  };
}
