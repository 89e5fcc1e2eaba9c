// A designed member as the fire rules see it. With no bars yet, it says what the rules will ask of them.
import { averageAxisDistance } from '../../codes/fire-rating.js';
import type { FireBeam, FireColumn, FireMember, FireSlab, FireWall } from '../../codes/fire-rules.js';
import { area, boundsOf, edgesOf, nearestOnSegment } from '../../geometry/polygon.js';
import { distance2, subtract2, type Vec2 } from '../../geometry/vector.js';
import { barArea, steelPerMetre } from '../bars.js';
import { outlineOf } from '../beam/outline.js';
import type { BeamDemand, BeamSpan, ColumnDemand, ColumnLift, SlabDemand, WallDemand } from '../demands.js';
import type { BeamBars, BeamFace, ColumnBars, RibbedBars, SlabBars, WallBars } from '../member-bars.js';
import { throughSteel } from '../slab/through-steel.js';

/** One for each span or storey, or why the tables do not fit. */
export type Rated = readonly FireMember[] | string;

interface FireSituation {
  readonly loadLevel: number;
  readonly separating: boolean;
  /** That a column with no bars yet will be given. */
  readonly columnBars: number;
}

/** Of the sagging moment. With less over its supports, a span is taken as simply supported. */
const CONTINUOUS = 0.5;

function isContinuous({ quasiPermanent: { forces } }: BeamSpan): boolean {
  const moments = forces.map(({ moment }) => moment);
  const hogging = -Math.min(moments[0], moments[moments.length - 1]);
  return hogging > 0 && hogging >= CONTINUOUS * Math.max(...moments);
}

function meanDistance({ rows, axisDistance: side }: BeamFace, width: number): number {
  const bars = rows.flatMap(({ count, depth }) =>
    Array.from({ length: count }, (_, k) => {
      const inwards = count > 1 ? (Math.min(k, count - 1 - k) * (width - 2 * side)) / (count - 1) : 0;
      return { area: 1, distance: Math.min(depth, side + Math.max(0, inwards)) };
    }),
  );
  return bars.length > 0 ? averageAxisDistance(bars) : 0;
}

export function beamInFire({ section, spans }: BeamDemand, bars?: BeamBars): Rated {
  if (section.holes.length > 0) return 'The tables do not cover a hollow beam.';
  const { shearWidth: width, height: depth, area } = outlineOf(section);
  return spans.flatMap((span, i): FireBeam[] => {
    const cage = bars?.spans[i];
    if (bars && !cage) return [];
    const isCovered = span.flange ? span.flange.belowTop < 0.01 : span.heldSideways;
    const faces = cage ? [cage.bottom, ...(isCovered ? [] : [cage.top])] : [];
    const axisDistance = cage ? Math.min(...faces.map((face) => meanDistance(face, width))) : 0;
    const cornerDistance = cage && cage.bottom.rows.length > 1 ? undefined : (cage?.bottom.axisDistance ?? 0);
    const bare = isCovered ? undefined : { depth, area };
    return [{ kind: 'beam', width, continuous: isContinuous(span), axisDistance, cornerDistance, bare }];
  });
}

/** The lasting load stands for that in the fire. */
function eccentricityOf({ service, ultimate }: ColumnLift): number {
  const loads = service
    ? [...service('most-stretched'), ...service('others')].map(({ quasiPermanent }) => quasiPermanent)
    : ultimate.map(({ axial, moment }) => ({ axial, moment: [moment.x.peak, moment.y.peak] }));
  return Math.max(...loads.map(({ axial, moment }) => (axial < 0 ? Math.hypot(...moment) / -axial : Infinity)));
}

/** A face has bars along it when one lies between its corner bars. */
function liesOnAllFaces(at: readonly Vec2[]): boolean {
  const { min, max } = boundsOf(at);
  return [0, 1].every((k) =>
    [min, max].every((end) => at.filter((bar) => Math.abs(bar[k] - end[k]) < 0.02).length > 2),
  );
}

