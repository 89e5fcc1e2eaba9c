// A slab's layout as plain bars, and back.
import { distance2, type Vec2 } from '../../geometry/vector.js';
import { SLAB_LAYERS, type SlabLayer } from '../demands.js';
import type { SlabBars, Spaced } from '../member-bars.js';
import { byLayer, Layout, type Slab } from './layout.js';
import { type Layer, layerWith, stripOf } from './mesh.js';
import type { PunchingDesign } from './punching.js';
import { ribbedStrip } from './rib-layers.js';
import type { ShearDesign } from './shear.js';

/** m. */
const SAME_PLACE = 1e-6;

export function barsOfLayout(layout: Layout, shear: ShearDesign, { rings, ties }: PunchingDesign): SlabBars {
  const { slab, layers, rungs } = layout;
  const { links } = shear;
  const isAt = (a: Vec2, b: Vec2): boolean => distance2(a, b) < SAME_PLACE;
  return {
    form: 'slab',
    chosen: true,
    axisDistance: byLayer((layer) => slab.thickness - layers[layer].effectiveDepth),
    meshAt: (place, layer) =>
      layers[layer].meshes[Math.max(...slab.around(place, SAME_PLACE).map((point) => rungs[layer][point]))],
    links: links && { ...links.grid, covers: (place) => links.places.some((at) => isAt(at, place)) },
    ringsAt: (centre) => rings.find((linked) => isAt(linked.centre, centre)),
    ...(ties && { ties, tiesAt: (centre) => ties.find((tied) => isAt(tied.centre, centre)) }),
  };
}

/** The slab with exactly these bars. Undefined when a layer lies outside it. */
export function layoutOfBars(slab: Slab, given: SlabBars): Layout | undefined {
  const depths = byLayer((layer) => slab.thickness - given.axisDistance[layer]);
  if (!SLAB_LAYERS.every((layer) => depths[layer] > 0)) return undefined;
  const [concrete, { ribs }] = [stripOf(slab.thickness), slab.demand];
  const keyOf = ({ diameter, spacing }: Spaced): string => `${diameter} ${spacing}`;
  const atPoints = byLayer((layer) => slab.demand.points.map(({ at }) => given.meshAt(at, layer)));
  const keys = byLayer((layer) => atPoints[layer].map(keyOf));
  const layerOf = (layer: SlabLayer): Layer => {
    const distinct = new Map(atPoints[layer].map((bars, i) => [keys[layer][i], bars]));
    const strip = ribs ? ribbedStrip(slab.thickness, ribs.layout, layer) : { concrete, webWidth: 1 };
    return layerWith({ ...strip, effectiveDepth: depths[layer] }, [...distinct.values()], slab.context);
  };
  const face = (x: SlabLayer, y: SlabLayer) =>
    slab.demand.outerAlongY ? ([layerOf(y), layerOf(x)] as const) : ([layerOf(x), layerOf(y)] as const);
  const layout = new Layout(slab, { bottom: face('bottomX', 'bottomY'), top: face('topX', 'topY') });
  for (const layer of SLAB_LAYERS) {
    const rungs = new Map(layout.layers[layer].meshes.map((mesh, rung) => [keyOf(mesh), rung]));
    layout.rungs[layer].set(keys[layer].map((key) => rungs.get(key) ?? 0));
  }
  return layout;
}
