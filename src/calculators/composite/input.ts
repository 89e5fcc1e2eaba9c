import { z } from 'zod';
import { STEEL_GRADES } from '../../codes/en1993/materials.js';
import { profileNamed } from '../../sections/steel/names.js';
import { forces } from '../constants/input.js';
import { concreteFields, quantity } from '../fields.js';
import { barRing, barRow, corners } from '../section/shape.js';

const size = (description: string, least = 10) => quantity(description, 'mm', least, 20_000);
const factor = (description: string) => quantity(description, '', 1, 2).optional();
const perMille = (description: string, least: number) => quantity(`${description}, in ‰`, '', least, 1000);
const materialName = z.string().max(40).describe('steel, concrete, bars, or the name of one of the materials');
const endRatio = (which: string) =>
  quantity(
    `The smaller ${which} over the larger, positive in single curvature. Leave it out with a load between the ends, or in sway`,
    '',
    -1,
    1,
  ).optional();

const material = z.strictObject({
  name: z.string().min(1).max(40).describe('What parts and lines call it'),
  pieces: z
    .array(
      z.strictObject({
        from: perMille('Its first strain, with tension positive', -1000),
        to: perMille('Its last strain', -1000),
        coefficients: z
          .array(z.number())
          .min(1)
          .max(6)
          .describe('Of the design stress in MPa, as a polynomial in the strain in ‰, from the constant term up'),
      }),
    )
    .min(1)
    .max(20)
    .describe('In rising order. The stress must never fall as the strain grows, and stays level beyond them'),
  tensionLimit: perMille('The strain at which it breaks; none when absent', 0.01).optional(),
  compressionLimit: perMille('The same in compression', 0.01).optional(),
  uniformLimit: perMille('The same when all of it is equally compressed', 0.01).optional(),
});

export const fields = z.strictObject({
  profile: z
    .string()
    .max(100)
    .describe('The steel, by name: HEB 200, UC 254x254x73, CHS 406.4x10, SHS 300x300x10. Its centroid is the origin')
    .optional(),
  plates: z
    .strictObject({
      height: size('Overall'),
      width: size('Of the flanges'),
      web: size('Its thickness', 2),
      flange: size('The thickness of each', 2),
    })
    .describe('In place of a profile: a welded I')
    .optional(),
  steelGrade: z.enum(STEEL_GRADES).describe('The grade of the structural steel').default('S355'),
  concreteGrade: concreteFields.concreteGrade,
  casing: z
    .strictObject({
      height: size('Overall, or the diameter'),
      width: size('Overall; leave it out for a round casing').optional(),
    })
    .describe('Concrete round the steel. A hollow section with no casing and no slab is filled')
    .optional(),
  slab: z
    .strictObject({ width: size('The effective width'), thickness: size('Of the solid concrete') })
    .describe('A slab on top of the steel, fully connected')
    .optional(),
  bars: z.array(barRow).max(50).describe('Rows of bars in the concrete').default([]),
  barRing: barRing.describe('Bars on a circle').optional(),
  barStrength: concreteFields.barStrength,
  design: forces.omit({ torque: true }).describe('The design forces, about the modulus-weighted centroid'),
  column: z
    .strictObject({
      length: size("For buckling about the steel's strong axis", 100),
      lateralLength: size('For buckling about its weak axis; by default the same', 100).optional(),
      endRatio: endRatio('end moment'),
      lateralEndRatio: endRatio('lateral end moment'),
      creep: quantity('The creep coefficient', '', 0, 6).default(2),
      permanentShare: quantity('The share of the axial force that is permanent', '', 0, 1).default(0.7),
    })
    .describe('To check it as a column, with the design moments as the largest of first order')
    .optional(),
  annex: concreteFields.annex,
  laws: z
    .strictObject({
      concreteShare: quantity(
        'The share of fck/γc that the concrete carries: 0.85, or 1 in a tube',
        '',
        0.5,
        1,
      ).optional(),
      gammaC: factor("For concrete; by default the annex's").meta({ title: 'Factor γc' }),
      gammaS: factor('For bars').meta({ title: 'Factor γs' }),
      gammaM: factor('For structural steel').meta({ title: 'Factor γM' }),
      strainLimit: perMille('The greatest strain of the bars, or without bars of the steel', 2.5).default(20),
      barHardening: quantity('The stress of the bars at that strain, over their yield stress', '', 1, 1.35).default(1),
    })
    .describe('Partial factors and strain limits')
    .prefault({}),
  materials: z.array(material).max(10).describe('Other materials, by their design curves').default([]),
  parts: z
    .array(
      z.strictObject({
        corners,
        material: materialName.describe('steel, concrete, void, or the name of one of the materials'),
      }),
    )
    .max(20)
    .describe('More parts of any outline. A later one replaces what it overlaps')
    .default([]),
  lines: z
    .array(
      z.strictObject({
        points: z
          .array(z.strictObject({ x: quantity('Across', 'mm', -2e4, 2e4), y: quantity('Up', 'mm', -2e4, 2e4) }))
          .min(2)
          .max(50)
          .describe('Along its middle'),
        area: quantity('For each metre of its length', 'mm²/m', 1, 1e5),
        material: materialName,
      }),
    )
    .max(20)
    .describe('Smeared bars and bonded strips')
    .default([]),
  wholeSurface: z.boolean().describe('Whether to list the whole surface of resistance').default(false),
});

