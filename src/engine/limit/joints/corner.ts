// The mortar where panels meet at right angles. Corbels turn each panel's shear into a thrust at its U-bar, and the
// square that the loops enclose passes that on (after Herfelt 2017, 4.5). docs/methods/limit-analysis.md derives its equations.
import { combine, type Linear, minus, NOTHING, type Term, times, total } from '../cone/linear.js';
import { atMost, type Condition, triaxialConcrete, yieldingAs } from '../criteria.js';
import type { JointCore } from '../model.js';
import { faceConditions, tieForce } from './interface.js';
import type { Face, Inner, JointSection, Station } from './station.js';

interface Leg {
  readonly face: Face;
  /** It lies along the section's first or second axis, on this side. */
  readonly axis: number;
  readonly side: number;
  /** Of its U-bar, along the joint. */
  readonly at: number;
}

interface Corbel {
  readonly leg: Leg;
  /** It pushes this way along the joint, and lies behind its U-bar. */
  readonly sense: number;
  readonly length: number;
  readonly force: Linear;
}

const TINY = 1e-6;

function legsOf(faces: readonly Face[], offset: number): Leg[] {
  return faces.map((face, i) => {
    const axis = Math.abs(face.direction[0]) > Math.SQRT1_2 ? 0 : 1;
    return { face, axis, side: Math.sign(face.direction[axis]), at: (offset * i) / (faces.length - 1) };
  });
}

/** The force in the mortar's square from each U-bar to the next: compression, which each leg's shear adds to. */
function thrusts(legs: readonly Leg[], spacing: number, first: Linear): Linear[] {
  const all = [first];
  for (const { face } of legs.slice(1)) all.push(combine([1, all[all.length - 1]], [-spacing, face.shear]));
  return all;
}

/** What a leg's direct force does: a pull passes to the opposite leg's loop by a strut, and a push goes straight on. */
function directForces(section: JointSection, core: JointCore, offset: number, legs: readonly Leg[], inner: Inner) {
  const { spacing: s, overlap: o, fc, lockingBar = 0 } = core;
  const size = fc * section.thickness;
  const lap = Math.max(Math.min(offset, s - offset), o);
  const conditions: Condition[] = [];
  const axes = [0, 1].map((axis) => {
    const own = legs.filter((leg) => leg.axis === axis);
    const isLapped = own.length > 1;
    const [pull, push] = [isLapped && lockingBar === 0 ? NOTHING : inner(size), inner(size)];
    conditions.push(atMost(0, pull, size), atMost(0, push, size));
    for (const { face } of own)
      conditions.push(atMost(face.normal, pull, size, 'locking-bar'), atMost(times(-1, face.normal), push, size));
    const lapped = isLapped ? pull : NOTHING;
    const strut = times((s / o ** 2) * (lap / o + o / lap), lapped);
    return {
      pull,
      strut,
      thrust: times((s * lap) / o, lapped),
      across: combine([1 / section.thickness, push], [1, strut]),
    };
  });
  conditions.push(atMost(total(axes.map(({ thrust }) => thrust)), lockingBar, fc * o * o, 'locking-bar'));
  return { axes, conditions };
}

export function cornerConditions(
  section: JointSection,
  core: JointCore,
  offset: number,
  { faces, ties }: Station,
  inner: Inner,
): Condition[] {
  const { spacing: s, overlap: o, fc } = core;
  const width = Math.max(core.width, section.thickness);
  const size = fc * o * o;
  const wrapped = (x: number): number => ((x % s) + s) % s;
  const legs = legsOf(faces, offset);
  const { axes, conditions } = directForces(section, core, offset, legs, inner);

  const corbels = legs.flatMap((leg) => {
    const own = [1, -1].flatMap((sense) => {
      const gaps = legs.map((other) => wrapped(sense * (leg.at - other.at))).filter((gap) => gap > TINY);
      const lengths = [s / 2, ...(gaps.length > 0 ? [Math.min(...gaps) / 2] : [])];
      return lengths.map((length) => ({ leg, sense, length }));
    });
    const others = own.slice(1).map((corbel): Corbel => ({ ...corbel, force: inner(size) }));
    const rest = combine([-s, leg.face.shear], ...others.map(({ sense, force }): Term => [-sense, force]));
    const all = [{ ...own[0], force: rest }, ...others];

    const { force: tie, limits } = tieForce(section, ties, inner);
    const anchoring = all.map(({ length, force }): Term => [(width + o) / (2 * length * s), force]);
    conditions.push(...limits, ...faceConditions(section, leg.face, tie));
    conditions.push(atMost(combine([1, axes[leg.axis].pull], ...anchoring), tie, fc * section.thickness, 'core'));
    return all;
  });
  const boxes = thrusts(legs, s, inner(size));
  conditions.push(...[...corbels.map(({ force }) => force), ...boxes].map((force) => atMost(0, force, size)));

  // Every part is in compression, so the worst state of a stretch is where all that reach it overlap.
  const cuts = [s, ...corbels.flatMap(({ leg, sense, length }) => [leg.at, wrapped(leg.at - sense * length)])];
  cuts.sort((a, b) => a - b);
  for (const [i, end] of cuts.entries()) {
    if (i === 0 || end - cuts[i - 1] < TINY) continue;
    const x = (cuts[i - 1] + end) / 2;
    const here = corbels.filter(({ leg, sense, length }) => wrapped(sense * (leg.at - x)) < length);
    const box = boxes[legs.findLastIndex(({ at }) => at < x)];
    const along = combine(
      [1 / o ** 2, total([box, ...here.map(({ force }) => force)])],
      [1, total(axes.map(({ strut }) => strut))],
    );
    const [[y, xy], [z, zx]] = axes.map(({ across }, axis) => {
      const own = here.filter(({ leg }) => leg.axis === axis);
      return [
        combine([-1, across], ...own.map(({ length, force }): Term => [-1 / length ** 2, force])),
        combine(...own.map(({ leg, sense, length, force }): Term => [(sense * leg.side) / (length * o), force])),
      ];
    });
    // No tension can arise, and confinement is not counted on: only crushing is left to check.
    conditions.push(yieldingAs('core', triaxialConcrete([minus(0, along), y, z, xy, zx], { fc, ft: fc, k: 0 })));
  }
  return conditions;
}
