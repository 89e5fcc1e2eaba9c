// What each kind of section is searched for. A utilization is close to a convex function of the forces, so it is
// greatest at a combination that makes some weighted sum of them greatest; these are the sums that resistances use.
import type { Vec2 } from '../../geometry/vector.js';
import { type Aim, type Effect, eitherWay, type Share } from './envelope.js';

type Pair = readonly [Effect, Effect];

/** Directions of a moment within one quadrant. */
const BEARINGS: readonly Vec2[] = [0, 1, 2, 3, 4].map((k) => [
  k === 4 ? 0 : Math.cos((k * Math.PI) / 8),
  Math.sin((k * Math.PI) / 8),
]);

/**
 * The slope of a failure surface, as moment over depth for each unit of compression: steep in a slender or a squashed
 * section, level at the balance point, and reversed below it.
 */
const SLOPES = [1.5, 0.5, 0.15, -0.15, -0.45];

/**
 * Axial force, tension positive, with bending along two axes at some stations. With `mirrored`, the signs of the
 * moments do not matter.
 */
export function biaxialAims(axial: Effect, stations: readonly Pair[], depth: Vec2, mirrored: boolean): Aim[] {
  const withMoments = SLOPES.flatMap((slope) =>
    BEARINGS.flatMap(([cos, sin]): Aim[] => {
      const byStation = stations.map(([x, y]) =>
        eitherWay(
          [[-slope, axial]],
          [
            [cos / depth[0], x],
            [sin / depth[1], y],
          ],
        ),
      );
      return mirrored ? [byStation.flat()] : byStation.flatMap((signs) => signs.map((effect) => [effect]));
    }),
  );
  return [...bothWays(axial), ...withMoments];
}

export const bothWays = (effect: Effect): Aim[] => eitherWay([], [[1, effect]]).map((signed) => [signed]);

/** The resultant of two components, with each of `slopes` times an axial force. Unless `mirrored`, in each quadrant. */
export const resultantAims = ([x, y]: Pair, axial: Effect, slopes: readonly number[], mirrored = true): Aim[] =>
  slopes.flatMap((slope) =>
    BEARINGS.flatMap(([cos, sin]) => {
      const signs = eitherWay(
        [[slope, axial]],
        [
          [cos, x],
          [sin, y],
        ],
      );
      return mirrored ? [signs] : signs.map((effect) => [effect]);
    }),
  );

export interface BeamEffects {
  readonly axial: Effect;
  readonly shear: Effect;
  readonly torsion: Effect;
  readonly moment: Effect;
  readonly lateralMoment: Effect;
  readonly lateralShear: Effect;
}

/** Shear is searched in this many stretches, since near a support the links take less than all of it. */
const SHEAR_ZONES = 6;

/** For a span's heaviest bars and links, so each aim needs only its worst cut. */
export function beamAims(cuts: readonly BeamEffects[], [width, height]: Vec2): Aim[] {
  const anywhere = (at: (cut: BeamEffects) => Effect[]): Aim => cuts.flatMap(at);
  const sideways = height / width;
  const bending = [1, -1].flatMap((sense) => [
    ...[0, 0.8, -0.4].map((arm) =>
      anywhere(({ moment, axial }) =>
        eitherWay(
          [
            [sense, moment],
            [arm * height, axial],
          ],
          [],
        ),
      ),
    ),
    ...[0.4, 1.2].map((share) =>
      anywhere(({ moment, axial, torsion, lateralMoment }) =>
        eitherWay(
          [
            [sense, moment],
            [0.4 * height, axial],
          ],
          [
            [2 * share * (1 + sideways), torsion],
            [share * sideways, lateralMoment],
          ],
        ),
      ),
    ),
  ]);
  // A cut on the border is in both zones, so that they are the same from either end.
  const isIn = (zone: number, k: number): boolean =>
    Math.abs(SHEAR_ZONES * (2 * k + 1) - cuts.length * (2 * zone + 1)) <= cuts.length;
  const shears = Array.from({ length: SHEAR_ZONES }, (_, zone) => cuts.filter((_, k) => isIn(zone, k))).flatMap(
    (zone) =>
      [1, 2.5].map((share) =>
        zone.flatMap(({ shear, torsion }) =>
          eitherWay(
            [],
            [
              [1, shear],
              [share / width, torsion],
            ],
          ),
        ),
      ),
  );
  const twisted = [0, 4].map((share) =>
    anywhere(({ shear, torsion, lateralShear }) =>
      eitherWay(
        [],
        [
          [1, shear],
          [share / width, torsion],
          [(share * sideways) / 4, lateralShear],
        ],
      ),
    ),
  );
  const alone = (['torsion', 'lateralMoment', 'lateralShear'] as const)
    .filter((force) => cuts.some((cut) => cut[force].some((value) => value !== 0)))
    .map((force) => anywhere((cut) => eitherWay([], [[1, cut[force]]])));
  const axials = [1, -1].map((sense) => anywhere(({ axial }) => eitherWay([[sense, axial]], [])));
  return [...bending, ...shears, ...twisted, ...alone, ...axials];
}

/** For the bars and the links that are left at each cut: the pull in a chord, with and without its shift, and the shear. */
export function cutOffAims(cuts: readonly BeamEffects[], [width, height]: Vec2): Aim[][] {
  const sideways = height / width;
  const pulls = cuts.flatMap(({ moment, axial, shear, torsion, lateralMoment }) =>
    [1, -1].flatMap((sense) => {
      const pull: Share[] = [
        [sense, moment],
        [0.4 * height, axial],
      ];
      const twisted: Share[] = [
        [0.8 * (1 + sideways), torsion],
        [0.8 * sideways, lateralMoment],
      ];
      return [eitherWay([[sense, moment]], []), eitherWay(pull, [[0.9 * height, shear], ...twisted])];
    }),
  );
  const shears = cuts.flatMap(({ shear, torsion }) =>
    [0, 2].map((share) =>
      eitherWay(
        [],
        [
          [1, shear],
          [share / width, torsion],
        ],
      ),
    ),
  );
  return [pulls, shears];
}

interface StripEffects {
  readonly axial: Effect;
  readonly inPlaneShear: Effect;
  readonly moment: Effect;
  readonly twist: Effect;
  readonly shear: Effect;
}

/** A metre of wall. Shear in its plane pulls on the bars and presses on the struts. */
export function stripAims({ axial, inPlaneShear, moment, twist, shear }: StripEffects, thickness: number): Aim[] {
  const bending: Share[] = [
    [1 / thickness, moment],
    [1 / thickness, twist],
  ];
  return [
    eitherWay([[-1, axial]], [[1, inPlaneShear]]),
    eitherWay([[-1.5, axial]], bending),
    eitherWay([[-0.3, axial]], bending),
    eitherWay([[0.45, axial]], [...bending, [0.45, inPlaneShear]]),
    eitherWay([], [[1, inPlaneShear]]),
    eitherWay([[0.02, axial]], [[1, shear]]),
    eitherWay([[0.06, axial]], [[1, shear]]),
    eitherWay([[0.12, axial]], [[1, shear]]),
  ];
}
