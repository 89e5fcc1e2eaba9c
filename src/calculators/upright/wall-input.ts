import { z } from 'zod';
import { fibresField, quantity } from '../fields.js';
import {
  caseName,
  checkStoreys,
  complaining,
  earth,
  lengthField,
  MOST_FORCE,
  signed,
  stackFields,
  storeyFields,
  sustainedShare,
  uprightFields,
} from './stack-input.js';

const thickness = (description: string) => quantity(description, 'mm', 60, 3000);

const forceFields = {
  compression: quantity('The mean axial force, positive in compression', 'kN/m', -MOST_FORCE, MOST_FORCE),
  moment: signed("In first order, out of the wall's plane", 'kNm/m'),
  inPlaneShear: signed("The mean shear in the wall's plane", 'kN/m'),
  inPlaneMoment: signed("In the wall's plane, on its whole length", 'kNm'),
};

export const spaced = {
  diameter: quantity('The diameter', 'mm', 4, 50),
  spacing: quantity('The spacing', 'mm', 25, 1000),
};
export const mesh = (description: string) =>
  z.strictObject({ ...spaced, cover: quantity('The cover to these bars', 'mm', 5, 300) }).describe(description);

export const wallFields = z.strictObject({
  thickness: thickness('The thickness'),
  ...uprightFields,
  fibres: fibresField,
  place: z.enum(['outer', 'inner']).describe('Some annexes give an outer wall more horizontal steel').default('outer'),
  height: lengthField('With design loads: the clear height').optional(),
  effectiveLength: lengthField('With design loads: for buckling; by default the height').optional(),
  edges: z
    .strictObject({
      restrained: z.boolean().describe('Both floors keep it from turning').default(false),
      returns: quantity('The cross walls along its upright edges', '', 0, 2).int().default(0),
    })
    .describe('With design loads, under AS 3600: how it is held, for the effective height of 11.4')
    .optional(),
  length: lengthField('With design loads: of the wall or pier, where it bends in its plane').optional(),
  loads: z
    .array(
      z.strictObject({
        name: caseName,
        ...forceFields,
        shear: signed('Out of the plane', 'kN/m'),
        sustainedShare,
        atJoint: z.boolean().describe('The cut is a casting joint, which no fibre crosses').default(true),
      }),
    )
    .min(1)
    .max(50)
    .describe('The design forces on a level cut, for each combination')
    .optional(),
  service: z
    .strictObject({
      characteristic: z.strictObject(forceFields).describe('Decides whether it cracks, and the stresses'),
      quasiPermanent: z.strictObject(forceFields).describe('Decides the width of cracks'),
    })
    .describe('With design loads: the forces for cracks and stresses')
    .optional(),
  storeys: z
    .array(z.strictObject({ ...storeyFields('kN/m', 'kPa'), thickness: thickness('Where it differs').optional() }))
    .min(1)
    .max(18)
    .describe('In place of design loads: lowest first, with characteristic loads. Each floor holds the wall sideways')
    .optional(),
  ...stackFields,
  earth: earth.optional(),
  plain: z.boolean().describe('It has no bars, and is checked to section 12').default(false),
  bars: z
    .strictObject({
      vertical: mesh('Alike on each face'),
      horizontal: mesh('Alike on each face'),
      central: z.boolean().describe('One mesh in the middle, in place of two').default(false),
      links: z.strictObject(spaced).describe('Through the wall, on a square grid').optional(),
    })
    .describe('Bars to check; with none, they are chosen')
    .optional(),
});

export function checkWall(input: Input, context: z.RefinementCtx): void {
  const complain = complaining(context);
  checkStoreys(input, complain);
  if (input.loads && input.height === undefined) complain(['height'], 'Design loads need it');
  for (const key of ['height', 'effectiveLength', 'edges', 'length', 'service'] as const)
    if (input.storeys && input[key] !== undefined) complain([key], 'It goes with design loads, not with storeys');
  if (input.earth && !input.storeys) complain(['earth'], 'It goes with storeys, not with design loads');
  if (input.edges && (input.code !== 'as3600' || input.effectiveLength !== undefined))
    complain(['edges'], 'It goes with the code as3600, in place of effectiveLength');
  if (input.edges?.returns && input.length === undefined) complain(['length'], 'Cross walls need it');
  if (input.edges?.returns && input.bars?.central) complain(['bars'], 'A wall that buckles two ways needs two meshes');
  if (input.plain && input.fibres) complain(['fibres'], 'They count only beside bars');
  if (input.plain && input.bars) complain(['bars'], 'A plain wall has none');
  const forces = [...(input.loads ?? []), ...Object.values(input.service ?? {})];
  if (input.length === undefined && forces.some(({ inPlaneMoment }) => inPlaneMoment !== 0))
    complain(['length'], "A moment in the wall's plane needs it");
  for (const [i, { pointLoads = [] }] of (input.storeys ?? []).entries()) {
    if (pointLoads.some(({ lateralEccentricity }) => lateralEccentricity !== 0))
      complain(['storeys', i, 'pointLoads'], 'A load on a metre of wall has no lateral eccentricity');
  }
}

export const schema = wallFields.superRefine(checkWall);

export type Input = z.output<typeof wallFields>;
