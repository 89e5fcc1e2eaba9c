import { lerp2, type Vec2 } from '../vector.js';
import { type Cell, quality } from './quality.js';
import { ranked } from './ranked.js';

/** Only the corners of cells worse than this move, so that rectangles elsewhere stay rectangles. */
const POOR = 0.6;
const PASSES = 2;
const STEPS = [1, 0.5, 0.25];

/** Moves free nodes towards the middle of their neighbours, where that betters the worst cell round them. */
export function smooth(original: readonly Vec2[], free: readonly boolean[], cells: readonly Cell[]): Vec2[] {
  const points = [...original];
  const fans = new Map<number, Cell[]>();
  for (const cell of cells) {
    if (quality(points, cell) < POOR) for (const node of cell) if (free[node]) fans.set(node, []);
  }
  if (fans.size === 0) return points;
  for (const cell of cells) for (const node of cell) fans.get(node)?.push(cell);
  const ordered = ranked(
    [...fans],
    () => 0,
    ([node]) => points[node],
  );
  for (let pass = 0; pass < PASSES; pass++) for (const [node, fan] of ordered) relax(points, node, fan);
  return points;
}

function relax(points: Vec2[], node: number, fan: readonly Cell[]): void {
  const worst = (): number => fan.reduce((least, cell) => Math.min(least, quality(points, cell)), 1);
  const start = points[node];
  let [best, bestScore] = [start, worst()];
  if (bestScore >= POOR) return;
  const neighbours = fan.map((cell) => points[cell[(cell.indexOf(node) + 1) % cell.length]]);
  const mean = (k: number): number => neighbours.reduce((sum, point) => sum + point[k], 0) / neighbours.length;
  const middle: Vec2 = [mean(0), mean(1)];
  for (const step of STEPS) {
    points[node] = lerp2(start, middle, step);
    const score = worst();
    if (score > bestScore + 0.01) [best, bestScore] = [points[node], score];
  }
  points[node] = best;
}
