import { describe, expect, test } from 'vitest';
import { meshPlate, type PlateInput, type PlateMesh } from '../../../src/geometry/meshing/mesh-plate.js';
import { area, edgesOf, mapPolygon, nearestOnSegment, type Ring, type Segment } from '../../../src/geometry/polygon.js';
import { distance2, lerp2, type Vec2 } from '../../../src/geometry/vector.js';
import {
  anglesOf,
  areaOf,
  aspectOf,
  faultsOf,
  isRectangle,
  isWellShaped,
  nodesOf,
  shapesOf,
  shareOf,
} from './measure.js';
import { box, circle, column, flatSlab, hole, line, PLATES, ring } from './plates.js';
import { randomFrom, untidyPlate } from './untidy-plate.js';

// Expected values are the geometry of each input itself: its area, its lines and its footprints.

const plate = (outline: Ring, ...holes: Ring[]): PlateInput => ({ polygon: { outline, holes }, size: 0.7 });
const hasNodeAt = (nodes: Vec2[], point: Vec2, slack = 1e-4) => nodes.some((node) => distance2(node, point) < slack);
const countAlong = (mesh: PlateMesh, k: number) => new Set(nodesOf(mesh).map((node) => node[k].toFixed(4))).size - 1;

function follows(mesh: PlateMesh, [from, to]: Segment) {
  const sides = shapesOf(mesh).flatMap(edgesOf);
  const samples = Array.from({ length: 21 }, (_, i) => lerp2(from, to, i / 20));
  return samples.every((point) => sides.some(([a, b]) => distance2(nearestOnSegment(a, b, point), point) < 1e-4));
}

function moved(input: PlateInput, move: (point: Vec2) => Vec2): PlateInput {
  return {
    polygon: mapPolygon(input.polygon, move),
    size: input.size,
    lines: input.lines?.map(([a, b]) => [move(a), move(b)]),
    patches: input.patches?.map((patch) => ({ ...patch, ring: patch.ring.map(move) })),
  };
}

describe.each(Object.entries(PLATES))('%s', (_, input: PlateInput) => {
  const mesh = meshPlate(input);

  test('is sound and has no slivers', () => {
    expect(faultsOf(mesh, input)).toEqual([]);
    expect(Math.min(...shapesOf(mesh).flatMap(anglesOf))).toBeGreaterThan(15);
  });

  test('keeps its mesh when it is moved far away and given noise', () => {
    const random = randomFrom(1);
    const noise = () => (random() - 0.5) * 2e-7;
    const shifted = meshPlate(moved(input, ([x, y]) => [x + 54321.123456 + noise(), y - 987.6 + noise()]));
    expect(shifted.cells).toEqual(mesh.cells);
    const drifts = nodesOf(shifted).map(([x, y], i) =>
      distance2([x - 54321.123456, y + 987.6], [mesh.points[2 * i], mesh.points[2 * i + 1]]),
    );
    expect(Math.max(...drifts)).toBeLessThan(1e-4);
  });
});

