import { z } from 'zod';

export type Shape = z.core.JSONSchema.JSONSchema;

const shapes = new WeakMap<z.core.$ZodType, Shape>();

/**
 * The JSON Schema of what a schema takes, as far as its keys, kinds and choices go. Making it costs far more than a
 * check, so a set of keys is described one key at a time, when that key is looked at.
 */
export function shapeOf(schema: z.core.$ZodType): Shape {
  const shape = shapes.get(schema) ?? makeShape(schema);
  shapes.set(schema, shape);
  return shape;
}

function makeShape(schema: z.core.$ZodType): Shape {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if (def.type === 'optional' || def.type === 'default' || def.type === 'prefault') return shapeOf(def.innerType);
  if (def.type === 'number') return { type: 'number' };
  if (def.type === 'enum') return { enum: Object.values(def.entries) };
  if (def.type !== 'object') return z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  const properties = {};
  for (const [key, field] of Object.entries(def.shape)) {
    Object.defineProperty(properties, key, { enumerable: true, get: () => shapeOf(field) });
  }
  return { type: 'object', properties };
}
