// The rings of punching links that drawn legs make round a column or a wall's tip.
import { pathsOf } from '../../geometry/curves.js';
import { mergeIntervals, middleOf } from '../../geometry/intervals.js';
import { nearestOnSegment } from '../../geometry/polygon.js';
import { distance2, dot2, subtract2, type Vec2 } from '../../geometry/vector.js';
import type { PunchingRings, Ringed } from '../member-bars.js';
import { fewestLegs, ringDistance } from '../slab/punching-head.js';
import { RING_STEP, widestRingSpacing } from '../slab/punching-resistance.js';
import { RINGS } from '../slab/punching-target.js';
import type { Leg, Legs } from './drawn-legs.js';

/** m. A leg may stray this far, along a ring or out of the first. */
const SLACK = 0.01;
/** In effective depths: a leg nearer to the face than the first is missed by the crack, and the second parts two rings. */
const [NEAREST, APART] = [0.3, 0.1];
/** Radians. */
const CHORD_TURN = Math.PI / 24;

/** m. */
const ROUNDING = 1e-9;

/** Whether a point is further than `reach` from the box round a segment. */
function isBeyond(from: Vec2, to: Vec2, at: Vec2, reach: number): boolean {
  const x = Math.max(0, Math.min(from[0], to[0]) - at[0], at[0] - Math.max(from[0], to[0]));
  const y = Math.max(0, Math.min(from[1], to[1]) - at[1], at[1] - Math.max(from[1], to[1]));
  return x * x + y * y > reach * reach;
}

/** The legs within `band` of the line of a ring: how far along it each is, and how far outside it. */
function placedOn(legs: readonly Leg[], head: Ringed, distance: number, band: number) {
  const sides = pathsOf(head.stresses.curveAt?.(distance) ?? [], CHORD_TURN).flatMap((path) =>
    path.slice(1).map((to, i) => [path[i], to]),
  );
  const passed = [0];
  for (const [i, [from, to]] of sides.entries()) passed.push(passed[i] + distance2(from, to));
  const placed: { along: number; out: number }[] = [];
  // A thick raft has tens of thousands of legs within reach, so only the sides that may be the nearest are measured.
  for (const { at } of legs) {
    let [nearest, least] = [-1, band + ROUNDING];
    for (let i = 0; i < sides.length; i++) {
      if (isBeyond(sides[i][0], sides[i][1], at, least + ROUNDING)) continue;
      const gap = distance2(nearestOnSegment(sides[i][0], sides[i][1], at), at);
      if (!(gap < least)) continue;
      nearest = i;
      least = gap;
    }
    if (nearest < 0) continue;
    const foot = nearestOnSegment(sides[nearest][0], sides[nearest][1], at);
    const out = dot2(subtract2(at, foot), foot) < 0 ? -least : least;
    if (out > -band && out <= band) placed.push({ along: passed[nearest] + distance2(sides[nearest][0], foot), out });
  }
  return { placed, length: passed[sides.length] };
}

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/** A ring counts as many legs as it would have if all were as far apart as its widest pair. */
function ringAt(legs: readonly Leg[], head: Ringed, ringSpacing: number, ring: number) {
  const { placed, length } = placedOn(legs, head, ringDistance(head, ringSpacing, ring), ringSpacing / 2);
  const inward = (ringDistance(head, 0, 0) - NEAREST) * head.slab.effectiveDepth;
  const own = ring > 0 ? placed : placed.filter(({ out }) => out < SLACK && out > -inward - SLACK);
  const places = own.map(({ along }) => along).sort((a, b) => a - b);
  const widest = Math.max(...places.map((along, i) => (places[i + 1] ?? places[0] + length) - along));
  const count = own.length > 0 ? Math.min(own.length, Math.floor(length / Math.max(SLACK, widest - SLACK))) : 0;
  return { count, out: median(own.map(({ out }) => out)) };
}

/** Rings from the face outwards, for as long as each has the legs that the rules ask for, and each beyond the control perimeter is as full as those within. */
function ringsOf(legs: readonly Leg[], head: Ringed, diameter: number, ringSpacing: number): PunchingRings | [] {
  const found: ReturnType<typeof ringAt>[] = [];
  const least = (): number => Math.min(...found.map(({ count }) => count));
  for (let ring = 0; ring < RINGS.most; ring++) {
    const next = ringAt(legs, head, ringSpacing, ring);
    const fewest = fewestLegs(head, { diameter, ringSpacing }, ring);
    const isInner = ringDistance(head, ringSpacing, ring) <= head.context.code.punching.controlDistance;
    if (next.count < Math.max(1, fewest, isInner ? 0 : least())) break;
    found.push(next);
  }
  const last = found.at(-1);
  if (!last || found.length < RINGS.fewest) return [];
  const drawnIn = last.out < -SLACK / 5 ? -last.out : 0;
  return { count: found.length, ringSpacing, legs: least(), outerLegs: last.count, diameter, drawnIn };
}

/** From the first row of legs to the second. */
function drawnSpacing(legs: readonly Leg[], head: Ringed): number[] {
  const depth = head.slab.effectiveDepth;
  const { placed } = placedOn(legs, head, ringDistance(head, 0, 0), 2 * depth);
  const rows = mergeIntervals(
    placed.map(({ out }) => [out, out]),
    APART * depth,
  ).map(middleOf);
  return rows.length > 1 ? [Math.round((rows[1] - rows[0]) / RING_STEP) * RING_STEP] : [];
}

/** A slab as it was built may be thinner than that whose rings were drawn. */
export const atDepth = ({ stresses: { curveAt }, slab, context }: Ringed, effectiveDepth: number): Ringed => ({
  stresses: { curveAt: curveAt && ((distance) => curveAt((distance * effectiveDepth) / slab.effectiveDepth)) },
  slab: { ...slab, effectiveDepth },
  context,
});

/** Each way in which the legs make two rings or more all round. */
export function ringReadings(legs: Legs, centre: Vec2, head: Ringed): PunchingRings[] {
  const { stresses, slab, context } = head;
  if (legs.all.length === 0 || !stresses.curveAt) return [];
  const widest = widestRingSpacing(slab.effectiveDepth, context);
  const first = pathsOf(stresses.curveAt(ringDistance(head, 0, 0))).flat();
  const reach = Math.max(0, ...first.flat().map(Math.abs)) + RINGS.most * widest;
  const near = legs.near(centre, reach).map(({ at, diameter }) => ({ at: subtract2(at, centre), diameter }));
  return [...new Set(near.map(({ diameter }) => diameter))].flatMap((diameter) => {
    const own = near.filter((leg) => leg.diameter >= diameter);
    const spacings = [widest, ...drawnSpacing(own, head).filter((spacing) => spacing < widest - 1e-6)];
    return spacings.flatMap((spacing) => ringsOf(own, head, diameter, spacing));
  });
}

export const steelOf = ({ count, legs, diameter }: PunchingRings): number => count * legs * diameter ** 2;

/** The reading that gives most steel. */
export const drawnRings = (legs: Legs, centre: Vec2, head: Ringed): PunchingRings | undefined =>
  ringReadings(legs, centre, head).sort((a, b) => steelOf(b) - steelOf(a))[0];