describe('shape', () => {
  test.each(['flatSlab', 'slabWithCore', 'raft', 'roundFloor', 'skewFloor'] as const)(
    '%s is mostly good quads',
    (name) => {
      const mesh = meshPlate(PLATES[name]);
      expect(shareOf(mesh, (shape) => shape.length === 4)).toBeGreaterThan(0.7);
      expect(shareOf(mesh, isWellShaped)).toBeGreaterThan(0.95);
      expect(shareOf(mesh, (shape) => aspectOf(shape) < 3)).toBeGreaterThan(0.95);
    },
  );

  test('an orthogonal floor with a shaft and beams is all rectangles', () => {
    const floor = plate(ring(0, 0, 20, 0, 20, 8, 12, 8, 12, 14, 0, 14), hole(4, 4, 6.3, 7.1));
    const mesh = meshPlate({ ...floor, lines: [line(9, 0, 9, 14), line(0, 10.5, 12, 10.5)] });
    expect(shareOf(mesh, isRectangle)).toBe(1);
  });

  test('a flat slab takes about 1.5 nodes for each cell of the asked size', () => {
    const slab = flatSlab(6);
    expect(nodesOf(meshPlate(slab)).length / (area(slab.polygon) / 0.7 ** 2)).toBeLessThan(1.52);
  });

  test.each([
    [1, 1],
    [2.5, 0.9],
    [0.3, 0.3],
    [12, 1.2],
  ])('a plate of %s by %s m is at least four cells each way', (width, height) => {
    const mesh = meshPlate(plate(box(0, 0, width, height)));
    expect(Math.min(countAlong(mesh, 0), countAlong(mesh, 1))).toBeGreaterThanOrEqual(4);
    expect(Math.max(...shapesOf(mesh).map(aspectOf))).toBeLessThan(3.3);
  });

  test('a thin strip is not cut into needles', () => {
    const mesh = meshPlate(plate(box(0, 0, 6, 0.25)));
    expect(countAlong(mesh, 1)).toBe(2);
    expect(Math.max(...shapesOf(mesh).map(aspectOf))).toBeLessThan(3.3);
  });

  test('a 300 mm lintel and a 300 mm pier are two cells across', () => {
    const mesh = meshPlate(PLATES.wallWithDoors);
    expect(follows(mesh, line(3, 2.85, 4.6, 2.85))).toBe(true);
    expect(follows(mesh, line(6.65, 0.9, 6.65, 1.8))).toBe(true);
  });

  test.each([
    ['flat slab', moved(flatSlab(3), ([x, y]) => [x - 9, y - 9])],
    ['round floor', { ...plate(circle(0, 0, 7, 120), hole(-1, -1.5, 1, 1.5)), patches: [column(-4, 0), column(4, 0)] }],
  ])('a symmetric %s has nearly symmetric nodes', (_, input) => {
    const nodes = nodesOf(meshPlate(input));
    const mirrored = nodes.filter(([x, y]) => hasNodeAt(nodes, [-x, y], 0.01) && hasNodeAt(nodes, [x, -y], 0.01));
    expect(mirrored.length / nodes.length).toBeGreaterThan(0.95);
  });
});

describe('lines', () => {
  const floor = plate(box(0, 0, 10, 8));

  test('are followed where they cross, run obliquely or leave the plate', () => {
    const mesh = meshPlate({ ...floor, lines: [line(3.3, -2, 3.3, 9), line(-1, 2.45, 11, 2.45), line(2, 0, 10, 8)] });
    for (const inside of [line(3.3, 0, 3.3, 8), line(0, 2.45, 10, 2.45), line(2, 0, 10, 8)]) {
      expect(follows(mesh, inside)).toBe(true);
    }
  });

  test('change nothing when they hug the edge, lie outside, have no length or are not finite', () => {
    const lines = [
      line(0, 0.02, 10, 0.02),
      line(9.85, 0, 9.85, 8),
      line(0, 20, 9, 20),
      line(4, 4, 4, 4),
      line(1, NaN, 2, 2),
    ];
    expect(meshPlate({ ...floor, lines })).toEqual(meshPlate(floor));
  });

  test('give way to earlier ones', () => {
    const [first, second] = [line(4.1, 0, 4.1, 8), line(4.16, 0, 4.16, 8)];
    expect(meshPlate({ ...floor, lines: [first, second] })).toEqual(meshPlate({ ...floor, lines: [first] }));
  });

  test('that end just short are carried on to meet', () => {
    const mesh = meshPlate({ ...floor, lines: [line(4, 0.1, 4, 8), line(4.12, 3, 9.9, 3)] });
    expect(follows(mesh, line(4, 3, 10, 3))).toBe(true);
    expect(shareOf(mesh, isRectangle)).toBe(1);
  });
});

