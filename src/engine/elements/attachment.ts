import {
  type Axes,
  addScaled,
  cross,
  dot,
  fromAxes,
  GLOBAL_AXES,
  scale,
  subtract,
  type Vec3,
  ZERO,
} from '../../geometry/vector.js';
import type { Attachment } from '../model.js';
import { nodePosition } from './blocks.js';

/** For each node of an attachment, the 6 × 6 block that turns its motion into motion at a point, in `axes`. */
export function attachmentBlocks(
  coordinates: Float64Array,
  attachment: Attachment,
  at: Vec3,
  axes: Axes,
): Float64Array[] {
  const { nodes, gyration } = attachment;
  const total = attachment.weights.reduce((sum, weight) => sum + weight, 0);
  const weights = attachment.weights.map((weight) => weight / total);

  // Measured from the first node, so that a distant origin costs no precision.
  const origin = nodePosition(coordinates, nodes[0]);
  const places = nodes.map((node) => subtract(nodePosition(coordinates, node), origin));
  const centre = places.reduce((sum, place, i) => addScaled(sum, place, weights[i]), ZERO);
  const arms = places.map((place) => subtract(place, centre));
  const reach = subtract(subtract(at, origin), centre);

  const fitted = nodes.length > 1 && Number.isFinite(gyration);
  const flexibility = fitted ? inverseInertia(arms, weights, gyration) : GLOBAL_AXES;
  const ownRotation = fitted ? gyration ** 2 : 1;

  // Each row is the way in which a unit force or moment at the point spreads over the nodes.
  const blocks = nodes.map(() => new Float64Array(36));
  for (let row = 0; row < 6; row++) {
    const force = row < 3 ? axes[row] : ZERO;
    const spin = fromAxes(flexibility, row < 3 ? cross(reach, force) : axes[row - 3]);
    for (let i = 0; i < nodes.length; i++) {
      const couple = fitted ? cross(spin, arms[i]) : ZERO;
      for (let k = 0; k < 3; k++) {
        blocks[i][6 * row + k] = weights[i] * (force[k] + couple[k]);
        blocks[i][6 * row + 3 + k] = weights[i] * ownRotation * spin[k];
      }
    }
  }
  return blocks;
}

function inverseInertia(arms: readonly Vec3[], weights: readonly number[], gyration: number): Axes {
  const [a, b, c] = GLOBAL_AXES.map((axis) =>
    arms.reduce((sum, arm, i) => addScaled(sum, cross(arm, cross(axis, arm)), weights[i]), scale(axis, gyration ** 2)),
  );
  const inverse = 1 / dot(a, cross(b, c));
  return [scale(cross(b, c), inverse), scale(cross(c, a), inverse), scale(cross(a, b), inverse)];
}
