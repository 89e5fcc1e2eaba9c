import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonPieces } from '../../app/json-pieces.js';

const joined = (...given: Parameters<typeof jsonPieces>): string => Buffer.concat([...jsonPieces(...given)]).toString();

test('the pieces are what JSON.stringify gives, at any depth', () => {
  const data = fc.dictionary(fc.string(), fc.anything({ maxDepth: 3, stringUnit: 'binary' }));
  const isSame = (value: object, depth: number): boolean => joined(value, depth) === JSON.stringify(value);
  fc.assert(fc.property(data, fc.nat(4), isSame), { seed: 1 });
});

test('a long list comes in several pieces', () => {
  const value = { elements: Array.from({ length: 3000 }, (_, id) => ({ id, name: 'Ø'.repeat(1000) })) };

  expect([...jsonPieces(value, 2)].length).toBeGreaterThan(2);
  expect(joined(value, 2, '\n') === `${JSON.stringify(value)}\n`).toBe(true);
});
