import type { Bar, EngineModel, Shell, Support } from '../src/engine/model.js';
import { type Axes, fromAxes, GLOBAL_AXES } from '../src/geometry/vector.js';

const BAYS = 6;
const SHELLS_PER_BAY = 8;
const STOREYS = 21;
const SHELL_SIZE = 0.9;
const STOREY_HEIGHT = 3.3;

const SIDE = BAYS * SHELLS_PER_BAY + 1;
const material = { E: 33e9, nu: 0.2 };
/** 600 mm square. */
const section = { A: 0.36, Iy: 0.0108, Iz: 0.0108, J: 0.0183, Avy: 0.3, Avz: 0.3 };

/**
 * In level slabs, stretching and bending do not meet, and the engine stores no entries between them. Turned to a skew
 * angle, the same building has every freedom of a node coupled to the rest, and takes more than twice the work.
 */
export const ORIENTATIONS: Readonly<Record<string, Axes>> = {
  coupled: [
    [2 / 7, 3 / 7, 6 / 7],
    [3 / 7, -6 / 7, 2 / 7],
    [6 / 7, 2 / 7, -3 / 7],
  ],
  level: GLOBAL_AXES,
};

/** Flat slabs on columns that are fixed at the ground: 49 × 49 × 21 free nodes, 302,526 equations. */
export function flatSlabs(axes: Axes): EngineModel {
  const coordinates: number[] = [];
  const addNode = (x: number, y: number, level: number): number =>
    coordinates.push(...fromAxes(axes, [x * SHELL_SIZE, y * SHELL_SIZE, level * STOREY_HEIGHT])) / 3 - 1;
  const shells: Shell[] = [];
  for (let level = 1; level <= STOREYS; level++) {
    for (let at = 0; at < SIDE * SIDE; at++) {
      const [x, y] = [at % SIDE, Math.floor(at / SIDE)];
      const node = addNode(x, y, level);
      if (x > 0 && y > 0)
        shells.push({ nodes: [node - SIDE - 1, node - SIDE, node, node - 1], material, thickness: 0.26 });
    }
  }

  const bars: Bar[] = [];
  const supports: Support[] = [];
  for (let y = 0; y < SIDE; y += SHELLS_PER_BAY) {
    for (let x = 0; x < SIDE; x += SHELLS_PER_BAY) {
      let below = addNode(x, y, 0);
      supports.push({ node: below, fix: ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] });
      for (let storey = 0; storey < STOREYS; storey++) {
        const above = (storey * SIDE + y) * SIDE + x;
        bars.push({ nodes: [below, above], material, section, zAxis: axes[0] });
        below = above;
      }
    }
  }
  return { coordinates: Float64Array.from(coordinates), bars, shells, links: [], constraints: [], supports };
}
