import type { AnyCalculator } from './calculator.js';
import { onBasis, underCodes } from './on-basis.js';

/**
 * Every calculator by its name, in the order they are listed. Each is loaded when it is asked for, so that a command
 * pays for one alone. One of concrete goes through `onBasis`.
 */
export const CALCULATOR_LOADERS: Readonly<Record<string, () => Promise<AnyCalculator>>> = {
  'concrete-section': async () => onBasis((await import('./section/concrete-section.js')).concreteSection),
  'concrete-beam': async () => onBasis((await import('./concrete-beam.js')).concreteBeam),
  'concrete-column': async () => onBasis((await import('./upright/concrete-column.js')).concreteColumn),
  'concrete-wall': async () => onBasis((await import('./upright/concrete-wall.js')).concreteWall),
  'concrete-slab': async () => onBasis((await import('./concrete-slab/concrete-slab.js')).concreteSlab, { slab: true }),
  'prestressed-beam': async () => onBasis((await import('./prestressed/prestressed-beam.js')).prestressedBeam),
  punching: async () =>
    onBasis((await import('./punching/punching.js')).punching, {
      slab: true,
      covered: false,
      codes: ['en1992', 'as3600'],
    }),
  corbel: async () => onBasis((await import('./connections/corbel.js')).corbel),
  'strut-and-tie': async () => onBasis((await import('./strut-and-tie/strut-and-tie.js')).strutAndTie),
  bearing: async () => onBasis((await import('./connections/bearing.js')).bearing, { covered: false }),
  'interface-shear': async () =>
    onBasis((await import('./connections/interface-shear.js')).interfaceShear, { covered: false }),
  'concrete-material': async () =>
    onBasis((await import('./concrete-rules/material.js')).concreteMaterial, {
      covered: false,
      codes: ['en1992', 'as3600'],
    }),
  anchorage: async () => onBasis((await import('./concrete-rules/anchorage.js')).anchorage, { covered: false }),
  'concrete-limits': async () =>
    onBasis((await import('./concrete-rules/limits.js')).concreteLimits, { covered: false, codes: ['en1992'] }),
  'as3600-deemed-to-comply': async () => (await import('./concrete-rules/deemed-to-comply.js')).deemedToComply,
  // They work with design strengths, and know no capacity factor.
  'size-beam': async () => underCodes((await import('./sizing/size-beam.js')).sizeBeam, ['en1992', 'nbr6118-1978']),
  'size-column': async () =>
    underCodes((await import('./sizing/size-column.js')).sizeColumn, ['en1992', 'nbr6118-1978']),
  fire: async () => (await import('./fire/fire.js')).fire,
  // The methods that only AS 3600 has.
  'earthquake-detailing': async () => (await import('./australian/earthquake-detailing.js')).earthquakeDetailing,
  'moment-coefficients': async () => (await import('./australian/moment-coefficients.js')).momentCoefficients,
  'four-edge-slab': async () => (await import('./australian/four-edge-slab.js')).fourEdgeSlab,
  'flat-slab': async () => (await import('./australian/flat-slab.js')).flatSlab,
  'idealized-frame': async () => (await import('./australian/idealized-frame.js')).idealizedFrame,
  'analysis-limits': async () => (await import('./australian/analysis-limits.js')).analysisLimits,
  'stress-check': async () => (await import('./australian/stress-check.js')).stressCheck,
  'anchorage-zone': async () => (await import('./australian/anchorage-zone.js')).anchorageZone,
  'bar-ends': async () => (await import('./australian/bar-ends.js')).barEnds,
  'site-work': async () => (await import('./australian/site-work.js')).siteWork,
  'strength-tests': async () => (await import('./australian/strength-tests.js')).strengthTests,
  'steel-member': async () => (await import('./steel-member/steel-member.js')).steelMember,
  'section-constants': async () => (await import('./constants/section-constants.js')).sectionConstantsCalculator,
  'composite-section': async () => (await import('./composite/composite-section.js')).compositeSection,
  grillage: async () => (await import('./grillage/grillage.js')).grillage,
  'nonlinear-slab': async () => (await import('./nonlinear/nonlinear-slab.js')).nonlinearSlab,
  'nonlinear-floor': async () => (await import('./nonlinear/nonlinear-floor.js')).nonlinearFloor,
  'cracked-frame': async () => (await import('./nonlinear/cracked-frame.js')).crackedFrame,
  'limit-analysis': async () => (await import('./limit/limit-analysis.js')).limitAnalysis,
  'precast-joint': async () => (await import('./limit/precast-joint.js')).precastJoint,
  'limit-shell': async () => (await import('./limit/limit-shell.js')).limitShell,
  'limit-solid': async () => (await import('./limit/limit-solid.js')).limitSolid,
  'pad-footing': async () => onBasis((await import('./ground/footings.js')).padFooting, { slab: true, covered: false }),
  'strip-footing': async () =>
    onBasis((await import('./ground/footings.js')).stripFooting, { slab: true, covered: false }),
  'footing-stiffness': async () => (await import('./ground/footing-stiffness.js')).footingStiffness,
  'earth-pressure': async () => (await import('./earth/earth-pressure.js')).earthPressure,
  'retaining-wall': async () =>
    onBasis((await import('./earth/retaining/retaining-wall.js')).retainingWall, { codes: ['en1992'] }),
  'basement-wall': async () => onBasis((await import('./earth/basement-wall.js')).basementWall),
  snow: async () => (await import('./snow/snow.js')).snow,
  wind: async () => (await import('./wind/wind.js')).wind,
  tolerance: async () => (await import('./tolerance/tolerance.js')).tolerance,
  'mc1990-concrete': async () => (await import('./mc1990/concrete.js')).mc1990Concrete,
  'mc1990-creep': async () => (await import('./mc1990/creep.js')).mc1990Creep,
  'mc1990-fatigue': async () => (await import('./mc1990/fatigue.js')).mc1990Fatigue,
  'mc1990-durability': async () => (await import('./mc1990/durability.js')).mc1990Durability,
  'mc1990-bond': async () => (await import('./mc1990/bond.js')).mc1990Bond,
  'mc1990-confinement': async () => (await import('./mc1990/confinement.js')).mc1990Confinement,
  'mc1990-bearing': async () => (await import('./mc1990/bearing.js')).mc1990Bearing,
  'mc1990-joint': async () => (await import('./mc1990/joint.js')).mc1990Joint,
  'mc1990-tendon': async () => (await import('./mc1990/tendon.js')).mc1990Tendon,
};

export const loadCalculators = (): Promise<AnyCalculator[]> =>
  Promise.all(Object.values(CALCULATOR_LOADERS).map((load) => load()));
