// The mats of a pad with exactly the bars that are given.
import type { Check } from '../../model/check.js';
import { limitsCheck } from '../beam/limits.js';
import type { Face } from '../beam/reinforced-section.js';
import { NO_BARS, type PadBars, type WallMesh } from '../member-bars.js';
import { type FaceLayers, type Layer, layerWith, stripOf } from '../slab/mesh.js';
import { isBentUp } from './link-shapes.js';
import { bottomMat, type Mat, topMat } from './mats.js';
import { fromAbove, type Pad } from './pad.js';
import type { LoadedArea } from './punching.js';

/** The mats that a design chose, as plain bars. */
export function barsOfMats({ bottom, top }: Record<Face, Mat>): PadBars {
  const barsOf = ({ meshes, layers }: Mat): PadBars['bottom'] => {
    const [x, y] = meshes.map(({ diameter, spacing }, axis) => ({
      diameter,
      spacing,
      axisDistance: -layers[axis].concrete.bottom - layers[axis].effectiveDepth,
    }));
    return [x, y];
  };
  return {
    form: 'pad',
    designed: true,
    bottom: barsOf(bottom),
    top: top.meshes.length > 0 ? barsOf(top) : undefined,
    ...(bottom.links && { rings: bottom.links.map((own) => own?.rings) }),
  };
}

/** Undefined when they lie outside the pad. */
function givenLayers({ thickness, context, demand }: Pad, meshes: PadBars['bottom']): FaceLayers | undefined {
  if (meshes.some(({ axisDistance }) => axisDistance >= demand.thickness)) return undefined;
  const concrete = stripOf(thickness);
  const layerOf = (mesh: WallMesh): Layer =>
    layerWith({ effectiveDepth: thickness - mesh.axisDistance, concrete, webWidth: 1 }, [mesh], context);
  return [layerOf(meshes[0]), layerOf(meshes[1])];
}

/** m. */
const HANGERS = { diameter: 0.012, spacing: 0.2 };

/** The top mat, or a light one where it has no bars and upright legs need some to hook round. */
export function withHangers(pad: Pad, bottom: Mat, top: Mat): Mat {
  if (top.meshes.length > 0 || !bottom.links?.some((own) => own && !isBentUp(own.rings))) return top;
  const cover = pad.context.cover(HANGERS.diameter, { slab: true, inGround: true });
  const [outer, inner] = [0.5, 1.5].map((deep) => ({ ...HANGERS, axisDistance: cover + deep * HANGERS.diameter }));
  const layers = givenLayers(pad, pad.demand.outerAlongY ? [inner, outer] : [outer, inner]);
  return layers ? { ...top, layers, meshes: layers.flatMap(({ meshes }) => meshes) } : top;
}

/** Undefined when they do not fit. */
export function givenMats(pad: Pad, areas: readonly LoadedArea[], given: PadBars): Record<Face, Mat> | undefined {
  const above = fromAbove(pad);
  const none = { ...NO_BARS, axisDistance: above.thickness / 4 };
  const [lower, upper] = [givenLayers(pad, given.bottom), givenLayers(above, given.top ?? [none, none])];
  if (!lower || !upper) return undefined;
  const hangs = topMat(above, lower, 'needed').checks.length > 0;
  const meshes = given.top ? upper.flatMap((layer) => layer.meshes) : [];
  const bottom = bottomMat(pad, areas, lower, 'needed', given.rings);
  const top = { layers: upper, meshes, checks: hangs ? topMat(above, upper, 'needed').checks : [] };
  return { bottom, top: given.rings === 'needed' ? withHangers(pad, bottom, top) : top };
}

/** A slab's rules, for the bottom mat. The top one only holds up a wing that has lifted. */
export function padDetailing({ thickness, context, demand }: Pad, { layers, meshes }: Mat): Check {
  const { code, strengths, settings } = context;
  const limits = meshes.flatMap((mesh, axis) =>
    code.slabs
      .layerLimits({
        ...mesh,
        name: `bottom along ${'xy'[axis]}`,
        strengths,
        thickness,
        effectiveDepth: layers[axis].effectiveDepth,
        aggregate: settings.concrete.aggregate,
        crossingArea: meshes[1 - axis].area,
        role: demand.continuous && axis === 1 ? 'secondary' : 'main',
        atPeak: true,
      })
      .map((limit) => {
        const isLeastSteel = limit.unit === 'm²/m' && limit.bound === 'least';
        const own = isLeastSteel && code.footings?.minimumSteel(strengths, thickness, layers[axis].effectiveDepth);
        return own ? { ...limit, limit: own.value, clause: own.clause } : limit;
      }),
  );
  return limitsCheck('detailing', code.slabs.detailingClause, 'all over the pad', limits, []);
}
