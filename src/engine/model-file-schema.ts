import { z } from 'zod';
import { FREEDOMS } from './model.js';

const id = z.string().min(1);
/** Beyond any quantity in SI, and yet products of several stay finite. */
const LARGEST = 1e40;
const number = z.number().min(-LARGEST).max(LARGEST);
const positive = number.positive();
const vector = z.tuple([number, number, number]);
const freedoms = z.array(z.enum(FREEDOMS));
const springs = z.partialRecord(z.enum(FREEDOMS), number.nonnegative());
const list = <Item extends z.ZodType>(item: Item) => z.array(item).default([]);

const attachment = z.union([
  id,
  z.strictObject({
    nodes: z.array(id).min(1),
    weights: z.array(positive).optional(),
    gyration: number.nonnegative().optional(),
  }),
]);

const bar = z.strictObject({
  id,
  nodes: z.tuple([id, id]),
  material: id,
  section: id,
  zAxis: vector,
  releases: z.strictObject({ start: freedoms.optional(), end: freedoms.optional() }).optional(),
  offsets: z.strictObject({ start: vector.optional(), end: vector.optional() }).optional(),
  tensionOnly: z.boolean().optional(),
});

const shell = z.strictObject({
  id,
  nodes: z.array(id).min(3).max(4),
  material: id,
  thickness: positive,
  xAxis: vector.optional(),
  bendingFactors: z.strictObject({ x: positive, y: positive, twist: positive }).optional(),
});

const link = z.strictObject({
  id,
  at: vector,
  from: attachment,
  to: attachment,
  stiffness: springs,
  xAxis: vector.default([1, 0, 0]),
  zAxis: vector.default([0, 0, 1]),
});

const continuum = { id, nodes: z.array(id), material: id };
const shaped = { ...continuum, xAxis: vector.optional(), incompatibleModes: z.boolean().optional() };
const element = z.discriminatedUnion('type', [
  z.strictObject({ ...continuum, type: z.literal('truss'), area: positive }),
  z.strictObject({ ...shaped, type: z.enum(['membrane', 'plane-stress']), thickness: positive }),
  z.strictObject({ ...shaped, type: z.literal('plane-strain'), thickness: positive.optional() }),
  z.strictObject({ ...shaped, type: z.literal('axisymmetric') }),
  z.strictObject({ ...shaped, type: z.literal('brick'), zAxis: vector.optional() }),
]);

const orthotropicMaterial = z.strictObject({
  id,
  E1: positive,
  E2: positive,
  E3: positive.optional(),
  nu12: number,
  nu13: number.optional(),
  nu23: number.optional(),
  G12: positive,
  G13: positive.optional(),
  G23: positive.optional(),
  alpha: vector.optional(),
  density: number.nonnegative().optional(),
});

const amount = number.default(0);
const byNode = z.union([number, z.array(number)], { error: 'expected a number, or a list with one for each node' });

const loadCase = z.strictObject({
  id,
  nodal: list(z.strictObject({ node: id, force: vector.default([0, 0, 0]), moment: vector.default([0, 0, 0]) })),
  bar: list(z.strictObject({ bar: id, uniform: vector })),
  shell: list(z.strictObject({ shell: id, pressure: vector })),
  body: list(z.strictObject({ element: id, force: vector })),
  faces: list(
    z.strictObject({
      element: id,
      nodes: z.array(id),
      pressure: byNode.default(0),
      traction: vector.default([0, 0, 0]),
    }),
  ),
  barTemperature: list(z.strictObject({ bar: id, change: amount, gradientY: amount, gradientZ: amount })),
  shellTemperature: list(z.strictObject({ shell: id, change: amount, gradientZ: amount })),
  elementTemperature: list(z.strictObject({ element: id, change: byNode })),
  movements: list(
    z.strictObject({
      node: id.optional(),
      support: id.optional(),
      ux: amount,
      uy: amount,
      uz: amount,
      rx: amount,
      ry: amount,
      rz: amount,
    }),
  ),
});

export const modelFileSchema = z.strictObject({
  materials: list(
    z.strictObject({
      id,
      E: positive,
      nu: number.gt(-1).lte(0.5),
      density: number.nonnegative().optional(),
      alpha: number.optional(),
    }),
  ),
  orthotropicMaterials: list(orthotropicMaterial),
  sections: list(
    z
      .strictObject({
        id,
        A: positive,
        Iy: positive,
        Iz: positive,
        J: positive,
        Avy: positive.optional(),
        Avz: positive.optional(),
        Wy: positive.optional(),
        Wz: positive.optional(),
      })
      .refine(({ Wy, Wz }) => !Wy === !Wz, 'give both Wy and Wz, or neither'),
  ),
  nodes: z.array(z.strictObject({ id, at: vector })).min(1),
  bars: list(bar),
  shells: list(shell),
  elements: list(element),
  links: list(link),
  constraints: list(z.strictObject({ node: id, follows: attachment, freedoms: freedoms.default([...FREEDOMS]) })),
  supports: list(
    z.strictObject({
      id: id.optional(),
      node: id,
      xAxis: vector.optional(),
      zAxis: vector.optional(),
      fix: freedoms.optional(),
      springs: springs.optional(),
      compressionOnly: z.boolean().optional(),
    }),
  ),
  diaphragms: list(z.strictObject({ nodes: z.array(id).min(2) })),
  masses: list(z.strictObject({ node: id, mass: positive })),
  loadCases: list(loadCase),
  output: z.strictObject({ shells: z.boolean().optional() }).default({}),
  analysis: z
    .strictObject({
      type: z.enum(['linear', 'second-order', 'buckling', 'modal']),
      modes: z.int().positive().max(100).optional(),
    })
    .default({ type: 'linear' }),
});

export type ModelFile = z.infer<typeof modelFileSchema>;
export type FileLoadCase = ModelFile['loadCases'][number];
