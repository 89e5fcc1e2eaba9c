// A keyed joint in detail, as it stands in a shear test: every key, U-bar and locking bar meshed (Herfelt 2017, 4.3).
import { WORLD } from '../../../geometry/frame.js';
import { midpoints } from '../../../geometry/intervals.js';
import type { Vec2, Vec3 } from '../../../geometry/vector.js';
import { meshPanels } from '../mesh.js';
import {
  type Bar,
  type Concrete,
  type LimitLoad,
  type LimitModel,
  LimitModelError,
  type Line,
  type Loading,
  type Panel,
} from '../model.js';

interface KeyedJoint {
  readonly length: number;
  readonly thickness: number;
  /** Between the panels, without the keys. */
  readonly width: number;
  /** Rectangular keys of mortar, evenly spread, that reach into each panel. */
  readonly keys: { readonly count: number; readonly length: number; readonly depth: number };
  readonly mortar: Concrete;
  /** The panels' edges, which have no smeared steel. */
  readonly panel: Concrete;
  readonly friction: number;
  readonly cohesion?: number;
  /** Pairs, evenly spread. `force` is the yield force of one U-bar's two legs, N. */
  readonly loops?: {
    readonly count: number;
    readonly force: number;
    readonly overlap: number;
    readonly offset: number;
  };
  readonly lockingBar?: number;
  /** Across the joint, tension positive, N/m. */
  readonly normal?: number;
  readonly meshSize: number;
}

/** The plate that loads the upper panel is so many times as strong as the mortar. */
const PLATE_STRENGTH = 10;

const line = (x0: number, y0: number, x1: number, y1: number): Line => [
  [x0, y0, 0],
  [x1, y1, 0],
];

function check({ length, width, keys, loops }: KeyedJoint): void {
  const refuse = (problem: string): never => {
    throw new LimitModelError('joint', 0, problem);
  };
  if (keys.count * keys.length >= length) refuse('has keys that leave no room between them');
  if (loops && loops.overlap > width) refuse('has loops that overlap by more than its width');
  if (loops && Math.abs(loops.offset) >= length / loops.count)
    refuse('has U-bars that are offset by more than their spacing');
}

/** The upper face of the mortar, from left to right. */
function faceOf({ length, width, keys }: KeyedJoint): Vec2[] {
  const [low, high, half] = [width / 2, width / 2 + keys.depth, keys.length / 2];
  const corners = midpoints([0, length], keys.count).flatMap((x): Vec2[] => [
    [x - half, low],
    [x - half, high],
    [x + half, high],
    [x + half, low],
  ]);
  return [[0, low], ...corners, [length, low]];
}

/** It lies along x, with its middle line in pure shear. The load factor is the shear in N/m. */
export function keyedJointModel(joint: KeyedJoint): { model: LimitModel; loading: Loading } {
  check(joint);
  const { length, thickness, width, keys, loops, friction, cohesion, lockingBar = 0, normal = 0 } = joint;
  const edge = width + keys.depth;
  const top = edge + width / 2;
  const upper = faceOf(joint);
  const lower = upper.map(([x, y]): Vec2 => [x, -y]);
  const level = (y: number): Vec2[] => [
    [0, y],
    [length, y],
  ];
  const between = (below: Vec2[], above: Vec2[]) => ({
    frame: WORLD,
    polygon: { outline: [...below, ...above.toReversed()], holes: [] },
  });
  const shapes = [
    between(lower, upper),
    between(level(-edge), lower),
    between(upper, level(edge)),
    between(level(edge), level(top)),
  ];
  const panels: Panel[] = [
    ...[joint.mortar, joint.panel, joint.panel].map(
      (concrete) => ({ ...concrete, kind: 'concrete', steel: [0, 0] }) as const,
    ),
    { kind: 'von-mises', fy: PLATE_STRENGTH * joint.mortar.fc } as const,
  ].map((material) => ({ frame: WORLD, thickness, material }));

  const bars: Bar[] = lockingBar > 0 ? [{ line: line(0, 0, length, 0), tension: lockingBar }] : [];
  for (const x of loops ? midpoints([0, length], loops.count) : []) {
    const { force = 0, overlap = 0, offset = 0 } = loops ?? {};
    const [left, right] = [x - offset / 2, x + offset / 2];
    bars.push({ line: line(left, -edge, left, overlap / 2), tension: force, anchored: [true, false] });
    bars.push({ line: line(right, top, right, -overlap / 2), tension: force });
  }
  const faces = [lower, upper].flatMap((face) => face.slice(1).map((to, i) => line(...face[i], ...to)));
  const model: LimitModel = {
    panels,
    mesh: meshPanels(
      shapes,
      bars.map((bar) => bar.line),
      joint.meshSize,
    ),
    supports: [{ line: line(0, -edge, length, -edge) }],
    bars,
    joints: faces.map((face) => ({ line: face, friction, cohesion, ties: 0 })),
  };

  const along = (on: Line, force: Vec3): LimitLoad => ({ kind: 'line', line: on, force });
  // A couple on the plate's ends takes the shear down to the middle of the joint.
  const couple = top / (top - edge);
  const scalable = [
    along(line(0, top, length, top), [1, 0, 0]),
    along(line(0, edge, 0, top), [0, -couple, 0]),
    along(line(length, edge, length, top), [0, couple, 0]),
  ];
  return { model, loading: { fixed: [along(line(0, top, length, top), [0, normal, 0])], scalable } };
}
