// The bars that are drawn in a pile cap, as the ties and the web of its truss.
import { groupBy } from '../../geometry/groups.js';
import { lengthOf, overlap } from '../../geometry/intervals.js';
import { boundsOf, chords } from '../../geometry/polygon.js';
import { cross2, distance, distance2, dot2, subtract2, unit2, type Vec3 } from '../../geometry/vector.js';
import { barArea, spacingLabel } from '../bars.js';
import { limitsCheck } from '../beam/limits.js';
import type { CapDemand } from '../cap-demands.js';
import type { DesignContext } from '../context.js';
import { type CapBars, capCore, capCover, type DrawnTies } from '../pile/design-cap.js';
import { bandOf, type DrawnTie, tiedPairs } from '../strut-and-tie/cap-truss.js';
import { crossingsOf, distinct, type LocalBar, OFF_ROUND, runsAlong, totalArea } from './crossings.js';
import { barsLabel, type Given, type Lacking } from './given.js';

/** A bar within 5° of a tie runs along it. */
const ALIGNED = Math.cos((5 * Math.PI) / 180);
/** Of the depth above the piles: the part that holds ties. */
const TIE_ZONE = 1 / 4;
/** In diameters: the bend and the straight that make a hook. */
const HOOK = 7;
/** m: the depth of one layer, and what may lie between two of a tie besides a diameter. */
const [LAYER, NEXT_LAYER] = [0.004, 0.025];

/** Along a tie from its first pile, across it, and from the face that it lies at. */
function seenAlong(bar: LocalBar, demand: CapDemand, [first, second]: readonly [number, number], side: number) {
  const { piles, thickness, height } = demand;
  const way = unit2(subtract2(piles[second], piles[first]));
  const points = bar.points.map(([x, y, z]): Vec3 => {
    const arm = subtract2([x, y], piles[first]);
    return [dot2(arm, way), cross2(way, arm), side < 0 ? z - thickness / 2 + height : thickness / 2 - z];
  });
  return { ...bar, points };
}

/** Those that pass over both piles, from the heaviest layer inwards: a light mat under a tie is no part of it. */
function tieOf(bars: readonly LocalBar[], demand: CapDemand, pair: [number, number], side: number, cover: number) {
  const { piles, pileSize, height } = demand;
  const length = distance2(piles[pair[0]], piles[pair[1]]);
  const seen = bars.map((bar) => seenAlong(bar, demand, pair, side));
  const runs = runsAlong(seen, 0, ALIGNED).filter(({ from, to }) => from[0] < 0 && to[0] > length);
  const within = distinct(crossingsOf(runs, 0, length / 2)).filter(({ at: [, across, level] }) => {
    const band = bandOf({ ...demand, cover, tieLevel: level }, pair);
    return level > 0 && level < TIE_ZONE * height + cover && Math.abs(across) < band / 2 + OFF_ROUND;
  });
  if (within.length === 0) return undefined;
  const layers = [...groupBy(within, ({ at }) => Math.round((at[2] + OFF_ROUND) / LAYER))].sort(([a], [b]) => a - b);
  const heaviest = layers.reduce((a, b) => (totalArea(b[1]) > 1.001 * totalArea(a[1]) ? b : a));
  const own = [...heaviest[1]];
  for (const [, layer] of layers.slice(layers.indexOf(heaviest) + 1))
    if (layer[0].at[2] - own[own.length - 1].at[2] < 2 * layer[0].diameter + NEXT_LAYER) own.push(...layer);
  const diameter = Math.max(...own.map((bar) => bar.diameter));
  const places = heaviest[1].map(({ at }) => at[1]).sort((a, b) => a - b);
  const gaps = places.slice(1).map((place, i) => (place - places[i] - diameter) / 2);
  const endAt = (sense: number): DrawnTie['ends'][number] => {
    const ends = own.map(({ bar, behind, ahead, diameter: size }) => {
      const reach = Math.max(...bar.points.map(([x]) => sense * (x - length / 2)));
      const isHooked = (sense < 0 ? behind : ahead) - reach > (HOOK - 2) * size;
      return { isHooked, beyond: reach + (isHooked ? size / 2 : 0) - length / 2 - pileSize / 2 };
    });
    const beyond = Math.min(...ends.map((end) => end.beyond));
    return { end: ends.every(({ isHooked }) => isHooked) ? 'hook' : 'straight', beyond };
  };
  const area = totalArea(own);
  return {
    bars: { count: area / barArea(diameter), diameter, clearance: Math.max(0, Math.min(cover, ...gaps)) },
    ends: [endAt(-1), endAt(1)] as const,
    level: own.reduce((sum, { at, area: share }) => sum + (at[2] * share) / area, 0),
    label: barsLabel(own),
  };
}

