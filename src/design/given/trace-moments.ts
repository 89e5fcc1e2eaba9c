import type { Vec2 } from '../../geometry/vector.js';
import type { DesignContext } from '../context.js';
import { SLAB_LAYERS, type SlabDemand, type SlabPoint } from '../demands.js';
import { NO_BARS, type SlabBars } from '../member-bars.js';
import { byLayer } from '../slab/layout.js';

/** Of the slab's largest moment, and of the moment that cracks it. */
const [OF_PEAK, OF_CRACKING] = [0.05, 0.25];

/** The moments that are far from cracking the slab, and those that are a trace of its largest too. */
export function slightMoments({ points, thickness }: SlabDemand, { code, strengths }: DesignContext) {
  let peak = 0;
  for (const { moments } of points) for (const layer of SLAB_LAYERS) peak = Math.max(peak, moments[layer].value);
  const uncracked = (OF_CRACKING * code.service.crackingStress(strengths.concrete) * thickness ** 2) / 6;
  return { uncracked, trace: Math.min(uncracked, OF_PEAK * peak) };
}

/**
 * Twist leaves a trace of moment on both faces nearly everywhere. Where a layer has no bars, that alone needs none.
 * Nor does a moment that is far from cracking the slab, in a corner that has no room for bars.
 */
export function withoutTraces(
  demand: SlabDemand,
  bars: SlabBars,
  context: DesignContext,
  isCramped = (_: Vec2) => false,
): SlabDemand {
  const { uncracked, trace } = slightMoments(demand, context);
  const points = demand.points.map((point): SlabPoint => {
    const { at, moments, service } = point;
    const isIdle = byLayer(
      (layer) =>
        moments[layer].value < uncracked &&
        bars.meshAt(at, layer).spacing >= NO_BARS.spacing &&
        (moments[layer].value < trace || isCramped(at)),
    );
    if (!SLAB_LAYERS.some((layer) => isIdle[layer])) return point;
    return {
      ...point,
      moments: byLayer((layer) => (isIdle[layer] ? { ...moments[layer], value: 0 } : moments[layer])),
      service:
        service && ((layer, state) => ({ ...service(layer, state), ...(isIdle[layer] && { moment: 0, axial: 0 }) })),
    };
  });
  return { ...demand, points };
}
