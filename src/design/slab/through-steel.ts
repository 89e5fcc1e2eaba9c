// The steel that runs through a slab's spans, against that over its supports. Fire and earthquake rules ask for it.
import type { SlabSteel } from '../../codes/earthquake-rules.js';
import { sum } from '../../geometry/numbers.js';
import { centroid, contains } from '../../geometry/polygon.js';
import { distance2, type Vec2 } from '../../geometry/vector.js';
import type { SlabDemand, SlabLayer } from '../demands.js';
import { LAYERS_OF, type Layout } from './layout.js';

interface ThroughSteel extends SlabSteel {
  readonly axis: 0 | 1;
  /** All the top steel of the design strip at the column, over the width of the column strip. */
  readonly wholeTop: number;
}

type AreaAt = (place: Vec2, layer: SlabLayer) => number;

/** Shares of the span: across a design strip, and along it. */
const ACROSS = Array.from({ length: 16 }, (_, k) => (k - 7.5) / 16);
const ALONG = [0, -0.25, 0.25, -0.5, 0.5];

const columnsUnder = ({ punching }: SlabDemand): Vec2[] =>
  punching.flatMap(({ tensionFace, loadedArea }) =>
    tensionFace === 'top' ? [centroid({ outline: loadedArea, holes: [] })] : [],
  );

function atColumn(demand: SlabDemand, areaAt: AreaAt, centre: Vec2, span: number, axis: 0 | 1): ThroughSteel[] {
  const cut = (along: number, reach: number): Vec2[] =>
    ACROSS.filter((across) => Math.abs(across) < reach)
      .map((across): Vec2 => {
        const [x, y] = axis === 0 ? [along, across] : [across, along];
        return [centre[0] + x * span, centre[1] + y * span];
      })
      .filter((place) => demand.floor.some((piece) => contains(piece, place)));
  const strips = ALONG.map((along) => cut(along, 0.25));
  if (strips[0].length === 0) return [];
  const [tops, bottoms] = [LAYERS_OF.top[axis], LAYERS_OF.bottom[axis]].map((layer) =>
    strips.flatMap((places) => (places.length > 0 ? sum(places.map((at) => areaAt(at, layer))) / places.length : [])),
  );
  const wholeTop = sum(cut(0, 0.5).map((at) => areaAt(at, LAYERS_OF.top[axis]))) / strips[0].length;
  const [top, bottom, spanBottom] = [Math.min(...tops), Math.min(...bottoms), Math.max(...bottoms)];
  return [{ axis, flat: true, supportTop: tops[0], wholeTop, spanBottom, top, bottom }];
}

export function throughSteel(demand: SlabDemand, areaAt: AreaAt): ThroughSteel[] {
  const { points, sags = [] } = demand;
  const columns = columnsUnder(demand);
  const axes = [0, 1] as const;
  if (columns.length > 0) {
    const longest = Math.max(1, ...sags.map(({ span }) => span));
    return columns.flatMap((centre) => {
      const gaps = columns.map((other) => distance2(centre, other)).filter((gap) => gap > 1);
      return axes.flatMap((axis) => atColumn(demand, areaAt, centre, Math.min(longest, ...gaps), axis));
    });
  }
  const middles = sags.flatMap(({ at, cantilever }) => (cantilever ? [] : [at]));
  if (middles.length === 0) return [];
  return axes.map((axis) => {
    const least = (layer: SlabLayer): number => Math.min(...middles.map((at) => areaAt(at, layer)));
    const supportTop = points.reduce((most, { at }) => Math.max(most, areaAt(at, LAYERS_OF.top[axis])), 0);
    const [top, bottom] = [least(LAYERS_OF.top[axis]), least(LAYERS_OF.bottom[axis])];
    return { axis, flat: false, supportTop, wholeTop: supportTop, spanBottom: bottom, top, bottom };
  });
}

/** For bars that are cut to round lengths and pitches when they are laid. */
const MARGIN = 1.05;
const MOST_ROUNDS = 8;

/** Raises whole layers until enough steel runs through. */
export function reinforceThrough(layout: Layout): void {
  const { slab } = layout;
  const { code, firePeriod } = slab.context;
  const frame = code.earthquake?.frame;
  const forFire = firePeriod ? (code.fire?.throughTopShare ?? 0) : 0;
  if (slab.inGround || !(frame || forFire)) return;
  const everywhere = [...slab.demand.points.keys()];
  const raise = (layer: SlabLayer, has: number, needs: number): boolean => {
    if (has >= MARGIN * needs) return false;
    const { meshes } = layout.layers[layer];
    const rung = meshes.findIndex(({ area }) => area >= MARGIN * needs);
    layout.raise(layer, everywhere, rung < 0 ? meshes.length - 1 : rung);
    return true;
  };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const raised = throughSteel(slab.demand, (at, layer) => layout.meshAt(layer, slab.nearest(at)).area).flatMap(
      (own) => {
        const least = frame?.leastThrough(own) ?? { top: 0, bottom: 0 };
        return [
          raise(LAYERS_OF.top[own.axis], own.top, Math.max(least.top, own.flat ? forFire * own.wholeTop : 0)),
          raise(LAYERS_OF.bottom[own.axis], own.bottom, least.bottom),
        ];
      },
    );
    if (!raised.includes(true)) return;
  }
}
