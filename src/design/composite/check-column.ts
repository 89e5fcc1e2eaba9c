// An encased or filled column under its loadings, for runs and for the calculator alike.
import {
  amplifiedMoments,
  axisName,
  beyondScope,
  bucklingResistance,
  type ColumnPlane,
  isDoublySymmetric,
  momentShare,
  type PlaneMoments,
  SIMPLIFIED,
  STRONGEST_CONCRETE,
  squashLoad,
  withConfinement,
} from '../../codes/en1994/column.js';
import { type CompositeMaterials, plasticLaws } from '../../codes/en1994/materials.js';
import { type ColumnSection, countedSection, solverSection } from '../../codes/en1994/section.js';
import type { Vec2 } from '../../geometry/vector.js';
import { type Check, compare, notChecked } from '../../model/check.js';
import { step } from '../../model/si-steps.js';
import { resistanceAboutAxis } from '../../sections/resistance.js';
import type { Occasion } from './check-section.js';

export interface CompositeLoading extends Occasion {
  /** Positive in tension. */
  readonly axial: number;
  /** About the steel's centroid, in the planes of x and of y. */
  readonly moments: readonly [PlaneMoments, PlaneMoments];
  readonly lengths: Vec2;
  /** The creep coefficient times the permanent share of the load. */
  readonly creep: number;
}

const SIDES: readonly Vec2[] = [
  [1, 0],
  [0, 1],
];

/** 6.7.3.6 and 6.7.3.7, with the bow in one plane at a time. */
function bentChecks(
  section: ColumnSection,
  materials: CompositeMaterials,
  planes: readonly ColumnPlane[],
  loading: CompositeLoading,
): Check[] {
  const { combination, location, axial } = loading;
  const plastic = solverSection(section, plasticLaws(materials));
  const alphaM = momentShare(materials);
  const amplified = planes.map((plane) => amplifiedMoments(section, materials, plane, loading.moments[plane.along]));
  const resisted = SIDES.map((side, along) => {
    const [Mpl, MplN] = [0, axial].map((force) => resistanceAboutAxis(plastic, force, side)?.moment[along] ?? 0);
    return { Mpl, mu: Math.min(1, Math.max(0, MplN) / Mpl), axis: axisName(section, along) };
  });
  const squash = squashLoad(section, materials);
  const limit = Math.min(squash.value, ...amplified.map(({ critical }) => critical));
  return planes.map(({ along }) => {
    const named = { id: `beam-column-${resisted[along].axis}`, combination, location };
    const working = [step.force('N', -axial), ...squash.steps, ...amplified.flatMap(({ steps }) => steps)];
    if (-axial >= limit) {
      const reason = 'The axial force alone squashes or buckles it.';
      return compare({
        ...named,
        clause: `${SIMPLIFIED}.4`,
        demand: -axial,
        capacity: limit,
        unit: 'N',
        reason,
        steps: working,
      });
    }
    const moments = amplified.map((moment, k) => (k === along ? moment.bowed : moment.straight));
    const shares = resisted.map(({ Mpl, mu }, k) => moments[k] / (mu * Mpl));
    const use = Math.max(...shares.map((share) => share / alphaM), shares[0] + shares[1]);
    const steps = [
      ...working,
      ...resisted.flatMap(({ Mpl, mu, axis }, k) => [
        step.moment(
          `M${axis}`,
          moments[k],
          `k${axis} M${axis},1${k === along ? ` + N e0,${axis} / (1 − N/Ncr,eff,${axis})` : ''}`,
        ),
        step.moment(`Mpl,${axis},Rd`, Mpl, '∫ σ r dA', 'with rectangular stress blocks'),
        step.number(`μd,${axis}`, mu, `Mpl,N,${axis},Rd / Mpl,${axis},Rd ≤ 1`),
        step.number(`m${axis}`, shares[k], `M${axis} / (μd,${axis} Mpl,${axis},Rd)`),
      ]),
      step.number('αM', alphaM),
      step.number('u', use, 'max(my/αM, mz/αM, my + mz)'),
    ];
    return compare({ ...named, clause: `${SIMPLIFIED}.7`, demand: use, capacity: 1, unit: '', steps });
  });
}

/** The materials with what a round tube's hooping adds under one loading. Its eccentricity is that to second order. */
export function confinedUnder(
  section: ColumnSection,
  materials: CompositeMaterials,
  { axial, lengths, creep, moments }: CompositeLoading,
): CompositeMaterials {
  const isTube = section.form === 'filled' && section.profile?.shape === 'tube';
  if (!isTube || axial >= 0 || materials.fck > STRONGEST_CONCRETE) return materials;
  const counted = countedSection(section);
  const planes = [0, 1].map((along): ColumnPlane => ({ along, length: lengths[along], compression: -axial, creep }));
  const slenderness = Math.max(...planes.map((plane) => bucklingResistance(counted, materials, plane).slenderness));
  const [x, y] = planes.map((plane) => amplifiedMoments(counted, materials, plane, moments[plane.along]));
  const moment = Math.max(Math.hypot(x.bowed, y.straight), Math.hypot(x.straight, y.bowed));
  return withConfinement(counted, materials, slenderness, moment / -axial);
}

/** Makes the checks of a column as a member. What lies beyond the simplified method may fail, but cannot pass. */
export function memberChecker(
  whole: ColumnSection,
): (materials: CompositeMaterials, loading: CompositeLoading) => Check[] {
  const section = countedSection(whole);
  return (given, loading) => {
    const materials = { ...given, fck: Math.min(given.fck, STRONGEST_CONCRETE) };
    const { combination, location, lengths, creep } = loading;
    const compression = -loading.axial;
    const planes = [0, 1].map((along): ColumnPlane => ({ along, length: lengths[along], compression, creep }));
    const isCompressed = compression > 0 && isDoublySymmetric(section);
    const buckling = isCompressed ? planes.map((plane) => bucklingResistance(section, materials, plane)) : [];
    const beyond = beyondScope(
      whole,
      section,
      materials,
      Math.max(0, ...buckling.map(({ slenderness }) => slenderness)),
    );
    return [
      ...buckling.map(({ clause, value, steps }, along) =>
        compare({
          id: `buckling-${axisName(section, along)}`,
          clause,
          combination,
          location,
          demand: compression,
          capacity: value,
          unit: 'N',
          steps,
        }),
      ),
      ...(isCompressed ? bentChecks(section, materials, planes, loading) : []),
      ...(beyond
        ? [
            notChecked(
              'composite-method',
              SIMPLIFIED,
              `The simplified method for composite columns does not cover it, since ${beyond}.`,
            ),
          ]
        : []),
    ];
  };
}
