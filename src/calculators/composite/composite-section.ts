import { MPA } from '../../codes/en1992/units.js';
import { beyondScope, isDoublySymmetric, SIMPLIFIED } from '../../codes/en1994/column.js';
import type { CompositeMaterials } from '../../codes/en1994/materials.js';
import { COMPOSITE, EA, strengthSteps } from '../../codes/en1994/materials.js';
import { countedSection } from '../../codes/en1994/section.js';
import { type CompositeLoading, confinedUnder, memberChecker } from '../../design/composite/check-column.js';
import { sectionCheck, shearChecks } from '../../design/composite/check-section.js';
import { stressDrawing, surfaceDrawing } from '../../design/composite/drawings.js';
import { boundsOf } from '../../geometry/polygon.js';
import { unit2, type Vec2 } from '../../geometry/vector.js';
import type { Calculated, CalculatorTable } from '../../model/calculated.js';
import { type Check, notChecked, worstOfEach } from '../../model/check.js';
import { axialLimits, momentResistance, rayResistance } from '../../sections/resistance.js';
import { type Section, type SectionForces, strainAt } from '../../sections/section.js';
import { type Calculator, stepsOf } from '../calculator.js';
import { KILO, MM } from '../fields.js';
import { curves, inKilo, interactionDrawing } from '../section/curves.js';
import { forcesOf } from '../section/model.js';
import { fields, type Input, inputFault } from './input.js';
import { type CompositeModel, compositeModel, designLaws, regionsOf, sectionWith } from './model.js';

const UNNAMED = { combination: null };
const degrees = (angle: number): number => (angle * 180) / Math.PI;

const schema = fields.superRefine((input, context) => {
  const fault = context.issues.length === 0 && inputFault(input);
  if (fault) context.addIssue({ code: 'custom', path: fault[0], input: undefined, message: fault[1] });
});

const isPlain = ({ slab, parts, lines }: Input): boolean => !slab && parts.length + lines.length === 0;

function loadingOf(
  column: NonNullable<Input['column']>,
  model: CompositeModel,
  forces: SectionForces,
): CompositeLoading {
  const moments = [column.lateralEndRatio, column.endRatio].map((endRatio, along) => ({
    largest: Math.abs(forces.moment[along] - forces.axial * model.elastic.centroid[along]),
    endRatio,
  }));
  return {
    ...UNNAMED,
    axial: forces.axial,
    moments: [moments[0], moments[1]],
    lengths: [(column.lateralLength ?? column.length) * MM, column.length * MM],
    creep: column.creep * column.permanentShare,
  };
}

function memberChecks(
  input: Input,
  model: CompositeModel,
  materials: CompositeMaterials,
  forces: SectionForces,
): Check[] {
  const { column } = input;
  const open = (id: string, clause: string, reason: string): Check[] => [notChecked(id, clause, reason)];
  if (!isPlain(input)) {
    const reason = 'Only the section is checked, as fully connected and free of local buckling.';
    return open('composite-method', input.slab ? `${COMPOSITE} 6.2` : SIMPLIFIED, reason);
  }
  if (!column) {
    const beyond = beyondScope(model.column, countedSection(model.column), materials, 0);
    return [
      ...(beyond
        ? open('composite-method', `${COMPOSITE} 6.7.1`, `It is no composite column of the standard, since ${beyond}.`)
        : []),
      ...(forces.axial < 0 ? open('buckling', SIMPLIFIED, 'Give column.length to check it as a member.') : []),
    ];
  }
  return memberChecker(model.column)(materials, loadingOf(column, model, forces));
}

function resistances(section: Section, forces: SectionForces): Calculated['values'] {
  const { compression, tension } = axialLimits(section);
  const at = (direction: Vec2) => momentResistance(section, forces.axial, direction);
  const size = (direction: Vec2): number | null => {
    const found = at(direction);
    return found && inKilo(Math.hypot(...found.moment));
  };
  const moment = Math.hypot(...forces.moment);
  const along = moment > 0 ? at(unit2(forces.moment)) : null;
  const resisted = along && Math.hypot(...along.moment);
  return {
    compressionResistance: inKilo(-compression.axial),
    tensionResistance: inKilo(tension.axial),
    momentResistance: size([0, forces.moment[1] < 0 ? -1 : 1]),
    lateralMomentResistance: size([forces.moment[0] < 0 ? -1 : 1, 0]),
    resultantMomentResistance: resisted && inKilo(resisted),
    momentOverResistance: resisted ? moment / resisted : null,
    neutralAxis: along && Number(degrees(Math.atan2(...along.plane.curvature)).toFixed(4)),
  };
}

