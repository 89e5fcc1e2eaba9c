import { expect, test } from 'vitest';
import { paced } from '../../app/pace.js';

function heardOver(seconds: number): { at: number; words: string }[] {
  const heard: { at: number; words: string }[] = [];
  let at = 0;
  const advance = paced(
    (words) => heard.push({ at, words }),
    () => 1000 * at,
  );
  for (; at < seconds; at++) advance('Designing members', at, seconds);
  return heard;
}

test('a short run says nothing beyond its stages', () => {
  expect(heardOver(10)).toEqual([]);
});

test('a run of an hour speaks every 10 to 30 seconds, with its count', () => {
  const heard = heardOver(3600);
  const gaps = heard.map(({ at }, i) => at - (heard[i - 1]?.at ?? 0));

  expect(heard[0].words).toBe('Designing members: 10 of 3,600');
  expect([Math.min(...gaps), Math.max(...gaps)]).toEqual([10, 30]);
  expect(heard.length).toBeLessThan(150);
});
