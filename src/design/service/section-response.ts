import { area } from '../../geometry/polygon.js';
import { crept, linearElastic, prestrained, withFibres, withLimits } from '../../sections/laws.js';
import { makeSection, type Section, type SectionForces, type StrainPlane, strainAt } from '../../sections/section.js';
import { strainPlane } from '../../sections/strain-plane.js';
import type { DesignContext } from '../context.js';
import { steelOf, stretchedConcrete, stretchedSide, tieAt } from './tension-side.js';
import type { ServiceResponse, ServiceSection } from './types.js';

export interface SectionResponse extends ServiceResponse<SectionForces> {
  plane(forces: SectionForces, creep: number, cracked: boolean): StrainPlane | null;
}

const NO_STRAIN: StrainPlane = { strain: Number.NaN, curvature: [0, 0] };
const UNLIMITED = { tension: Infinity, compression: Infinity, uniformCompression: Infinity };

/** The steel stays elastic, so that a stress beyond yield shows as one. Bars displace no concrete. */
export function sectionResponse(section: ServiceSection, context: DesignContext): SectionResponse {
  const { parts, bars, tendons = [], shrinkage = 0 } = section;
  const rules = context.code.cracking;
  const modulus = context.code.elasticModulus(context.strengths.concrete);
  const barModulus = context.laws.steel.modulus;
  const corners = parts.flatMap((part) => part.outline);
  const groups = [
    { bars, law: linearElastic({ modulus: barModulus, tension: true }) },
    ...tendons.map((tendon) => ({
      bars: [tendon],
      law: linearElastic({ modulus: tendon.modulus, tension: true }),
      prestrain: tendon.prestrain,
    })),
  ];
  const whole = linearElastic({ modulus, tension: true });
  const broken = withFibres(
    withLimits(section.concreteLaw ?? linearElastic({ modulus, tension: false }), UNLIMITED),
    rules.residualTension > 0 ? { strength: rules.residualTension } : undefined,
  );
  const lawOf = (creep: number, cracked: boolean) =>
    prestrained(crept(cracked ? broken : whole, creep), creep > 0 ? shrinkage : 0);
  const sections = [new Map<number, Section>(), new Map<number, Section>()];
  const plane: SectionResponse['plane'] = (forces, creep, cracked) => {
    const held = sections[Number(cracked)];
    let made = held.get(creep);
    if (!made) {
      const law = lawOf(creep, cracked);
      made = makeSection(
        parts.map((polygon) => ({ polygon, law })),
        groups,
      );
      held.set(creep, made);
    }
    return strainPlane(made, forces);
  };
  const strainsOf = (found: StrainPlane): number[] => corners.map((corner) => strainAt(found, corner));
  const steel = steelOf(section, barModulus, rules);
  const tendonArea = tendons.reduce((sum, tendon) => sum + tendon.area, 0);
  const tendonForce = (found: StrainPlane): number =>
    tendons.reduce((sum, each) => sum + each.area * each.modulus * (each.prestrain + strainAt(found, each.at)), 0);

  return {
    plane,
    bareTension(forces) {
      const law = linearElastic({ modulus, tension: false });
      const bare = makeSection(
        parts.map((polygon) => ({ polygon, law })),
        groups,
      );
      const found = strainPlane(bare, forces) ?? NO_STRAIN;
      return barModulus * Math.max(0, ...steel.map((bar) => strainAt(found, bar.at)));
    },
    uncrackedTension: (forces) => modulus * Math.max(...strainsOf(plane(forces, 0, false) ?? NO_STRAIN)),
    stresses(forces, creep, cracked) {
      const found = plane(forces, creep, cracked);
      if (!found) return null;
      const strains = strainsOf(found);
      const [least, most] = [Math.min(...strains), Math.max(...strains)];
      return {
        compression: Math.max(0, -lawOf(creep, cracked).stress(least)),
        barTension: barModulus * Math.max(0, ...bars.map((bar) => strainAt(found, bar.at))),
        tendonTension: tendonArea > 0 ? tendonForce(found) / tendonArea : 0,
        ties() {
          const [x, y] = stretchedSide(found);
          const at = (sign: number) => tieAt(parts, steel, found, [sign * x, sign * y], { rules, barModulus });
          return least > 0 ? [at(1), at(-1)] : most > 0 ? [at(1)] : [];
        },
      };
    },
    firstCrack(forces) {
      const found = plane(forces, 0, false) ?? NO_STRAIN;
      const stretched = steel.filter((bar) => strainAt(found, bar.at) > -1e-12);
      return {
        ...stretchedConcrete(parts, found),
        axialStress: (forces.axial - tendonForce(found)) / parts.reduce((sum, part) => sum + area(part), 0),
        steelArea: stretched.reduce((sum, bar) => sum + bar.share * bar.area, 0),
      };
    },
  };
}
