// Which mesh each layer has at each design point.
import Flatbush from 'flatbush';
import type { Vec2 } from '../../geometry/vector.js';
import type { Face } from '../beam/reinforced-section.js';
import { SLAB_LAYERS, type SlabDemand, type SlabLayer } from '../demands.js';
import { type FaceLayers, heaviestRung, type Layer, type Mesh, type Plate } from './mesh.js';

export const LAYERS_OF: Readonly<Record<Face, readonly [SlabLayer, SlabLayer]>> = {
  bottom: ['bottomX', 'bottomY'],
  top: ['topX', 'topY'],
};
export const LAYER_NAMES: Readonly<Record<SlabLayer, string>> = {
  bottomX: 'bottom along x',
  bottomY: 'bottom along y',
  topX: 'top along x',
  topY: 'top along y',
};
export const FAR_LAYER: Readonly<Record<SlabLayer, SlabLayer>> = {
  bottomX: 'topX',
  bottomY: 'topY',
  topX: 'bottomX',
  topY: 'bottomY',
};
export const faceOf = (layer: SlabLayer): Face => (layer === 'topX' || layer === 'topY' ? 'top' : 'bottom');
export const axisOf = (layer: SlabLayer): 0 | 1 => (layer.endsWith('X') ? 0 : 1);
/** The other layer of the same face. */
export const crossingLayer = (layer: SlabLayer): SlabLayer => LAYERS_OF[faceOf(layer)][1 - axisOf(layer)];

/** Beyond this share of steel, links are the cheaper cure for shear. */
export const STEEL_BEFORE_LINKS = 0.012;
/** What a zone costs in anchorage and work, beyond its steel, as a share of the base mesh under it. */
const ZONE_COST = 0.3;

export interface Slab extends Plate {
  readonly demand: SlabDemand;
  readonly takesLinks: boolean;
  /** The design moment at each point. */
  readonly moments: Readonly<Record<SlabLayer, readonly number[]>>;
  /** That each point stands for. */
  readonly areas: Float64Array;
  nearest(at: Vec2): number;
  /** The points in a square round `at`; the nearest one when that holds none. */
  around(at: Vec2, halfSide: number): readonly number[];
}

export function slabOf(demand: SlabDemand, context: Plate['context']): Slab {
  let index: Flatbush | undefined;
  const indexed = (): Flatbush => {
    if (index) return index;
    index = new Flatbush(demand.points.length);
    for (const { at } of demand.points) index.add(at[0], at[1]);
    index.finish();
    return index;
  };
  const nearest = ([x, y]: Vec2) => indexed().neighbors(x, y, 1)[0];
  return {
    context,
    demand,
    thickness: demand.thickness,
    inGround: demand.inGround,
    shrinks: true,
    restrained: demand.restrained,
    takesLinks: demand.thickness >= context.code.detailing.thinnestSlabWithLinks - 1e-6,
    moments: byLayer((layer) => demand.points.map(({ moments }) => moments[layer].value)),
    areas: new Float64Array(demand.points.map(({ area }) => area)),
    nearest,
    around([x, y], half) {
      const found = indexed().search(x - half, y - half, x + half, y + half);
      return found.length > 0 ? found : [nearest([x, y])];
    },
  };
}

export const byLayer = <T>(make: (layer: SlabLayer) => T): Record<SlabLayer, T> => ({
  bottomX: make('bottomX'),
  bottomY: make('bottomY'),
  topX: make('topX'),
  topY: make('topY'),
});

/** Starts with the minimum steel everywhere. No rule takes away the bars that another has asked for. */
export class Layout {
  readonly layers: Readonly<Record<SlabLayer, Layer>>;
  /** For each point, the index of its mesh in the layer's list. */
  readonly rungs: Readonly<Record<SlabLayer, Uint16Array>>;
  /** The faces that wanted more steel than their largest bar gives. */
  readonly starved = new Set<Face>();

  constructor(
    readonly slab: Slab,
    faces: Readonly<Record<Face, FaceLayers>>,
  ) {
    const [x, y] = slab.demand.outerAlongY ? [1, 0] : [0, 1];
    this.layers = { bottomX: faces.bottom[x], bottomY: faces.bottom[y], topX: faces.top[x], topY: faces.top[y] };
    this.rungs = byLayer(() => new Uint16Array(slab.demand.points.length));
  }

  meshAt(layer: SlabLayer, point: number): Mesh {
    return this.layers[layer].meshes[this.rungs[layer][point]];
  }

  raise(layer: SlabLayer, points: readonly number[], rung: number): void {
    const [rungs, capped] = [this.rungs[layer], Math.min(rung, heaviestRung(this.layers[layer]))];
    for (const point of points) if (rungs[point] < capped) rungs[point] = capped;
  }

  fillWithHeaviest(): this {
    for (const layer of SLAB_LAYERS) this.rungs[layer].fill(heaviestRung(this.layers[layer]));
    return this;
  }

  /** Rounds each layer up to three meshes that can be drawn: a base, and two strengths of zone. */
  rationalise(): void {
    for (const layer of SLAB_LAYERS) {
      const [rungs, { meshes }] = [this.rungs[layer], this.layers[layer]];
      const areas = meshes.map(() => 0);
      for (let i = 0; i < rungs.length; i++) areas[rungs[i]] += this.slab.demand.points[i].area;
      const peak = rungs.reduce((most, rung) => Math.max(most, rung), 0);
      const [base, middle] = cheapestLevels(meshes, areas, peak);
      for (let i = 0; i < rungs.length; i++) rungs[i] = rungs[i] <= base ? base : rungs[i] <= middle ? middle : peak;
    }
  }
}

/**
 * The base mesh and the lighter zone that cost least, given the area of slab that needs each mesh. Where the choice
 * changes, both cost the same, so that a slightly different force never gives much more steel.
 */
function cheapestLevels(meshes: readonly Mesh[], areas: readonly number[], peak: number): [number, number] {
  const upTo = [...areas];
  for (let rung = 1; rung <= peak; rung++) upTo[rung] += upTo[rung - 1];
  let [best, least]: [[number, number], number] = [[peak, peak], Infinity];
  for (let base = peak; base >= 0; base--) {
    for (let middle = peak; middle >= base; middle--) {
      const cost =
        upTo[base] * meshes[base].area +
        (upTo[middle] - upTo[base]) * meshes[middle].area +
        (upTo[peak] - upTo[middle]) * meshes[peak].area +
        (upTo[peak] - upTo[base]) * ZONE_COST * meshes[base].area;
      if (cost < least * (1 - 1e-9)) [best, least] = [[base, middle], cost];
    }
  }
  return best;
}