describe('patches', () => {
  test.each([0, 0.5, Math.PI / 4])('a column turned by %s has a centre node, its faces and finer cells', (angle) => {
    const patch = column(4.3, 3.9, 0.4, 0.6, angle);
    const mesh = meshPlate({ ...plate(box(0, 0, 10, 8)), patches: [patch] });
    expect(hasNodeAt(nodesOf(mesh), [4.3, 3.9])).toBe(true);
    for (const face of edgesOf(patch.ring)) expect(follows(mesh, face)).toBe(true);
    const near = shapesOf(mesh).filter((shape) => shape.every((corner) => distance2(corner, [4.3, 3.9]) < 0.9));
    expect(near.length).toBeGreaterThanOrEqual(12);
    expect(Math.max(...near.flatMap(edgesOf).map(([a, b]) => distance2(a, b)))).toBeLessThan(1.3 * patch.size);
  });

  test('that make no sense are ignored', () => {
    const floor = plate(box(0, 0, 5, 5));
    const patches = [
      { ...column(2, 2), size: 0 },
      { ...column(2, 2), ring: [] },
      column(2, 2, 0),
      column(NaN, 1),
      column(50, 50),
    ];
    expect(meshPlate({ ...floor, patches })).toEqual(meshPlate(floor));
  });
});

describe('boundaries', () => {
  const outline = box(0, 0, 6, 4);

  test.each([
    ['touches the outline', [ring(3.1, 0, 2, 1, 3, 2, 4, 1)]],
    ['touches a corner', [ring(0, 0, 1, 2, 2, 1)]],
    ['touches another at a corner', [hole(1, 1, 2, 2), hole(2, 2, 3.3, 3)]],
    ['touches the side of another', [hole(1, 1, 2, 3), ring(2, 1.9, 3, 3, 3, 1)]],
    ['shares a side with the outline', [hole(2, 0, 3, 2.1)]],
    ['misses the outline by half a millimetre', [hole(2, 0.0005, 3, 2.1)]],
  ])('a hole that %s', (_, holes) => {
    const input = plate(outline, ...holes);
    expect(faultsOf(meshPlate(input), input)).toEqual([]);
  });

  test('a sleeve is dropped, but not a slot of the same area', () => {
    expect(areaOf(meshPlate(plate(outline, hole(2, 2, 2.1, 2.1))))).toBeCloseTo(24, 6);
    expect(nodesOf(meshPlate(plate(outline, hole(2, 2, 3, 2.01))))).not.toEqual(nodesOf(meshPlate(plate(outline))));
  });

  test('repeated corners, corners on a straight edge and the winding make no difference', () => {
    const untidy = ring(0, 0, 0, 0, 0, 4, 1.234, 4, 6, 4, 6, 0, 0, 0);
    const sorted = (input: PlateInput) =>
      nodesOf(meshPlate(input))
        .map(([x, y]) => `${x.toFixed(6)} ${y.toFixed(6)}`)
        .sort();
    expect(sorted(plate(untidy))).toEqual(sorted(plate(outline)));
  });

  test.each([
    [{ ...plate(outline), size: 0 }, /cell size is 0/],
    [{ ...plate(outline), size: 1e-4 }, /too large/],
    [{ ...plate(outline), size: 1e-7 }, /too large/],
    [plate([]), /no area/],
    [plate(ring(0, 0, 1, 1, 2, 2)), /no area/],
    [plate(ring(0, 0, 1, NaN, 2, 0)), /not finite/],
    [plate(outline, hole(5.1, 1.3, 7, 2.2)), /cross/],
  ])('bad input is refused with its cause (%#)', (input, cause) => {
    expect(() => meshPlate(input)).toThrow(cause);
  });
});

test('untidy plates keep the guarantees, and are mostly well shaped', { timeout: 30_000 }, () => {
  const shapes: Ring[] = [];
  for (let seed = 1; seed <= 60; seed++) {
    const input = untidyPlate(seed);
    const mesh = meshPlate(input);
    expect(faultsOf(mesh, input), `seed ${seed}`).toEqual([]);
    shapes.push(...shapesOf(mesh));
  }
  expect(shapes.filter(isWellShaped).length / shapes.length).toBeGreaterThan(0.95);
});
