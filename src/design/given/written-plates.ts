// Slabs, pads and walls with the meshes of the settings, which lie all over them and are taken to be anchored.
import { pitchedIn, type WrittenBars } from '../../model/bar-words.js';
import type { DesignContext } from '../context.js';
import type { PlacedBar } from '../cover.js';
import type { PadDemand, SlabDemand, SlabLayer, WallDemand } from '../demands.js';
import { NO_BARS, type PadBars, type SlabBars, type Spaced, type WallBars, type WallMesh } from '../member-bars.js';
import { byLayer } from '../slab/layout.js';
import type { Given, Lacking } from './given.js';
import { withoutTraces } from './trace-moments.js';

type Pair = readonly [WallMesh, WallMesh];

/** The first is the outer one. */
function stacked(outer: Spaced, inner: Spaced, coverOf: (diameter: number) => number): Pair {
  const cover = Math.max(coverOf(outer.diameter), coverOf(inner.diameter) - outer.diameter);
  return [
    { ...outer, axisDistance: cover + outer.diameter / 2 },
    { ...inner, axisDistance: cover + outer.diameter + inner.diameter / 2 },
  ];
}

/** Along the plate's x and y. Those along the model's x are written first, and lie outermost. */
function faceOf(
  words: WrittenBars['top'],
  turned: boolean,
  inGround: boolean,
  context: DesignContext,
): Pair | undefined {
  const [first, second = first] = [words ?? []].flat().map(pitchedIn);
  if (!first || !second) return undefined;
  const [x, y] = stacked(first, second, (diameter) => context.cover(diameter, { slab: true, inGround }));
  return turned ? [y, x] : [x, y];
}

const laidIn = (...faces: readonly (Pair | undefined)[]): PlacedBar[] =>
  faces
    .flatMap((face) => face ?? [])
    .map(({ axisDistance, diameter }) => ({ cover: axisDistance - diameter / 2, diameter }));

const NO_MESH = { lacking: 'it needs a mesh such as H12@200 on each face that is given' };

/** `turned`: the model's x is nearer to the plate's y. */
const RINGS_UNWRITTEN = {
  ids: ['punching'],
  spoils: 'fail',
  reason: 'It needs links against punching, which the settings cannot give.',
} as const;

export function writtenSlab(
  written: WrittenBars,
  demand: SlabDemand,
  turned: boolean,
  context: DesignContext,
): Given<SlabDemand, SlabBars> | Lacking {
  const [bottom, top] = [written.bottom, written.top].map((words) => faceOf(words, turned, demand.inGround, context));
  if (!(bottom ?? top) || (written.bottom && !bottom) || (written.top && !top)) return NO_MESH;
  const none = { ...NO_BARS, axisDistance: Math.min(demand.thickness / 4, 0.05) };
  const meshOf = (layer: SlabLayer): WallMesh =>
    (layer.startsWith('top') ? top : bottom)?.[layer.endsWith('X') ? 0 : 1] ?? none;
  const links = pitchedIn(written.links ?? '');
  const bars: SlabBars = {
    form: 'slab',
    axisDistance: byLayer((layer) => meshOf(layer).axisDistance),
    meshAt: (_, layer) => meshOf(layer),
    links: links && { ...links, covers: () => true },
    ringsAt: () => undefined,
  };
  return {
    trials: [{ demand: withoutTraces(demand, bars, context), bars }],
    laid: laidIn(bottom, top),
    ...(links && { unread: RINGS_UNWRITTEN }),
  };
}

export function writtenPad(
  written: WrittenBars,
  demand: PadDemand,
  turned: boolean,
  context: DesignContext,
): Given<PadDemand, PadBars> | Lacking {
  const [bottom, top] = [written.bottom, written.top].map((words) => faceOf(words, turned, true, context));
  if (!bottom || (written.top && !top)) return { lacking: 'a pad needs a bottom mesh such as H16@150' };
  return {
    trials: [{ demand, bars: { form: 'pad', bottom, top } }],
    laid: laidIn(bottom, top),
    ...(written.links && { unread: RINGS_UNWRITTEN }),
  };
}

export function writtenWall(
  written: WrittenBars,
  demand: WallDemand,
  context: DesignContext,
): Given<WallDemand, WallBars> | Lacking {
  const [level, upright, links] = [written.horizontal, written.vertical, written.links].map((words) =>
    pitchedIn(words ?? ''),
  );
  if (!level || !upright) return { lacking: 'a wall needs vertical and horizontal bars such as H12@200' };
  const [horizontal, vertical] = stacked(level, upright, (diameter) => context.cover(diameter));
  const at = () => ({ vertical, horizontal, linked: links !== undefined });
  return {
    trials: [{ demand, bars: { form: 'wall', curtains: written.curtains ?? 2, links, at } }],
    laid: laidIn([horizontal, vertical]),
  };
}