function elasticStresses(
  { parts, bars, elastic, moduli }: CompositeModel,
  { axial, moment }: SectionForces,
): CalculatorTable {
  const { area, ixx, iyy, ixy } = elastic;
  const stiffness = EA * (ixx * iyy - ixy * ixy);
  const curvature: Vec2 = [
    (ixx * moment[0] - ixy * moment[1]) / stiffness,
    (iyy * moment[1] - ixy * moment[0]) / stiffness,
  ];
  const rows = [...moduli].flatMap(([name, modulus]) => {
    const points = [
      ...parts.flatMap((part) => (part.name === name ? part.polygon.outline : [])),
      ...(name === 'bars' ? bars.map(({ at }) => at) : []),
    ];
    const stresses = points.map((at) => (modulus * strainAt({ strain: axial / (EA * area), curvature }, at)) / MPA);
    return points.length > 0 ? [[name, modulus / MPA, Math.min(...stresses), Math.max(...stresses)]] : [];
  });
  return {
    title: 'Elastic stresses under the design forces, uncracked and short term',
    columns: ['Material', 'E, MPa', 'Least, MPa', 'Greatest, MPa'],
    rows,
  };
}

function run(input: Input): Calculated {
  const model = compositeModel(input);
  const { elastic, column, bars } = model;
  const forces = forcesOf(input.design);
  const shear: Vec2 = [input.design.lateralShear * KILO, input.design.shear * KILO];
  const sheared = shearChecks(column, model.materials, { shear }, UNNAMED);
  const isSheared = shear.some((force) => force !== 0);
  const hasBars = bars.length > 0 || model.parts.some(({ name }) => name === 'bars');
  const materials =
    input.column && isPlain(input)
      ? confinedUnder(column, sheared.left, loadingOf(input.column, model, forces))
      : sheared.left;
  const lawOf = designLaws(input, materials, hasBars);
  const section = sectionWith(model, lawOf);
  const checks = worstOfEach([
    sectionCheck(section, forces, UNNAMED, [...sheared.steps, ...strengthSteps(materials, hasBars)]),
    ...(isSheared ? sheared.checks : []),
    ...(isSheared && !isDoublySymmetric(column)
      ? [notChecked('shear', SIMPLIFIED, 'Shear is checked only in I and hollow sections.')]
      : []),
    ...memberChecks(input, model, materials, forces),
  ]);
  const failure = rayResistance(section, forces);
  const strains = model.parts.flatMap(({ polygon }) =>
    failure ? polygon.outline.map((at) => KILO * strainAt(failure.plane, at)) : [],
  );
  const shown = failure ?? momentResistance(section, 0, [0, 1]);
  const title = failure ? 'At failure, when the design forces grow together' : 'At failure in bending alone';
  return {
    values: {
      ...resistances(section, forces),
      leastStrain: failure && Math.min(...strains),
      greatestStrain: failure && Math.max(...strains),
      area: elastic.area / MM ** 2,
      centroidAboveBottom: -boundsOf(model.parts.flatMap(({ polygon }) => polygon.outline)).min[1] / MM,
      Ixx: elastic.ixx / MM ** 4,
      Iyy: elastic.iyy / MM ** 4,
    },
    units: 'mm, kN, kNm, ‰ and degrees; moments are at the design axial force, and constants are in steel',
    tables: [elasticStresses(model, forces), ...curves(section, section, forces, input.wholeSurface)],
    drawings: [
      ...(shown ? [stressDrawing(title, regionsOf(model, lawOf), { bars, law: lawOf('bars') }, shown.plane)] : []),
      surfaceDrawing(
        section,
        [{ ...forces, label: 'design' }],
        'The resistance of the section, before buckling. Forces inside the surface are carried.',
      ),
      interactionDrawing(section, forces),
    ],
    checks,
    steps: checks.flatMap((check) => stepsOf(check.id, check.steps)),
  };
}

export const compositeSection: Calculator<typeof schema> = {
  name: 'composite-section',
  summary:
    'An encased section, a filled tube or a beam under a slab to EN 1994: its N-Mx-My surface, stresses and buckling',
  schema,
  example: {
    profile: 'HE 240 B',
    steelGrade: 'S355',
    concreteGrade: 'C30/37',
    casing: { width: 380, height: 380 },
    bars: [
      { diameter: 20, count: 2, x: -145, y: -145 },
      { diameter: 20, count: 2, x: -145, y: 145 },
    ],
    design: { axial: -2500, moment: 160, lateralMoment: 40, shear: 60 },
    column: { length: 4000, endRatio: 0, lateralEndRatio: 0 },
  },
  run,
};
