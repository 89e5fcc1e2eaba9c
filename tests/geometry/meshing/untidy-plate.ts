import type { PlateInput } from '../../../src/geometry/meshing/mesh-plate.js';
import { edgesOf, type Ring, type Segment } from '../../../src/geometry/polygon.js';
import type { Vec2 } from '../../../src/geometry/vector.js';
import { circle, column, hole, line, ring } from './plates.js';

/** Lehmer's generator, with the multiplier of Park, Miller and Stockmeyer. */
export function randomFrom(seed: number) {
  let state = ((seed * 7919) % 2147483646) + 1;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  next();
  return next;
}

/** A valid polygon, to the millimetre, with jogs, holes and as untidy a set of lines and patches as a model gives. */
export function untidyPlate(seed: number): PlateInput {
  const random = randomFrom(seed);
  const pick = <T>(...options: T[]) => options[Math.floor(random() * options.length)];
  const step = pick(0.001, 0.05);
  const between = (low: number, high: number) => Math.round((low + random() * (high - low)) / step) * step;
  const some = <T>(most: number, make: () => T) => Array.from({ length: Math.floor(random() * (most + 1)) }, make);
  const slip = () => pick(0, 0, 1e-4, 0.003, 0.02, 0.1, 0.15, 0.2) * pick(-1, 1);

  const [w, h] = [between(2, 14), between(2, 9)];
  const [jog, notch, door] = [pick(0.002, 0.02, 0.06, 0.3), pick(0.01, 0.1, 0.9), between(0.1, w - 1.1)];
  const outline = pick(
    ring(0, 0, w, 0, w, h, 0, h),
    ring(0, 0, w, 0, w, h, door, h, door, h + jog, 0, h + jog),
    ring(0, -1, door, -1, door, 0, door + notch, 0, door + notch, -1, w, -1, w, h, 0, h),
    ring(-between(0.05, 4), 0, w, 0, w + between(0.05, 4), h + between(0, 2), 0, h),
    circle(w / 2, h / 2, Math.hypot(w, h) / 2 + 0.3, pick(16, 60, 300)),
  );

  const holes: Ring[] = [];
  for (let x = pick(0.03, 0.1, 0.3, 1); x < w - 1.6 && random() < 0.7; ) {
    const [side, y] = [pick(0.05, 0.15, 0.4, 0.9, 1.5), between(0.05, h - 1.6)];
    const round = circle(x + side / 2, y + side / 2, side / 2, pick(4, 12, 40)).toReversed();
    holes.push(pick(hole(x, y, x + side, y + between(0.1, 1.5)), round));
    x += side + pick(0.02, 0.1, 0.3, 2);
  }

  const anywhere = (): Vec2 => [between(-1, w + 1), between(-1, h + 1)];
  const lines: Segment[] = [];
  const near = (): Segment =>
    pick(...lines, ...lines, ...[outline, ...holes].flatMap((loop) => edgesOf(loop).slice(0, 6)));
  some(12, () => {
    const [[[ax, ay], [bx, by]], [x, y], [u, v], [dx, dy]] = [near(), anywhere(), anywhere(), [slip(), slip()]];
    const beside = line(ax + dx, ay + dy, bx + dx + pick(0, slip()), by + dy);
    lines.push(pick(line(x, y, u, y), line(x, y, x, v), line(x, y, u, v), beside, line(bx + dx, by + dy, bx + dx, v)));
  });

  const size = pick(0.5, 0.7, 1);
  const patches = some(6, () => {
    const [x, y] = pick(anywhere(), near()[0]);
    const oblong = column(x + slip(), y + slip(), between(0.15, 0.6), between(0.15, 1), pick(0, 0, random() * 3));
    return { ring: pick(oblong.ring, oblong.ring, circle(x, y, 0.25, 16)), size: size / 2, reach: pick(0, 0.5, 1) };
  });
  return { polygon: { outline, holes }, size, lines, patches };
}
