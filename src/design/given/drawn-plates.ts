import type { Vec2, Vec3 } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import { barArea, spacingLabel, steelPerMetre } from '../bars.js';
import { isBroken } from '../beam/limits.js';
import type { DesignContext } from '../context.js';
import type { SlabDemand, SlabLayer } from '../demands.js';
import type { SlabBars, Spaced } from '../member-bars.js';
import { byLayer, crossingLayer, LAYERS_OF } from '../slab/layout.js';
import { bondOf, type LocalBar } from './crossings.js';
import { gridOf, legsIn } from './drawn-legs.js';
import { type Counting, isCramped, type Mat, matOf, type Plate, runsIn } from './drawn-mats.js';
import { atDepth, drawnRings } from './drawn-rings.js';
import { closedTiesIn, drawnTies } from './drawn-ties.js';
import { type Given, isDetailing, type Lacking } from './given.js';
import { withShiftedMoments } from './shifted-moments.js';
import { slabEndChecks } from './slab-ends.js';
import { withoutTraces } from './trace-moments.js';
import { atWeakSpots } from './weak-spots.js';

/** A cage has bars both ways over this share of the plate. */
export const CAGED = 0.7;
export const AXES = [0, 1] as const;
export const NO_MAT = { lacking: 'bars along both of its axes do not cover most of it' };

export const LINKS_UNREAD = {
  ids: ['shear', 'punching'],
  spoils: 'fail',
  reason:
    'It needs links, and some that are drawn in it are not counted: they slope, or are not hooked round its bars.',
} as const;

export const weaker = <Mesh extends Spaced>(a: Mesh, b: Mesh): Mesh => (steelPerMetre(b) < steelPerMetre(a) ? b : a);

export const usualLabel = ({ usual, coverage }: Mat): string =>
  spacingLabel(usual.diameter, usual.spacing) + (coverage > 0 && coverage <= CAGED ? ' in places' : '');

export type Mats = Record<SlabLayer, Mat>;

export function levelMats(bars: readonly LocalBar[], plate: Plate, context: DesignContext): Mats | undefined {
  if (!plate.readAs) return matsOf(bars, plate, context);
  const { place, isCrossed } = plate.readAs;
  const moved = bars.map((bar) => ({ ...bar, points: bar.points.map(([x, y, z]): Vec3 => [...place([x, y]), z]) }));
  const mats = matsOf(moved, plate.readAs.plate, context);
  return (
    mats &&
    byLayer((layer): Mat => {
      const mat = mats[isCrossed ? crossingLayer(layer) : layer];
      return {
        ...mat,
        at: (at, counting) => mat.at(place(at), counting),
        passing: (at, face, length) => mat.passing(place(at), place(face), length),
        weakBetween: (from, to, sideways) => mat.weakBetween(place(from), place(to), sideways),
      };
    })
  );
}

function matsOf(bars: readonly LocalBar[], plate: Plate, context: DesignContext): Mats | undefined {
  const depth = plate.thickness;
  const bond = bondOf(context, depth, (at) => at[2] + depth / 2);
  const runs = AXES.map((axis) => runsIn(bars, plate, axis));
  const mats = byLayer((layer) => {
    const axis = layer.endsWith('X') ? 0 : 1;
    return matOf(runs[axis], plate, axis, layer.startsWith('top') ? 1 : -1, bond, context);
  });
  const isCaged = (x: Mat, y: Mat): boolean => Math.min(x.coverage, y.coverage) > CAGED;
  return isCaged(mats.bottomX, mats.bottomY) || isCaged(mats.topX, mats.topY) ? mats : undefined;
}

/** The rules of detailing need no forces in service, and rings of links are read only where they keep them. */
const forRules = (demand: SlabDemand): SlabDemand => ({
  ...demand,
  sags: [],
  onColumns: demand.punching.length > 0,
  punching: [],
  wallTips: [],
  points: demand.points.map(({ service: _, ...point }) => point),
});

function breaksRules(
  { diameter, spacing }: Spaced,
  thickness: number,
  inner: Vec2,
  { code, strengths }: DesignContext,
): boolean {
  const slab = { strengths, thickness, effectiveDepth: thickness / 2 + Math.min(-inner[0], inner[1]) };
  return code.slabs.linkLimits(slab, { area: barArea(diameter), spacing }).some(isBroken);
}

export function drawnSlab(
  bars: readonly LocalBar[],
  plate: Plate,
  demand: SlabDemand,
  context: DesignContext,
): Given<SlabDemand, SlabBars> | Lacking {
  const mats = levelMats(bars, plate, context);
  if (!mats) return NO_MAT;
  const { thickness } = plate;
  const insets = (face: 'bottom' | 'top'): number[] => LAYERS_OF[face].map((layer) => mats[layer].axisDistance);
  const inner = [Math.max(...insets('bottom')) - thickness / 2, thickness / 2 - Math.max(...insets('top'))] as const;
  const legs = legsIn(bars, plate, inner, context);
  const ties = closedTiesIn(bars, thickness);
  const sheared = demand.points.flatMap(({ at, shear }) => (shear ? [at] : []));
  const grid = gridOf(legs, plate, sheared, (own) => !breaksRules(own, thickness, inner, context));
  // The closed ties of torsion strips may look like a sparse grid of links, whose rules they were never meant to meet.
  const areStripTies =
    grid && ties.length > 0 && context.code.punching.strips && breaksRules(grid, thickness, inner, context);
  const others = (): LocalBar[] => bars.filter((bar) => !ties.includes(bar));
  const links = areStripTies ? gridOf(legsIn(others(), plate, inner, context), plate, sheared) : grid;
  const ringsAt: SlabBars['ringsAt'] = (centre, site) => {
    const takesLinks = legs.all.length > 0 && thickness > context.code.detailing.thinnestSlabWithLinks - 1e-6;
    // Where the concrete is enough, links could only lower its share.
    if (!takesLinks || !site?.needsLinks()) return undefined;
    const [x, y] = insets(site.face);
    return drawnRings(legs, centre, atDepth(site, thickness - (x + y) / 2));
  };
  const trial = (counting: Counting) => {
    const meshes = byLayer((layer) => remembered((place: Vec2) => mats[layer].at(place, counting)));
    const own: SlabBars = {
      form: 'slab',
      // The rules of detailing are the other trial's.
      chosen: counting === 'anchored',
      axisDistance: byLayer((layer) => mats[layer].axisDistance),
      meshAt: (place, layer) => meshes[layer](place),
      links,
      ringsAt,
      tiesAt: (_, arms) => drawnTies(ties, arms),
    };
    const loaded = counting === 'drawn' ? forRules(demand) : withShiftedMoments(demand, plate.polygon, own, context);
    return {
      demand: withoutTraces(loaded, own, context, (at) => isCramped(plate, at)),
      bars: own,
      keeps: (id: string) => isDetailing(id) === (counting === 'drawn'),
    };
  };
  const label = (x: Mat, y: Mat): string => [...new Set([x, y].map(usualLabel))].join(' × ');
  const summary = `${label(mats.bottomX, mats.bottomY)} bottom, ${label(mats.topX, mats.topY)} top`;
  const anchored = trial('anchored');
  const between = atWeakSpots({ demand, plate, mats, bars: anchored.bars }, context);
  return {
    trials: [trial('drawn'), anchored, ...between],
    checks: slabEndChecks({ mats, polygon: plate.polygon, links }, demand, context),
    summary,
    anchoredBars: anchored.bars,
    ...(legs.someUnread && { unread: LINKS_UNREAD }),
  };
}