/** The steel along each axis, over the concrete that the struts pass through. */
function webOf(bars: readonly LocalBar[], demand: CapDemand, tieLevel: number, context: DesignContext): Vec3 {
  const core = capCore(demand, tieLevel, context);
  const volume = core.reduce((product, [low, high]) => product * (high - low), 1);
  const [x, y, z] = ([0, 1, 2] as const).map((axis) =>
    runsAlong(bars, axis, ALIGNED)
      .filter(({ from }) => core.every(([low, high], k) => k === axis || (from[k] > low && from[k] < high)))
      .reduce((sum, { from, to, bar }) => {
        const share = Math.max(0, overlap([from[axis], to[axis]], core[axis])) / (to[axis] - from[axis]);
        return sum + (share * distance(from, to) * barArea(bar.diameter)) / volume;
      }, 0),
  );
  return volume > 0 ? [x, y, z] : [0, 0, 0];
}

/** Across the middle of the cap, near its underside. */
function matLimits(bars: readonly LocalBar[], { outline, thickness, height }: CapDemand, context: DesignContext) {
  const { code, strengths } = context;
  const { min, max } = boundsOf(outline.outline);
  const clause = code.detailing.minimumTensionClause ?? code.slabs.detailingClause;
  const limit = code.detailing.minimumTensionRatio(strengths) * (height - capCover(context));
  return ([0, 1] as const).map((axis) => {
    const middle = (min[axis] + max[axis]) / 2 + OFF_ROUND;
    const across = axis === 0 ? chords(outline, [middle, 0], [0, 1]) : chords(outline, [0, middle], [1, 0]);
    const low = crossingsOf(runsAlong(bars, axis, ALIGNED), axis, middle).filter(
      ({ at }) => at[2] - thickness / 2 + height < TIE_ZONE * height + capCover(context),
    );
    const value = totalArea(distinct(low)) / across.reduce((sum, chord) => sum + lengthOf(chord), 0);
    const subject = `the bottom steel along ${'xy'[axis]}`;
    return { limit: { clause, symbol: 'As', subject, value, bound: 'least', limit, unit: 'm²/m' } as const, low };
  });
}

/** The lowest layer's bars, at their usual pitch. */
function matLabel(low: ReturnType<typeof crossingsOf>, axis: number): string | [] {
  const lowest = Math.min(...low.map(({ at }) => at[2]));
  const layer = low.filter(({ at }) => at[2] < lowest + LAYER).sort((a, b) => a.at[1 - axis] - b.at[1 - axis]);
  const gaps = layer.slice(1).map(({ at }, i) => at[1 - axis] - layer[i].at[1 - axis]);
  return gaps.length > 0 ? spacingLabel(layer[0].diameter, gaps.sort((a, b) => a - b)[gaps.length >> 1]) : [];
}

/** `drawn` are in the cap's own axes. */
export function drawnCap(
  drawn: readonly LocalBar[],
  demand: CapDemand,
  context: DesignContext,
): Given<CapDemand, CapBars> | Lacking {
  const [x, y] = demand.centre;
  const bars = drawn.map((bar) => ({ ...bar, points: bar.points.map((at): Vec3 => [at[0] - x, at[1] - y, at[2]]) }));
  const tiesAt = (side: number): (DrawnTies & { label: string }) | undefined => {
    const pairs = tiedPairs(demand.piles);
    const ties = pairs.flatMap((pair) => tieOf(bars, demand, pair, side, capCover(context)) ?? []);
    if (ties.length < pairs.length) return undefined;
    const { label } = ties.reduce((a, b) =>
      b.bars.count * b.bars.diameter ** 2 > 1.001 * a.bars.count * a.bars.diameter ** 2 ? b : a,
    );
    return { ties, level: Math.max(...ties.map(({ level }) => level)), label };
  };
  const [bottom, top] = [tiesAt(-1), demand.pulled && tiesAt(1)];
  if (!bottom) return { lacking: 'no bars run over each pair of its piles, as the ties of its truss' };
  const web = webOf(bars, demand, bottom.level, context);
  const mats = matLimits(bars, demand, context);
  const limits = mats.map(({ limit }) => limit);
  const meshes = [...new Set(mats.flatMap(({ low }, axis) => matLabel(low, axis)))];
  const least = Math.min(...web);
  return {
    trials: [{ demand, bars: { form: 'cap', bottom, top, web } }],
    checks: [limitsCheck('detailing', limits[0].clause, 'across the cap', limits, [])],
    summary: [
      `${bottom.label} between the piles`,
      ...(top ? [`${top.label} above them at the top`] : []),
      ...(meshes.length > 0 ? [`${meshes.join(' × ')} bottom`] : []),
      ...(least > 5e-4 ? [`${Number((100 * least).toFixed(2))}% in each of three directions`] : []),
    ].join(', '),
  };
}
