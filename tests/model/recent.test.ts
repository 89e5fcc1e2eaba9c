import { expect, test } from 'vitest';
import { recent } from '../../src/model/recent.js';

test('what is still asked for is kept, and the rest is made again', () => {
  const made: number[] = [];
  const of = recent((key: number) => ({ key, count: made.push(key) }), 3);
  for (let key = 1; key <= 20; key++) expect([of(0).key, of(key).key]).toEqual([0, key]);
  for (const key of [20, 1]) of(key);

  const timesMade = (key: number): number => made.filter((own) => own === key).length;
  expect([0, 20, 1].map(timesMade)).toEqual([1, 1, 2]);
});
