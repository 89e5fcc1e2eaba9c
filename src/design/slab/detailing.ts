// The rules for a slab's bars: met by those that are chosen, and checked in those that are given.
import type { BeamLimit } from '../../codes/beam-rules.js';
import type { Check } from '../../model/check.js';
import { barArea } from '../bars.js';
import { limitsCheck } from '../beam/limits.js';
import { SLAB_LAYERS, type SlabLayer } from '../demands.js';
import type { SlabBars } from '../member-bars.js';
import { crossingLayer, FAR_LAYER, LAYER_NAMES, type Layout } from './layout.js';
import type { PunchingDesign } from './punching.js';
import { ringLimits } from './punching-limits.js';
import { runOnLimits } from './run-on.js';

/** Of the slab's largest moment. Under less a layer is not stretched, and from the second it is at a peak. */
const [SLIGHT, PEAK] = [0.05, 0.8];

/** Takes a mesh that the layer already has, where one is enough. Ribs have no secondary bars. */
export function reinforceAcross(layout: Layout): void {
  const { slab, layers, rungs } = layout;
  if (slab.demand.ribs) return;
  const { secondaryShare } = slab.context.code.slabs;
  for (const layer of SLAB_LAYERS) {
    const [{ meshes }, held, main] = [layers[layer], rungs[layer], crossingLayer(layer)];
    const tried = [...[...new Set(held)].sort((a, b) => a - b), ...meshes.keys()];
    for (let point = 0; point < held.length; point++) {
      const least = secondaryShare * layout.meshAt(main, point).area;
      if (meshes[held[point]].area < least)
        held[point] = tried.find((rung) => meshes[rung].area >= least) ?? meshes.length - 1;
    }
  }
}

/** Where bars lap, or run on to be anchored, there is more steel than is principal: its usual amount, or the most needed. */
function principalArea(layout: Layout, layer: SlabLayer): number {
  const moments = layout.slab.moments[layer];
  const usual = layout.rungs[layer].toSorted()[moments.length >> 1];
  return moments.reduce((most, moment, point) => {
    const mesh = layout.meshAt(layer, point);
    return Math.max(most, mesh.area * Math.min(1, moment / mesh.moment || 0));
  }, layout.layers[layer].meshes[usual].area);
}

function layerLimits(layout: Layout): BeamLimit[] {
  const { slab, layers, rungs } = layout;
  const { context, thickness, moments, demand } = slab;
  const peaks = SLAB_LAYERS.map((layer) => moments[layer].reduce((a, b) => Math.max(a, b), 0));
  const slight = SLIGHT * Math.max(...peaks);
  return SLAB_LAYERS.flatMap((layer, k) => {
    const other = crossingLayer(layer);
    const facePeak = Math.max(peaks[k], peaks[SLAB_LAYERS.indexOf(other)]);
    const principal = principalArea(layout, other);
    const worst = new Map<string, readonly [BeamLimit, number, number]>();
    const seen = new Set<number>();
    const far = FAR_LAYER[layer];
    const [ofOther, ofFar] = [other, far].map((name) => layers[name].meshes.length);
    const barKinds = layers[layer].meshes.length * ofOther * ofFar;
    for (let point = 0; point < moments[layer].length; point++) {
      const moment = moments[layer][point];
      const across = moments[other][point];
      if (!(Math.max(moment, across) > slight)) continue;
      // Poisson's ratio gives a one-way slab a moment across its span, which does not make those bars main ones.
      const role =
        moment > Math.max(slight, (context.code.slabs.secondaryShare + SLIGHT) * across) ? 'main' : 'secondary';
      const atPeak = Math.max(moment, role === 'main' ? 0 : across) >= PEAK * facePeak;
      const mesh = layout.meshAt(layer, point);
      const used = (moment * (mesh.capacityFactor?.value ?? 1)) / mesh.moment;
      const bars = (rungs[layer][point] * ofOther + rungs[other][point]) * ofFar + rungs[far][point];
      const kind =
        4 * (Math.min(Math.ceil(10 * used) || 0, 1e9) * barKinds + bars) + 2 * Number(role === 'main') + Number(atPeak);
      if (seen.has(kind)) continue;
      seen.add(kind);
      const limits = context.code.slabs.layerLimits({
        farArea: layout.meshAt(far, point).area,
        onColumns: demand.onColumns ?? demand.punching.length > 0,
        restrained: demand.restrained,
        axisRatio: mesh.neutralAxis / layers[layer].effectiveDepth,
        used,
        name: LAYER_NAMES[layer],
        strengths: context.strengths,
        thickness,
        effectiveDepth: layers[layer].effectiveDepth,
        aggregate: context.settings.concrete.aggregate,
        crossingArea: Math.min(principal, layout.meshAt(other, point).area),
        role,
        atPeak,
        ...mesh,
      });
      for (const limit of limits) {
        const [key, share] = [
          `${limit.symbol} ${limit.bound}`,
          limit.bound === 'most' ? limit.value / limit.limit : limit.limit / limit.value,
        ];
        if (share > (worst.get(key)?.[1] ?? -1)) worst.set(key, [limit, share, point]);
      }
    }
    return [...worst.values()].map(([limit, , point]) => ({
      ...limit,
      subject: `${limit.subject} at ${demand.describe(demand.points[point].at)}`,
    }));
  });
}

export function detailingCheck(layout: Layout, { links }: SlabBars, punching: PunchingDesign): Check {
  const { context, thickness } = layout.slab;
  const { slabs } = context.code;
  const effectiveDepth = Math.min(...SLAB_LAYERS.map((layer) => layout.layers[layer].effectiveDepth));
  const grid = links && { area: barArea(links.diameter), spacing: links.spacing };
  const limits = [
    ...layerLimits(layout),
    ...runOnLimits(layout),
    ...(grid ? slabs.linkLimits({ strengths: context.strengths, thickness, effectiveDepth }, grid) : []),
    ...punching.given.flatMap(({ head, rings, place }) => ringLimits(head, rings, place)),
  ];
  return limitsCheck('detailing', slabs.detailingClause, 'all over the slab', limits, []);
}
