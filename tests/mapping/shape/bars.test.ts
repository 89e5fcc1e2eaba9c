// Expected values are the dimensions that each solid is drawn with, and closed forms of them.
import { assert, expect, test } from 'vitest';
import { lengthOf } from '../../../src/geometry/intervals.js';
import { area, boundsOf, centroid, type Polygon, rectangle } from '../../../src/geometry/polygon.js';
import { areaVector } from '../../../src/geometry/solid.js';
import { distance, subtract2 } from '../../../src/geometry/vector.js';
import { type BarShape, directionOf, heightRange, pointAlong } from '../../../src/model/member.js';
import { areaMoments } from '../../../src/sections/constants.js';
import { block, blocks, moved, swept } from '../../support/solids.js';
import { BEAM, CONCRETE, recognised, SAMPLES } from './samples.js';

const millimetres = (values: readonly number[]) => values.map((value) => Math.round(1000 * value));

function sizeOf(section: Polygon | undefined) {
  assert(section);
  const { min, max } = boundsOf(section.outline);
  return millimetres(subtract2(max, min));
}

const lengths = (bars: readonly BarShape[]) => millimetres(bars.map((bar) => bar.length));

test('a sloping beam keeps its slope and the turn of its section', () => {
  const [turn, slope] = [0.3, 0.4];
  const surface = swept(rectangle(0.1, 0.4).outline, 2, ([u, v], k) => {
    const [y, z] = [u * Math.cos(turn) - v * Math.sin(turn), u * Math.sin(turn) + v * Math.cos(turn)];
    return [5 * k * Math.cos(slope) - z * Math.sin(slope), y, 5 * k * Math.sin(slope) + z * Math.cos(slope)];
  });
  const [bar] = recognised({ form: 'beam', surface }).bars;

  expect(directionOf(bar)[2]).toBeCloseTo(Math.sin(slope), 6);
  const [strong, weak] = [(0.1 * 0.4 ** 3) / 12, (0.4 * 0.1 ** 3) / 12];
  expect(areaMoments(bar.section).ixy / ((weak - strong) * Math.sin(turn) * Math.cos(turn))).toBeCloseTo(1, 3);
});

test('a beam without its end faces and one side is still its prism', () => {
  const surface = blocks([BEAM]).filter((face) => areaVector(face)[0] === 0 && areaVector(face)[1] <= 0);
  const { bars, volume } = recognised({ form: 'beam', surface });

  expect(sizeOf(bars[0].section)).toEqual([300, 500]);
  expect(volume).toBeCloseTo(0.9, 5);
});

test('a notched beam is analysed whole and designed as its least section', () => {
  const { bars, misfit, volume } = recognised(SAMPLES.notched);

  expect([bars.length, misfit]).toEqual([1, undefined]);
  expect([sizeOf(bars[0].section), sizeOf(bars[0].leastSection)]).toEqual([
    [300, 500],
    [300, 400],
  ]);
  expect(volume).toBeCloseTo(0.9 - 0.009, 5);
});

test('a small hole costs its height of the depth, from below', () => {
  const [{ leastSection }] = recognised(SAMPLES.pierced).bars;

  expect(sizeOf(leastSection)).toEqual([300, 400]);
  expect(leastSection && centroid(leastSection)[1]).toBeCloseTo(0.05, 4);
});

test.each([
  ['a hole of half the depth', block(2, 2.4, 0, 0.3, 0.125, 0.375), /hole/],
  ['a notch of more than half the depth', block(2, 2.3, 0, 0.3, 0.2, 0.5), /notch/],
])('%s keeps a beam from being checked', (_, cut, reason) => {
  expect(recognised({ form: 'beam', surface: blocks([BEAM], [cut]) }).misfit).toMatch(reason);
});

test('one notch is found among many small changes of section', () => {
  const dents = Array.from({ length: 20 }, (_, i) => block(0.8 + 0.2 * i, 0.85 + 0.2 * i, 0, 0.01, 0.2, 0.21));
  const surface = blocks([BEAM], [...dents, block(3.07, 3.13, 0, 0.3, 0, 0.1)]);

  expect(sizeOf(recognised({ form: 'beam', surface }).bars[0].leastSection)).toEqual([300, 400]);
});

test('notched ends fit a cast beam to its supports, but are half joints in a precast one', () => {
  const [cast] = recognised(SAMPLES.dapped).bars;
  const [precast] = recognised({ ...SAMPLES.dapped, material: { ...CONCRETE, precast: true } }).bars;

  expect([cast.length, cast.leastSection, cast.uncheckedDetail]).toEqual([6, undefined, undefined]);
  expect(precast.uncheckedDetail).toMatch(/notched end/);
});

test('a beam that a slab cuts down over part of its length is two prisms', () => {
  const { bars } = recognised(SAMPLES.underSlab);

  expect(lengths(bars)).toEqual([2500, 3500]);
  expect(bars.map((bar) => sizeOf(bar.section)[1])).toEqual([300, 500]);
});

