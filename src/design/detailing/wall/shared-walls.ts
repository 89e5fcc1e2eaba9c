// Walls of one outline and level with similar needs take the heaviest base mesh, and the added bars of them all.
import { groupBy } from '../../../geometry/groups.js';
import { midpoints, partsOf } from '../../../geometry/intervals.js';
import { boundsOf } from '../../../geometry/polygon.js';
import { add2, subtract2, type Vec2 } from '../../../geometry/vector.js';
import { heightRange } from '../../../model/member.js';
import { steelPerMetre } from '../../bars.js';
import { WINDOW } from '../../given/drawn-mats.js';
import type { Spaced } from '../../member-bars.js';
import { concreteKey, keyOf, outlineKey, sharedAmong } from '../sharing.js';
import type { Need, Wall, WallNeeds } from './needs.js';

/** `wall` is in the axes that its bars are laid in. */
interface NeedyWall {
  readonly wall: Wall;
  readonly needs: WallNeeds;
}

/** m. The grid on which walls are compared, and roughly how far an added bar runs on to be anchored. */
const [CELL, ANCHORAGE] = [0.25, 0.5];

const cornerOf = ({ wall }: NeedyWall): Vec2 => boundsOf(wall.member.polygon.outline).min;

const heavier = (a: Spaced, b: Spaced): Spaced =>
  (Math.round(1e9 * (steelPerMetre(b) - steelPerMetre(a))) || b.diameter - a.diameter) > 0 ? b : a;

function shapeOf(own: NeedyWall): string {
  const [{ member, context }, { curtains, links }] = [own.wall, own.needs];
  const outline = outlineKey(member.polygon, [...cornerOf(own)]);
  // Walls over one another differ by their starters and laps, and would only bring each other's marks to their floors.
  const sizes = keyOf([heightRange(member)[0], member.thickness, links?.diameter ?? 0, links?.spacing ?? 0]);
  return [concreteKey(context), member.material.precast, outline, sizes, curtains].join(' ');
}

function profileOf(own: NeedyWall): number[] {
  const { min, max } = boundsOf(own.wall.member.polygon.outline);
  const [xs, ys] = [0, 1].map((axis) => midpoints([min[axis], max[axis]], partsOf(max[axis] - min[axis], CELL)));
  return [0, 1].flatMap((axis) => {
    const base = steelPerMetre(own.needs.base[axis]);
    const added = own.needs.places.filter(({ meshes }) => steelPerMetre(meshes[axis]) > base);
    const [wide, high] = [0, 1].map((way) => WINDOW / 2 + (way === axis ? ANCHORAGE : 0) + 1.3e-5);
    return xs.flatMap((x) => {
      const near = added.filter(({ at }) => Math.abs(at[0] - x) < wide);
      const steelAt = (y: number): number[] =>
        near.flatMap(({ at, meshes }) => (Math.abs(at[1] - y) < high ? steelPerMetre(meshes[axis]) : []));
      return ys.map((y) => Math.max(base, ...steelAt(y)));
    });
  });
}

/** Its places are measured from the corner of the wall. */
function envelopeOf(group: readonly NeedyWall[]): WallNeeds {
  const all = group.flatMap((own) =>
    own.needs.places.map((need) => ({ ...need, at: subtract2(need.at, cornerOf(own)) })),
  );
  const both = <Value>(make: (axis: number) => Value): [Value, Value] => [make(0), make(1)];
  const places = [...groupBy(all, ({ at }) => keyOf(at)).values()].map(
    (alike): Need => ({
      at: alike[0].at,
      meshes: both((axis) => alike.map(({ meshes }) => meshes[axis]).reduce(heavier)),
      linked: alike.some(({ linked }) => linked),
    }),
  );
  return {
    ...group[0].needs,
    places,
    base: both((axis) => group.map(({ needs }) => needs.base[axis]).reduce(heavier)),
    thickest: both((axis) => Math.max(...group.map(({ needs }) => needs.thickest[axis]))),
  };
}

export function withSharedNeeds(walls: readonly NeedyWall[], percent: number): NeedyWall[] {
  const groups = sharedAmong(walls, { shapeOf, profileOf }, percent);
  const envelopes = new Map([...new Set(groups.values())].map((group) => [group, envelopeOf(group)]));
  return walls.map((own) => {
    const group = groups.get(own) ?? [];
    const shared = group.length > 1 && envelopes.get(group);
    if (!shared) return own;
    const corner = cornerOf(own);
    const places = shared.places.map((need) => ({ ...need, at: add2(need.at, corner) }));
    return { wall: own.wall, needs: { ...shared, places } };
  });
}