export function columnInFire({ section, lifts }: ColumnDemand, situation: FireSituation, bars?: ColumnBars): Rated {
  const { min, max } = boundsOf(section.outline);
  const [width, depth] = [...subtract2(max, min)].sort((a, b) => a - b);
  const filled = area(section) / (width * depth);
  const isRound = depth < 1.02 * width && filled > 0.76 && filled < 0.84;
  if (section.holes.length > 0 || !(isRound || filled > 0.95))
    return 'The tables cover only solid columns that are rectangular or round.';
  const toFace = (bar: Vec2): number =>
    Math.min(...edgesOf(section.outline).map(([a, b]) => distance2(bar, nearestOnSegment(a, b, bar))));
  return lifts.map((lift, i): FireColumn => {
    const own = bars?.lifts[i];
    const steel = own?.at.map((bar, k) => ({
      area: barArea(own.diameters?.[k] ?? own.diameter),
      distance: toFace(bar),
    }));
    const { x, y } = lift.restraint;
    return {
      kind: 'column',
      width,
      depth,
      axisDistance: steel?.length ? averageAxisDistance(steel) : 0,
      bars: steel?.length ?? situation.columnBars,
      barsOnAllFaces: !own || isRound || liesOnAllFaces(own.at),
      steelRatio: (steel ?? []).reduce((sum, bar) => sum + bar.area, 0) / area(section),
      clearLength: Math.max(x.clearLength, y.clearLength),
      braced: x.braced && y.braced,
      effectiveLength: x.effectiveLength && y.effectiveLength && Math.max(x.effectiveLength, y.effectiveLength),
      eccentricity: eccentricityOf(lift),
      loadLevel: situation.loadLevel,
    };
  });
}

export function wallInFire({ thickness, vertical }: WallDemand, situation: FireSituation, bars?: WallBars): Rated {
  const effectiveHeight = vertical.reduce((most, { restraint: own }) => {
    return own ? Math.max(most, own.effectiveLength ?? own.clearLength * (own.braced ? 1 : 2)) : most;
  }, 0);
  const places = new Set(vertical.map(({ at }) => at));
  const nearest = [...places].reduce(
    (least, at) => Math.min(least, bars?.at(at, 'vertical').vertical.axisDistance ?? 0),
    thickness / 2,
  );
  const { loadLevel, separating } = situation;
  const axisDistance = bars?.curtains === 1 ? thickness / 2 : nearest;
  const wall: FireWall = { kind: 'wall', thickness, effectiveHeight, axisDistance, loadLevel, separating };
  return [wall];
}

function supportOf(demand: SlabDemand): FireSlab['support'] {
  if (demand.punching.some(({ tensionFace, withBeam }) => tensionFace === 'top' && !withBeam)) return 'flat';
  const { sags = [] } = demand;
  const isHeld = sags.every(
    ({ cantilever, field, support }) =>
      cantilever || (support && support.quasiPermanent >= CONTINUOUS * (field?.quasiPermanent ?? 0)),
  );
  return sags.length > 0 && isHeld ? 'continuous' : 'simple';
}

export function slabInFire(demand: SlabDemand, given?: SlabBars | RibbedBars): Rated {
  const { thickness, ribs } = demand;
  const bars = given?.form === 'ribbed' ? given.ribs : given;
  const support = supportOf(demand);
  const through =
    bars && support === 'flat' ? throughSteel(demand, (at, layer) => steelPerMetre(bars.meshAt(at, layer))) : [];
  const continuousTop = Math.min(1, ...through.map(({ top, wholeTop }) => top / wholeTop));
  const slab = { kind: 'slab', thickness, support, continuousTop } as const;
  const layers = [bars?.axisDistance.bottomX ?? 0, bars?.axisDistance.bottomY ?? 0];
  if (!ribs) return [{ ...slab, axisDistance: Math.min(...layers) }];
  const { topping, tees } = ribs.layout;
  const axisDistance = Math.min(...layers.filter((_, k) => tees[k]));
  const inTopping = given?.form === 'ribbed' ? given.topping.axisDistance : topping / 2;
  // The cover of a rib is alike below and at its sides.
  const alike = {
    topping,
    toppingAxisDistance: Math.min(inTopping, topping - inTopping),
    cornerDistance: axisDistance,
  };
  return tees.flatMap((tee) =>
    tee ? { ...slab, axisDistance, ribs: { ...tee, ...alike, twoWay: tees.every(Boolean) } } : [],
  );
}
