import { type Axes, dot, type Vec3 } from '../../geometry/vector.js';
import { type Condition, stiffnessFrom } from '../../model/authored.js';

/** The square of a sine that counts as no angle at all. */
const ALIGNED = 1e-3;

type Motion = 'translation' | 'rotation';

const sharesOf = ({ axes, stiffness }: Condition, direction: Vec3, motion: Motion): { share: number; k: number }[] =>
  axes
    .map((axis, i) => ({ share: dot(axis, direction) ** 2, k: stiffness[motion === 'rotation' ? 3 + i : i] }))
    .filter(({ share }) => share > ALIGNED);

/** Between a rigid axis and a free one, the nearer counts. */
export function stiffnessAlong(condition: Condition, direction: Vec3, motion: Motion): number {
  const shares = sharesOf(condition, direction, motion);
  const rigid = shares.reduce((sum, { share, k }) => sum + (k === Infinity ? share : 0), 0);
  if (rigid > 0.5 - 1e-9) return Infinity;
  return shares.reduce((sum, { share, k }) => sum + (k === Infinity ? 0 : share * k), 0);
}

/** Exact where the axes line up, or where the stiffness is the same in the directions that they mix. */
export const inAxes = (condition: Condition, axes: Axes): Condition => ({
  axes,
  stiffness: stiffnessFrom((k) => stiffnessAlong(condition, axes[k % 3], k < 3 ? 'translation' : 'rotation')),
});

/** Whether `inAxes` has to mix a rigid direction with one that is not. */
export const isSkewTo = (condition: Condition, axes: Axes): boolean =>
  axes.some((axis) =>
    (['translation', 'rotation'] as const).some(
      (motion) => new Set(sharesOf(condition, axis, motion).map(({ k }) => k === Infinity)).size > 1,
    ),
  );

/** One condition after the other, in the axes of the first. */
export function inSeries(first: Condition, second: Condition | undefined): Condition {
  if (!second) return first;
  const other = inAxes(second, first.axes).stiffness;
  return { axes: first.axes, stiffness: stiffnessFrom((k) => 1 / (1 / first.stiffness[k] + 1 / other[k])) };
}

/** A row of points resists turning across itself by its length, so only turning about the line is kept. */
export function aboutLineOnly(condition: Condition, direction: Vec3): Condition {
  const { axes, stiffness } = condition;
  const isAcross = (k: number): boolean => k >= 3 && dot(axes[k - 3], direction) ** 2 < ALIGNED;
  return { axes, stiffness: stiffnessFrom((k) => (isAcross(k) ? 0 : stiffness[k])) };
}