export type Input = z.output<typeof fields>;
type Fault = [path: (string | number)[], message: string];

const BUILT_IN = ['steel', 'concrete', 'bars', 'void'];

function lawFault({ pieces }: Input['materials'][number]): string | undefined {
  if (pieces.some(({ from, to }, i) => to <= from || (i > 0 && from !== pieces[i - 1].to)))
    return 'Each piece must start where the last one ends, and run upwards';
  const stresses = pieces.flatMap(({ from, to, coefficients }) =>
    Array.from({ length: 21 }, (_, i) =>
      coefficients.reduceRight((sum, term) => sum * (from + ((to - from) * i) / 20) + term, 0),
    ),
  );
  const range = stresses[stresses.length - 1] - stresses[0];
  if (!(range > 0) || stresses.some((stress, i) => i > 0 && stress < stresses[i - 1] - 1e-3 * range))
    return 'The stress must rise with the strain, and never fall';
  const atRest = pieces.find(({ from, to }) => from <= 0 && to >= 0)?.coefficients[0];
  return atRest === 0 ? undefined : 'The pieces must reach zero strain, with no stress there';
}

/** What is wrong with the input before any geometry is made of it. */
export function inputFault(input: Input): Fault | undefined {
  const { profile, plates, materials } = input;
  if ((profile === undefined) === (plates === undefined)) return [['profile'], 'Give either a profile or plates'];
  const named = profile === undefined ? undefined : profileNamed(profile);
  if (!plates && !named) return [['profile'], 'It is in no catalogue; give plates instead'];
  if (plates && (plates.web >= plates.width || 2 * plates.flange >= plates.height))
    return [['plates'], 'The web or the flanges are too thick for its size'];
  const isHollow = named?.shape === 'box' || named?.shape === 'tube';
  if (!input.casing && !input.slab && !isHollow && input.parts.length === 0)
    return [[], 'An open section needs a casing, a slab or parts'];
  for (const [i, own] of materials.entries()) {
    const fault = BUILT_IN.includes(own.name) ? 'That name is taken' : lawFault(own);
    if (fault) return [['materials', i], fault];
  }
  const names = [...BUILT_IN, ...materials.map(({ name }) => name)];
  for (const key of ['parts', 'lines'] as const) {
    const stray = input[key].findIndex(
      (part) => !names.includes(part.material) || (key === 'lines' && part.material === 'void'),
    );
    if (stray >= 0) return [[key, stray, 'material'], 'No material has that name'];
  }
  const still = input.lines.findIndex(({ points }) =>
    points.some(({ x, y }, i) => i > 0 && x === points[i - 1].x && y === points[i - 1].y),
  );
  return still < 0 ? undefined : [['lines', still, 'points'], 'A point is repeated'];
}
