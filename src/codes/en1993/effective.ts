// Effective sections: EN 1993-1-5 4.3 and 4.4, in one pass for each force alone.
import { boundsOf } from '../../geometry/polygon.js';
import { distance2, lerp2, type Vec2 } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import { plateFactor } from './classes.js';
import type { Steel } from './materials.js';
import type { SteelSection } from './section.js';
import { type Wall, widthOf } from './walls.js';

/** The strip of a wall that has buckled, and ρ of that wall. */
interface Lost extends Wall {
  readonly rho: number;
}

/** `pressure` is in any unit, and positive in compression. */
function lostOf(wall: Wall, pressure: (at: Vec2) => number, epsilon: number): Lost[] {
  const [root, tip] = [pressure(wall.from), pressure(wall.to)];
  const most = Math.max(root, tip);
  if (most <= 0) return [];
  const psi = Math.min(root, tip) / most;
  const lambda = widthOf(wall) / wall.t / (28.4 * epsilon * Math.sqrt(plateFactor(wall.held, psi, tip >= root)));
  const isInternal = wall.held === 'internal';
  const least = Math.max(psi, -3);
  if (lambda <= (isInternal ? 0.5 + Math.sqrt(0.085 - 0.055 * least) : 0.748)) return [];
  const rho = Math.min(1, (lambda - (isInternal ? 0.055 * (3 + least) : 0.188)) / lambda ** 2);
  // Shares of the width, from the edge that is pressed most.
  const pressed = psi >= 0 ? 1 : 1 / (1 - psi);
  const kept = isInternal ? (psi >= 0 ? 2 / (5 - psi) : 0.4) : tip >= root ? 0 : 1;
  const [start, end] = tip >= root ? [wall.to, wall.from] : [wall.from, wall.to];
  const first = kept * rho * pressed;
  return [{ ...wall, rho, from: lerp2(start, end, first), to: lerp2(start, end, first + (1 - rho) * pressed) }];
}

interface Effective {
  readonly A: number;
  /** How far the centroid moves, along y and z. */
  readonly shift: Vec2;
  /** For bending that varies along y, then along z: Wz and Wy. */
  readonly moduli: Vec2;
  readonly lost: readonly Lost[];
}

function without(section: SteelSection, lost: readonly Lost[]): Effective {
  const strips = lost.map(({ from, to, t }) => ({ from, to, area: t * distance2(from, to), at: lerp2(from, to, 0.5) }));
  const sum = (of: (strip: (typeof strips)[number]) => number): number =>
    strips.reduce((total, strip) => total + strip.area * of(strip), 0);
  const A = section.A - sum(() => 1);
  const shift: Vec2 = [-sum(({ at }) => at[0]) / A, -sum(({ at }) => at[1]) / A];
  const { min, max } = boundsOf(section.polygon.outline);
  const modulus = (k: 0 | 1, gross: number, elastic: number): number => {
    const inertia = gross - sum(({ from, to, at }) => at[k] ** 2 + (to[k] - from[k]) ** 2 / 12) - A * shift[k] ** 2;
    return Math.min(elastic, inertia / Math.max(max[k] - shift[k], shift[k] - min[k]));
  };
  return { A, shift, moduli: [modulus(0, section.Iz, section.Welz), modulus(1, section.Iy, section.Wely)], lost };
}

/** The flanges are reduced first, and the webs under the stresses that this leaves. */
function inBending(section: SteelSection, epsilon: number, k: 0 | 1, sense: number): Effective {
  const isFlange = (wall: Wall): boolean => Math.abs(wall.to[k] - wall.from[k]) < 0.01 * widthOf(wall);
  const flanges = section.walls.filter(isFlange).flatMap((wall) => lostOf(wall, (at) => sense * at[k], epsilon));
  const { shift } = without(section, flanges);
  const webs = section.walls.flatMap((wall) =>
    isFlange(wall) ? [] : lostOf(wall, (at) => sense * (at[k] - shift[k]), epsilon),
  );
  return without(section, [...flanges, ...webs]);
}

/** Under compression alone, and under each moment alone in its positive and negative sense. */
type EffectiveCase = 'N' | '+My' | '-My' | '+Mz' | '-Mz';

const effectiveOf = remembered(
  (section: SteelSection) =>
    remembered((epsilon: number) =>
      remembered((force: EffectiveCase): Effective => {
        if (force === 'N')
          return without(
            section,
            section.walls.flatMap((wall) => lostOf(wall, () => 1, epsilon)),
          );
        return inBending(section, epsilon, force.endsWith('y') ? 1 : 0, force === '+My' || force === '-Mz' ? 1 : -1);
      }),
    ),
  new WeakMap(),
);

/** In a fire the widths are those at 20 °C: EN 1993-1-2 E.2. */
export const effectiveSection = (section: SteelSection, { hot, fy }: Steel, force: EffectiveCase): Effective =>
  effectiveOf(section)(Math.sqrt(235 / (hot?.coldFy ?? fy)))(force);

/** Wy of an I with equal flanges whose class 3 web is taken as an effective one of class 2: 6.2.2.4. */
export function withHoleInWeb({ Wply, walls: [web] }: SteelSection, { epsilon }: Steel): number {
  const [c, strip] = [widthOf(web), 20 * epsilon * web.t];
  const kept = strip * (c / 2 - strip / 2) + strip * (2.5 * strip - c / 2) + 2 * strip * (c / 2 - strip);
  return Math.min(Wply, Wply - web.t * (c ** 2 / 4 - kept));
}