test('nothing bridges a break in a beam', () => {
  expect(lengths(recognised(SAMPLES.broken).bars)).toEqual([2500, 3100]);
});

test('haunches are level pieces under one top, each designed for its shallow end', () => {
  const { bars, volume } = recognised(SAMPLES.haunched);

  expect(lengths(bars)).toEqual([750, 750, 5000, 750, 750]);
  expect(bars.map((bar) => sizeOf(bar.section)[1])).toEqual([725, 575, 500, 575, 725]);
  expect(bars.map((bar) => sizeOf(bar.leastSection ?? bar.section)[1])).toEqual([650, 500, 500, 500, 650]);
  for (const bar of bars) expect(heightRange(bar)[1]).toBeCloseTo(0.5, 4);
  expect(volume).toBeCloseTo(0.3 * (4 + 0.45), 4);
});

test('a pitched beam is never designed deeper than it is, right up to its supports', () => {
  const { bars } = recognised(SAMPLES.pitched);
  const depthAt = (x: number) => 1 - Math.abs(x - 6) / 12;

  expect(bars.length).toBeGreaterThan(4);
  for (const bar of bars) {
    const least = Math.min(depthAt(pointAlong(bar, 0)[0]), depthAt(pointAlong(bar, bar.length)[0]));
    expect(sizeOf(bar.leastSection ?? bar.section)[1]).toBeLessThanOrEqual(1000 * least + 1);
  }
});

test('a kinked beam is two bars that meet at its ridge', () => {
  const { bars, misfit } = recognised(SAMPLES.kinked);

  expect([lengths(bars), misfit]).toEqual([[4472, 4472], undefined]);
  expect(sizeOf(bars[0].section)).toEqual([300, Math.round(500 * Math.cos(Math.atan(0.5)))]);
});

test('a curved beam is a chain of chords on its centre line', () => {
  const { bars, misfit, volume } = recognised(SAMPLES.curvedBeam);
  const ends = bars.flatMap((bar) => [pointAlong(bar, 0), pointAlong(bar, bar.length)]);

  expect(misfit).toBeUndefined();
  expect(volume / (0.15 * 2.5 * Math.PI)).toBeCloseTo(1, 2);
  expect(bars.reduce((sum, bar) => sum + bar.length, 0) / (2.5 * Math.PI)).toBeCloseTo(1, 2);
  for (const [x, y] of ends) expect(Math.abs(Math.hypot(x, y) - 5)).toBeLessThan(0.3 / 8);
  expect(ends.filter((end) => ends.filter((other) => distance(end, other) < 0.005).length === 1)).toHaveLength(2);
  for (const bar of bars) expect(area(bar.section) / 0.15).toBeCloseTo(1, 2);
});

test('an arch of round section is followed in its own plane', () => {
  const round = Array.from(
    { length: 16 },
    (_, i) => [0.15 * Math.cos((i * Math.PI) / 8), 0.15 * Math.sin((i * Math.PI) / 8)] as const,
  );
  const surface = swept(round, 25, ([u, v], k) => [
    (8 + u) * Math.cos(0.6 + 0.08 * k),
    v,
    (8 + u) * Math.sin(0.6 + 0.08 * k),
  ]);
  const { bars } = recognised({ form: 'beam', surface });

  expect(bars.reduce((sum, bar) => sum + bar.length, 0) / (8 * 1.92)).toBeCloseTo(1, 2);
});

test('a corbel is a stub beside its column', () => {
  const [shaft, corbel] = recognised(SAMPLES.corbelled).bars;

  expect([shaft.length, sizeOf(shaft.section), shaft.corbel]).toEqual([6, [400, 400], undefined]);
  expect([corbel.corbel, millimetres(heightRange(corbel))]).toEqual([true, [3000, 3400]]);
  expect(millimetres(corbel.frame.origin)).toEqual([550, 200, 3000]);
  expect(corbel.volume).toBeCloseTo(0.048, 5);
});

test('a column that steps back is two columns, each on its own axis', () => {
  const { bars } = recognised(SAMPLES.setBack);

  expect(bars.map((bar) => millimetres([bar.frame.origin[0], lengthOf(heightRange(bar))]))).toEqual([
    [250, 3000],
    [150, 4000],
  ]);
});

test('a lifting hole shrinks a column to the area that it leaves', () => {
  const [{ leastSection }] = recognised(SAMPLES.sleeved).bars;

  assert(leastSection);
  expect(area(leastSection)).toBeCloseTo(0.34 * 0.3, 5);
  expect(leastSection.outline).toHaveLength(4);
});

test('solids that lie apart in one element are each a bar', () => {
  const surface = [...blocks([BEAM]), ...moved(blocks([BEAM]), ([x, y, z]) => [8 - y, x, z])];
  const { bars, volume } = recognised({ form: 'beam', surface });

  expect(lengths(bars)).toEqual([6000, 6000]);
  expect(volume).toBeCloseTo(1.8, 5);
});
