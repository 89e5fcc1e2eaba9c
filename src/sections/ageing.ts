// A section under load that lasts, by the age-adjusted modulus, and then under more load for a short time.
import { crept, type MaterialLaw } from './laws.js';
import { type BarGroup, makeSection, type Region, type SectionForces, type StrainPlane, strainAt } from './section.js';
import { strainPlane } from './strain-plane.js';

export interface Ageing {
  readonly creep: number;
  /** Free, and positive. */
  readonly shrinkage: number;
  /** χ: how much of the creep a stress meets that grows with time. 1 gives the effective modulus. */
  readonly ageing: number;
}

interface AgedState {
  /** The whole strain, which is that of the bars. */
  readonly plane: StrainPlane;
  /** What is left of it without creep and shrinkage: the strain that gives the concrete's stress. */
  readonly concrete: StrainPlane;
}

/** Each is null when the section fails by then. */
interface History {
  readonly atLoading: AgedState | null;
  readonly longTerm: AgedState | null;
  readonly withShortTerm: AgedState | null;
}

const plus = (a: StrainPlane, b: StrainPlane, times: number): StrainPlane => ({
  strain: a.strain + times * b.strain,
  curvature: [a.curvature[0] + times * b.curvature[0], a.curvature[1] + times * b.curvature[1]],
});

const uniform = (strain: number): StrainPlane => ({ strain, curvature: [0, 0] });

/** All the regions are concrete that ages alike. `whole` is the lasting load with the short-term one. */
export function strainHistory(
  regions: readonly Region[],
  groups: readonly BarGroup[],
  { lasting, whole }: { readonly lasting: SectionForces; readonly whole: SectionForces },
  { creep, shrinkage, ageing }: Ageing,
): History {
  // Seen from concrete that has moved by `free` with no stress, each bar has a prestrain.
  const solve = (forces: SectionForces, free: StrainPlane, softening: number): AgedState | null => {
    const soften = (law: MaterialLaw): MaterialLaw => crept(law, softening);
    const bars = groups.flatMap(({ bars, law, displaces, prestrain = 0 }) =>
      bars.map((bar) => ({
        bars: [bar],
        law,
        displaces: displaces && soften(displaces),
        prestrain: prestrain + strainAt(free, bar.at),
      })),
    );
    const concrete = regions.map(({ polygon, law }) => ({ polygon, law: soften(law) }));
    const found = strainPlane(makeSection(concrete, bars), forces);
    return found && { plane: plus(free, found, 1), concrete: plus(uniform(0), found, 1 / (1 + softening)) };
  };
  const atLoading = solve(lasting, uniform(0), 0);
  const free = atLoading && plus(uniform(-shrinkage), atLoading.plane, creep * (1 - ageing));
  const longTerm = free && solve(lasting, free, ageing * creep);
  const withShortTerm = longTerm && solve(whole, plus(longTerm.plane, longTerm.concrete, -1), 0);
  return { atLoading, longTerm, withShortTerm };
}
