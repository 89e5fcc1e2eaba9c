// The forces and moments that a shell's section can carry together (Herfelt 2017, 6.3.3).
import type { Vec2 } from '../../../geometry/vector.js';
import { combine, constant, type Linear, minus, NOTHING, type Term, times } from '../cone/linear.js';
import type { ConeProgram } from '../cone/program.js';
import {
  atMost,
  type Condition,
  concreteShare,
  type PlaneStress,
  planeConcrete,
  planeVonMises,
  vonMisesVector,
} from '../criteria.js';
import type { ReinforcedConcrete, VonMises } from '../model.js';
import { inCone, semidefinite } from './cones.js';
import type { ShellSection, YieldMoments } from './model.js';

/** One corner of a triangle. What the section cannot carry is `NONE`. */
interface SectionPoint {
  readonly forces: PlaneStress;
  readonly moments: PlaneStress;
  readonly conditions: readonly Condition[];
}

interface Carried {
  readonly resultants: PlaneStress;
  readonly conditions: readonly Condition[];
}

const NONE: PlaneStress = [NOTHING, NOTHING, NOTHING];
const WHOLE = constant(1);

const each = (make: (k: number) => Linear): PlaneStress => [make(0), make(1), make(2)];
const unknowns = (program: ConeProgram, size: number): PlaneStress => each(() => program.unknown(size));

/** Bars that take tension only, up to a share of their yield force. */
function barsOf(program: ConeProgram, strengths: Vec2, share: Linear) {
  const forces = strengths.map((strength) => (strength > 0 ? program.unknown(strength) : NOTHING));
  const conditions = strengths.flatMap((strength, k) =>
    strength > 0 ? [atMost(0, forces[k], strength), atMost(forces[k], times(strength, share), strength, 'steel')] : [],
  );
  return { forces, conditions };
}

/** Of stresses, or of the moments of a metal plate. */
function vonMises(program: ConeProgram, strength: number, share: Linear): Carried {
  const resultants = unknowns(program, strength);
  return { resultants, conditions: [inCone(times(strength, share), vonMisesVector(resultants), strength, 'steel')] };
}

/** With a share that is not the whole, the concrete's tensile strength is not counted. */
function membrane(program: ConeProgram, t: number, material: ReinforcedConcrete | VonMises, share: Linear): Carried {
  if (material.kind === 'von-mises') return vonMises(program, material.fy * t, share);
  const { fc, steel, angle } = material;
  const stress = unknowns(program, fc);
  const bars = barsOf(program, steel, share);
  const concrete = concreteShare(stress, [times(1 / t, bars.forces[0]), times(1 / t, bars.forces[1])], angle);
  const [x, y, xy] = concrete;
  const own =
    share === WHOLE
      ? [planeConcrete(concrete, material)]
      : [
          semidefinite(times(-1, x), times(-1, y), xy, fc, 'cracking'),
          semidefinite(combine([fc, share], [1, x]), combine([fc, share], [1, y]), xy, fc, 'crushing'),
        ];
  return { resultants: each((k) => times(t, stress[k])), conditions: [...bars.conditions, ...own] };
}

function johansen(program: ConeProgram, { sagging, hogging }: YieldMoments, share: Linear): Carried {
  const size = Math.max(...sagging, ...hogging);
  if (!(size > 0)) return { resultants: NONE, conditions: [] };
  const moments = unknowns(program, size);
  const face = (capacities: Vec2, sign: number): Condition => {
    const [x, y] = capacities.map((capacity, k) => combine([capacity, share], [-sign, moments[k]]));
    return semidefinite(x, y, moments[2], size, 'steel');
  };
  return { resultants: moments, conditions: [face(sagging, 1), face(hogging, -1)] };
}

function layered(program: ConeProgram, section: Extract<ShellSection, { kind: 'layered' }>): SectionPoint {
  const { thickness, layers, material } = section;
  const parts = Array.from({ length: layers }, (_, i) => {
    const stress = unknowns(program, material.kind === 'concrete' ? material.fc : material.fy);
    const condition =
      material.kind === 'concrete' ? planeConcrete(stress, material) : planeVonMises(stress, material.fy);
    const level = thickness * ((i + 0.5) / layers - 0.5);
    return { level, forces: stress.map((value) => times(thickness / layers, value)), conditions: [condition] };
  });
  if (material.kind === 'concrete') {
    for (const [side, { steel, axisDistance }] of [material.bottom, material.top].entries())
      parts.push({ level: (2 * side - 1) * (thickness / 2 - axisDistance), ...barsOf(program, steel, WHOLE) });
  }
  const summed = (weight: (level: number) => number): PlaneStress =>
    each((k) => combine(...parts.map(({ level, forces }): Term => [weight(level), forces[k] ?? NOTHING])));
  return {
    forces: summed(() => 1),
    moments: summed((level) => -level),
    conditions: parts.flatMap(({ conditions }) => conditions),
  };
}

export function sectionPoint(program: ConeProgram, section: ShellSection): SectionPoint {
  if (section.kind === 'layered') return layered(program, section);
  if (section.kind === 'plate') {
    const { resultants, conditions } = johansen(program, section.moments, WHOLE);
    return { forces: NONE, moments: resultants, conditions };
  }
  const { thickness } = section;
  const inPlane = section.kind === 'combined' ? program.unknown(1) : WHOLE;
  const stretched = membrane(program, thickness, section.material, inPlane);
  if (section.kind === 'membrane')
    return { forces: stretched.resultants, moments: NONE, conditions: stretched.conditions };
  const [{ material }, rest] = [section, inPlane === WHOLE ? WHOLE : minus(1, inPlane)];
  const bent =
    material.kind === 'concrete'
      ? johansen(program, material, rest)
      : vonMises(program, (material.fy * thickness ** 2) / 4, rest);
  return {
    forces: stretched.resultants,
    moments: bent.resultants,
    conditions: [...stretched.conditions, ...bent.conditions, atMost(0, inPlane, 1), atMost(inPlane, 1, 1)],
  };
}
