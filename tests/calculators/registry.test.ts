import { expect, test } from 'vitest';
import { z } from 'zod';
import { findNonFinite } from '../../app/finite.js';
import { CALCULATOR_LOADERS } from '../../src/calculators/loaders.js';
import { CALCULATORS } from '../../src/calculators/registry.js';

test('each calculator is loaded by its own name', () => {
  expect(CALCULATORS.map(({ name }) => name)).toEqual(Object.keys(CALCULATOR_LOADERS));
});

test.each(CALCULATORS)('$name runs its example, and describes each field', async ({ schema, example, run }) => {
  const result = await run(schema.parse(example));
  const fields = Object.entries(z.toJSONSchema(schema, { io: 'input' }).properties);

  expect(findNonFinite(result)).toBeUndefined();
  expect(result.steps.length).toBeGreaterThan(0);
  expect(fields.filter(([, field]) => !field.description)).toEqual([]);
});
