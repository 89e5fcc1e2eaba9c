// A base on rock, with a row of bolts along each edge. A row pulls only as much as keeps part of the base pressed.
import { type BaseLoad, forceStep, groundStep, isStrip, loadSteps, type Resisted } from '../../codes/en1997/base.js';
import { boltedBase, boltShares } from '../../codes/en1997/rock.js';
import { addScaled2, type Vec2 } from '../../geometry/vector.js';
import type { DesignContext } from '../context.js';
import type { Base, PadLoading, PointLoad } from '../footing-demands.js';
import { loadOf } from './base-load.js';

export interface Bolting {
  /** N for each metre of an edge. */
  readonly resistance: number;
  readonly inset: number;
  readonly crushing: number;
  readonly friction: number;
  /** Of the base's stability. At 1 the bolts also press it on the rock for friction. */
  readonly mostShare: number;
}

/** Of a net pull: what is left pressing on the rock. */
const TOUCH = 1e-3;

/** Undefined unless the settings give bolts, and the rows fit. */
export function boltsOf(
  { size, continuous }: Pick<Base, 'size' | 'continuous'>,
  { settings, laws }: DesignContext,
): Bolting | undefined {
  const { soil, boltResistance, boltInset, boltShare, designResistance, friction } = settings.ground;
  const narrowest = continuous ? size[0] : Math.min(...size);
  if (soil !== 'rock' || boltResistance === 0 || 2 * boltInset >= narrowest) return undefined;
  const crushing = Math.min(designResistance, laws.concrete.strength);
  return { resistance: boltResistance, inset: boltInset, crushing, friction, mostShare: boltShare };
}

const swapped = ([x, y]: Vec2): Vec2 => [y, x];
const turned = (load: BaseLoad): BaseLoad => ({
  ...load,
  width: load.length,
  length: load.width,
  horizontal: swapped(load.horizontal),
  eccentricity: swapped(load.eccentricity),
});

/** The row at one edge across x or y. */
function rowOf({ size }: Base, inset: number, axis: number, side: number, force: number): PointLoad {
  const at: Vec2 = [side * (size[axis] / 2 - inset), 0];
  const spread: Vec2 = [0, size[1 - axis]];
  return { at: axis === 0 ? at : swapped(at), spread: axis === 0 ? spread : swapped(spread), force, moment: [0, 0] };
}

const withPulls = (loading: PadLoading, pulls: readonly PointLoad[]): PadLoading => ({
  ...loading,
  force: pulls.reduce((sum, { force }) => sum + force, loading.force),
  moment: pulls.reduce((sum, { at, force }) => addScaled2(sum, at, force), loading.moment),
  loads: [...(loading.loads ?? []), ...pulls],
});

interface Held {
  /** With the pulls among its loads. */
  readonly loading: PadLoading;
  /** N/m: what all rows pull alike, and what the worst adds against tipping. */
  readonly even: number;
  readonly tipping: number;
  readonly isClamped: boolean;
}

/** All rows share a net pull alike, and the one at the edge that would lift adds what keeps `share` of the base pressed. */
export function heldByBolts(base: Base, loading: PadLoading, bolts: Bolting, share?: number): Held {
  const axes = base.continuous ? [0] : [0, 1];
  const edges = axes.reduce((sum, axis) => sum + 2 * base.size[1 - axis], 0);
  const pulledAlike = (own: PadLoading, force: number): PadLoading => {
    const rowsOf = (axis: number) =>
      [-1, 1].map((side) => rowOf(base, bolts.inset, axis, side, (force * base.size[1 - axis]) / edges));
    return force > 0 ? withPulls(own, axes.flatMap(rowsOf)) : own;
  };
  const lifting = loading.force > 0 ? 0 : Math.max(-(1 + TOUCH) * loading.force, 1);
  let [held, tipping] = [pulledAlike(loading, lifting), 0];
  for (const axis of axes) {
    const load = loadOf({ ...base, continuous: false }, held);
    const { force } = boltedBase(axis === 0 ? load : turned(load), bolts.inset, share);
    if (force > 0) held = withPulls(held, [rowOf(base, bolts.inset, axis, -Math.sign(held.moment[axis]), force)]);
    tipping = Math.max(tipping, force / base.size[1 - axis]);
  }
  const pressing = ((1 + TOUCH) * Math.hypot(...(loading.push ?? []))) / bolts.friction;
  const clamping = bolts.mostShare < 1 ? 0 : Math.max(pressing - held.force, 0);
  return { loading: pulledAlike(held, clamping), even: (lifting + clamping) / edges, tipping, isClamped: clamping > 0 };
}

/** By id: the force in the worst row, and the share of the resistance that rests on the bolts. `load` is without them. */
export function boltChecks(load: BaseLoad, { even, tipping }: Held, bolts: Bolting): [string, Resisted][] {
  const ways = isStrip(load) ? [load] : [load, turned(load)];
  const shares = ways.map((way) => boltShares(way, bolts.crushing, bolts.friction));
  const [overturning, sliding] = [Math.max(...shares.map((own) => own.overturning)), shares[0].sliding];
  const { length, lineForce, number, pressure } = groundStep;
  const isLifted = !(load.vertical > 0);
  const inputs = [
    ...(isLifted ? [forceStep(load)('Qv', load.vertical, undefined, 'a net pull')] : loadSteps(load)),
    length('c0', bolts.inset, undefined, 'from the edge to the row'),
  ];
  const row: Resisted = {
    clause: 'Handbook N400 7.2.3',
    demand: even + tipping,
    capacity: bolts.resistance,
    unit: 'N/m',
    steps: [
      ...inputs,
      lineForce('Qb', tipping, 'Qv (|ΔB| − 0.4 B) / (0.9 B − c0)', 'to keep a fifth of B pressed'),
      ...(even > 0 ? [lineForce('Qb,all', even, undefined, 'in every row, against a net pull and for friction')] : []),
    ],
  };
  const working = [
    pressure('fg', bolts.crushing, undefined, 'the lower of rock and concrete'),
    number('μ', bolts.friction),
    number('p,overturning', overturning, '1 − (B − Qv / fg) / (2 |ΔB|)'),
    number('p,sliding', sliding, '1 − μ Qv / Qh'),
  ];
  const share: Resisted = {
    clause: 'Handbook N400 7.4.4',
    demand: isLifted ? 1 : Math.max(overturning, sliding),
    capacity: bolts.mostShare,
    unit: '',
    steps: [...inputs, ...(isLifted ? [] : working)],
    ...(isLifted &&
      bolts.mostShare < 1 && { reason: 'Only its bolts hold it down, which needs a ground.boltShare of 1.' }),
  };
  return [
    ['rock-bolts', row],
    ['bolt-share', share],
  ];
}
