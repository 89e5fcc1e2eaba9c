// Cuts loads along the lines of support, so that each piece lies in one panel.
import { intersection } from '../../geometry/clipping.js';
import { fromPlane } from '../../geometry/frame.js';
import { extentOf, type Interval } from '../../geometry/intervals.js';
import { area, type Polygon } from '../../geometry/polygon.js';
import { addScaled2, dot, dot2, lerp, subtract, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { type LoadCase, type PlacedLoad, wholeMemberLoad } from '../../model/load-case.js';
import { normalOf } from '../../model/member.js';
import { anchorPoint, type MeshedPlate, nodeOwners, type Structure } from '../../model/structure.js';
import type { PlanAxes } from '../plan-axes.js';
import type { SupportLines } from './support-lines.js';

/** The place of a panel among the spans along each axis. The overhang before the first line is span 0. */
export type Panel = readonly [number, number];

export interface Piece<Load> {
  readonly panel: Panel;
  readonly member: number;
  readonly load: Load;
}

interface PanelLoads {
  readonly placed: Piece<PlacedLoad>[];
  readonly points: Piece<LoadCase['points'][number]>[];
}

type Cut = Omit<Piece<PlacedLoad>, 'member'>[];

/** m². */
const SLIVER = 1e-4;
/** A steeper plate has no panels in plan. */
const LEAST_FLATNESS = 0.2;

export function panelLoads(
  cases: readonly LoadCase[],
  { members, nodes }: Structure,
  axes: PlanAxes,
  lines: readonly SupportLines[],
): PanelLoads {
  const alongAxes = ([x, y]: Vec3): Vec2 => [dot2([x, y], axes[0]), dot2([x, y], axes[1])];
  const panelAt = (member: number, at: Vec3): Panel => {
    const [i, j] = alongAxes(at).map((place, axis) => lines[member][axis].filter((line) => line < place - 1e-6).length);
    return [i, j];
  };

  const alongLine = (load: Extract<PlacedLoad, { form: 'line' }>): Cut => {
    const [from, to] = [alongAxes(load.from), alongAxes(load.to)];
    const crossings = lines[load.member].flatMap((places, axis) =>
      Math.abs(to[axis] - from[axis]) < 0.1
        ? []
        : places.map((place) => (place - from[axis]) / (to[axis] - from[axis])),
    );
    const stops = [0, ...crossings.filter((t) => t > 1e-3 && t < 1 - 1e-3).sort((a, b) => a - b), 1];
    return stops.slice(1).map((end, k) => {
      const piece = (a: Vec3, b: Vec3): Vec3[] => [lerp(a, b, stops[k]), lerp(a, b, end)];
      const [[first, last], [start, finish]] = [piece(load.from, load.to), piece(load.start, load.end)];
      return {
        panel: panelAt(load.member, lerp(first, last, 0.5)),
        load: { ...load, from: first, to: last, start, end: finish },
      };
    });
  };

  const overArea = (load: Extract<PlacedLoad, { form: 'area' }>, plate: MeshedPlate): Cut => {
    const normal = normalOf(plate);
    if (Math.abs(normal[2]) < LEAST_FLATNESS) return [{ panel: [0, 0], load }];
    const onPlate = ([u, v]: Vec2): Vec3 => {
      const [x, y] = addScaled2(addScaled2([0, 0], axes[0], u), axes[1], v);
      return [x, y, dot(normal, subtract(plate.frame.origin, [x, y, 0])) / normal[2]];
    };
    const ring = (load.outline ?? plate.polygon.outline.map((point) => fromPlane(plate.frame, point))).map(alongAxes);
    const whole: Polygon = { outline: area({ outline: ring, holes: [] }) > 0 ? ring : ring.toReversed(), holes: [] };
    const [xs, ys] = [0, 1].map((axis) =>
      spansOver(extentOf(ring.map((point) => point[axis])), lines[plate.index][axis]),
    );
    return xs.flatMap(([i, [x0, x1]]) =>
      ys.flatMap(([j, [y0, y1]]) => {
        const box: Polygon = {
          outline: [
            [x0, y0],
            [x1, y0],
            [x1, y1],
            [x0, y1],
          ],
          holes: [],
        };
        return intersection([whole], [box])
          .filter((part) => area(part) > SLIVER)
          .map(({ outline }) => ({ panel: [i, j] as const, load: { ...load, outline: outline.map(onPlate) } }));
      }),
    );
  };

  const loads = cases.flatMap(({ distributed, placed = [] }) => [
    ...distributed.flatMap((load, index) => (load === 0 ? [] : wholeMemberLoad(members[index], [0, 0, -load]))),
    ...placed,
  ]);
  const owners = nodeOwners(members);
  const cut = (load: PlacedLoad): Cut => {
    const member = members[load.member];
    if (load.form === 'line') return alongLine(load);
    if (load.form === 'point') return [{ panel: panelAt(load.member, load.at), load }];
    return member.form === 'plate' ? overArea(load, member) : [];
  };
  return {
    placed: loads.flatMap(cut).map((piece) => ({ ...piece, member: piece.load.member })),
    points: cases
      .flatMap(({ points }) => points)
      .map((load) => {
        const member = owners[load.anchor.nodes[0]];
        return { panel: panelAt(member, anchorPoint(load.anchor, nodes)), member, load };
      }),
  };
}

/** The spans that a stretch reaches into, each with its number and its two ends. */
function spansOver([low, high]: Interval, lines: readonly number[]): [number, Interval][] {
  const ends = [-Infinity, ...lines, Infinity];
  return ends
    .slice(1)
    .flatMap((end, k): [number, Interval][] =>
      end > low && ends[k] < high ? [[k, [Math.max(ends[k], low - 1), Math.min(end, high + 1)]]] : [],
    );
}
