// A concrete section with bars, bent about a level axis: a beam, or a strip of a slab. Sagging is positive.

import type { DesignLaws, Worked } from '../../codes/concrete-terms.js';
import type { Polygon } from '../../geometry/polygon.js';
import { barLaw } from '../../sections/cold-worked.js';
import { linearElastic, type MaterialLaw } from '../../sections/laws.js';
import { resistanceAboutAxis } from '../../sections/resistance.js';
import { type Bar, makeSection, type Section } from '../../sections/section.js';
import { strainPlane } from '../../sections/strain-plane.js';
import type { DesignContext } from '../context.js';
import { capacityFactorAt, failureLaw } from '../factored.js';

/** The side that a moment stretches. */
export type Face = 'bottom' | 'top';
export const FACES: readonly Face[] = ['bottom', 'top'];
export const opposite = (face: Face): Face => (face === 'top' ? 'bottom' : 'top');
export const senseOf = (face: Face): number => (face === 'bottom' ? 1 : -1);

export interface Concrete {
  readonly parts: readonly Polygon[];
  /** The level of each face. */
  readonly bottom: number;
  readonly top: number;
}

const regionsOf = (concrete: Concrete, law: MaterialLaw) => concrete.parts.map((polygon) => ({ polygon, law }));

function tensionOnly(law: MaterialLaw): MaterialLaw {
  return {
    ...law,
    stress: (strain) => Math.max(law.stress(strain), 0),
    tangent: (strain) => (strain < 0 ? 0 : law.tangent(strain)),
    breaks: [0, ...law.breaks.filter((strain) => strain > 0)],
  };
}

export interface UltimateSection extends Section {
  readonly laws: DesignLaws;
}

/** `loose` bars have no links close enough to keep them from buckling, so they count only in tension. */
export function ultimateSection(
  concrete: Concrete,
  bars: readonly Bar[],
  { laws }: DesignContext,
  loose: readonly Bar[] = [],
): UltimateSection {
  const [law, steel] = [failureLaw(laws), barLaw(laws.steel)];
  const section = makeSection(regionsOf(concrete, law), [
    { bars, law: steel, displaces: law },
    { bars: loose, law: tensionOnly(steel) },
  ]);
  return { ...section, laws };
}

export interface PureBending {
  readonly moment: number;
  readonly neutralAxis: number;
  /** Which `moment` holds. */
  readonly capacityFactor?: Worked;
}

/** With no axial force: the design moment's magnitude, and the depth of the neutral axis below the compressed face. */
export function pureBending(section: UltimateSection, concrete: Concrete, face: Face): PureBending {
  const found = resistanceAboutAxis(section, 0, [0, senseOf(face)]);
  if (!found) return { moment: 0, neutralAxis: concrete.top - concrete.bottom };
  const level = found.plane.strain / found.plane.curvature[1];
  const capacityFactor = capacityFactorAt(section, section.laws, found);
  const moment = (capacityFactor?.value ?? 1) * Math.abs(found.moment[1]);
  return { moment, neutralAxis: Math.abs(concrete[opposite(face)] - level), ...(capacityFactor && { capacityFactor }) };
}

export interface ElasticState {
  readonly stiffness: number;
  /** The level of the neutral axis. */
  readonly axis: number;
  /** The sagging curvature under a unit of free shrinkage. */
  readonly shrinkageCurvature: number;
}

interface ElasticMaterials {
  readonly concreteModulus: number;
  readonly steelModulus: number;
}

/** `cracked` names the face that has cracked. */
export function elasticState(
  concrete: Concrete,
  bars: readonly Bar[],
  { concreteModulus, steelModulus }: ElasticMaterials,
  cracked?: Face,
): ElasticState {
  const law = linearElastic({ modulus: concreteModulus, tension: !cracked });
  const steel = linearElastic({ modulus: steelModulus, tension: true });
  const section = makeSection(regionsOf(concrete, law), [{ bars, law: steel }]);
  const moment = senseOf(cracked ?? 'bottom');
  const plane = strainPlane(section, { axial: 0, moment: [0, moment] });
  const curvature = plane?.curvature[1] ?? Number.NaN;
  const axis = (plane?.strain ?? Number.NaN) / curvature;
  const stiffness = moment / curvature;
  const firstMoment = bars.reduce((sum, bar) => sum + bar.area * (axis - bar.at[1]), 0);
  return { stiffness, axis, shrinkageCurvature: (steelModulus * firstMoment) / stiffness };
}
