import { closeGaps, difference, intersection, regionArea, union } from '../../../geometry/clipping.js';
import type { Frame } from '../../../geometry/frame.js';
import type { Polygon } from '../../../geometry/polygon.js';
import { layersThrough, sliceAt } from '../../../geometry/slicing.js';
import { inFrame, type Surface, surfaceExtents } from '../../../geometry/solid.js';

/** A solid and the void formers that lie in it. */
export interface Body {
  readonly solid: Surface;
  readonly voids: readonly Surface[];
}

/** m. Void formers are laid in pieces, with joints that are no ribs. */
const FORMER_JOINT = 0.025;

export const bodyIn = ({ solid, voids }: Body, frame: Frame): Body => ({
  solid: inFrame(solid, frame),
  voids: voids.map((former) => inFrame(former, frame)),
});

const formersAt = ({ voids }: Body, level: number): Polygon[] => voids.flatMap((former) => sliceAt(former, level));

export function cutOf(body: Body, level: number): Polygon[] {
  const [cut, formers] = [sliceAt(body.solid, level), formersAt(body, level)];
  return formers.length === 0 ? cut : difference(cut, closeGaps(union(formers), FORMER_JOINT));
}

export function voidVolume(body: Body): number {
  if (body.voids.length === 0) return 0;
  return layersThrough([body.solid, ...body.voids], surfaceExtents(body.solid)[2]).reduce(
    (sum, { level, depth }) =>
      sum + depth * regionArea(intersection(sliceAt(body.solid, level), formersAt(body, level))),
    0,
  );
}
