// The pressure of one soil and its water on an upright plane, in SI. Depths run down from the surface.
import type { Computed, Step } from '../../model/calculation.js';
import { groundStep } from './base.js';
import {
  activeCoefficient,
  atRestCoefficient,
  cohesionCoefficient,
  type LimitingState,
  levelCoefficient,
} from './earth-coefficients.js';
import { WATER_WEIGHT } from './partial-factors.js';
import { atLeast, crossings, type Diagram, diagramOf, pressureAt } from './pressure-diagram.js';

export type EarthState = LimitingState | 'at-rest';

/** m. The pressure under an axle has faded at this depth (V220 10.2.1). */
const AXLE_REACH = 5;

/** With design strengths. */
export interface Fill {
  /** With its water. */
  readonly weight: number;
  /** tan φ. Without it the soil is undrained. */
  readonly friction?: number;
  /** c′, or the undrained strength. */
  readonly cohesion: number;
  /** tan δ / tan φ. */
  readonly roughness: number;
  /** The wall's adhesion over the cohesion. With it, EN 1997-1 C.1 takes the place of V220. */
  readonly adhesion?: number;
  readonly overconsolidation?: number;
  /** Radians, rising away from the wall. */
  readonly slope: number;
  /** In place of the one that follows from the strength. */
  readonly coefficient?: number;
}

/** σh = K σv + offset, with σv effective in drained soil and total in undrained. */
export interface EarthLaw {
  readonly K: number;
  readonly offset: number;
  readonly weight: number;
  readonly drained: boolean;
  /** The shear along the plane, over the pressure on it. */
  readonly shearShare: number;
  readonly clause: string;
  readonly steps: readonly Step[];
}

function coefficientOf(state: EarthState, fill: Fill): Pick<Computed, 'clause' | 'value' | 'steps'> {
  const { friction, roughness, slope, coefficient } = fill;
  const symbol = { active: 'KA', passive: 'KP', 'at-rest': 'K0' }[state];
  const clause = state === 'at-rest' ? 'EN 1997-1 9.5.2' : 'EN 1997-1 C.1';
  const taken = (value: number, note: string) => ({ clause, value, steps: [{ symbol, value, unit: '', note }] });
  if (coefficient !== undefined) return taken(coefficient, 'given');
  if (friction === undefined) return taken(1, 'undrained, on total stress');
  if (state === 'at-rest') return atRestCoefficient(friction, slope, fill.overconsolidation);
  return state === 'active'
    ? activeCoefficient(friction, roughness, slope)
    : levelCoefficient('passive', friction, roughness);
}

/** What cohesion adds to the pressure. It is not counted on at rest, nor under a slope. */
function cohesionTerm(state: EarthState, K: number, fill: Fill): { offset: number; steps: Step[] } {
  const { friction, cohesion, adhesion, slope } = fill;
  const { pressure } = groundStep;
  if (state === 'at-rest' || slope > 0 || cohesion === 0) return { offset: 0, steps: [] };
  if (friction !== undefined && adhesion === undefined) {
    const a = cohesion / friction;
    const offset = a * (K - 1);
    return { offset, steps: [pressure('a', a, 'c′ / tan φ', 'attraction'), pressure('Δσ', offset, 'a (K − 1)')] };
  }
  const { value: Kc, steps } = cohesionCoefficient(K, adhesion ?? 0);
  const [offset, formula] = state === 'active' ? [-Kc * cohesion, '−Kc cd'] : [Kc * cohesion, 'Kc cd'];
  return { offset, steps: [pressure('cd', cohesion), ...steps, pressure('Δσ', offset, formula)] };
}

export function earthLaw(state: EarthState, fill: Fill): EarthLaw {
  const { weight, friction, roughness, slope } = fill;
  if (slope > 0 && (friction === undefined || state === 'passive'))
    throw new RangeError('Sloping ground is covered only for drained soil that is active or at rest');
  const { value: K, clause, steps } = coefficientOf(state, fill);
  const cohesive = cohesionTerm(state, K, fill);
  return {
    K,
    offset: cohesive.offset,
    weight,
    drained: friction !== undefined,
    // At rest the thrust is parallel to the surface: EN 1997-1 9.5.2(4).
    shearShare: state === 'at-rest' ? Math.tan(slope) : roughness * (friction ?? 0),
    clause,
    steps: [...steps, ...cohesive.steps],
  };
}

/** With design loads. */
export interface Retained {
  readonly depth: number;
  /** Of the groundwater, below the surface. Negative where water stands on the ground. */
  readonly waterDepth?: number;
  readonly surcharge?: number;
  /** The pressure under an axle, and how far from the plane it starts. */
  readonly axle?: { readonly pressure: number; readonly distance: number };
  /** A floor under the earth's pressure, as from compaction. */
  readonly minimum?: number;
}

interface Pressures {
  /** Effective in drained soil and total in undrained; never a suction. */
  readonly earth: Diagram;
  /** What groundwater adds to that. */
  readonly water: Diagram;
  /** Undrained soil stands by itself down to here, and rain may fill the crack. */
  readonly crackDepth: number;
}

/** The vertical stress from an axle, which spreads at 1:1. */
export const underAxle = ({ pressure, distance }: NonNullable<Retained['axle']>, z: number): number =>
  z < distance ? 0 : pressure * Math.max(0, 1 - z / AXLE_REACH);

export function earthPressures({ K, offset, weight, drained }: EarthLaw, retained: Retained): Pressures {
  const { depth, waterDepth = Infinity, surcharge = 0, axle, minimum = 0 } = retained;
  const pore = (z: number): number => WATER_WEIGHT * Math.max(0, z - waterDepth);
  const total = (z: number): number => surcharge + pore(0) + weight * z + (axle ? underAxle(axle, z) : 0);
  const breaks = [waterDepth, axle?.distance ?? 0, axle ? AXLE_REACH : 0];
  const free = diagramOf((z) => K * (total(z) - (drained ? pore(z) : 0)) + offset, breaks, depth);
  const earth = atLeast(free, minimum);
  if (drained) return { earth, water: diagramOf(pore, breaks, depth), crackDepth: 0 };
  // Total pressure is never less than that of the water alone: EN 1997-1 9.6(5).
  const beyond = diagramOf(
    (z) => pore(z) - pressureAt(earth, z),
    earth.map(([z]) => z),
    depth,
  );
  const isCracked = minimum === 0 && free.length > 0 && free[0][1] < 0;
  return { earth, water: atLeast(beyond, 0), crackDepth: isCracked ? (crossings(free, 0)[0] ?? depth) : 0 };
}

/** What rain in the crack adds to the groundwater that is there already. */
export const crackWater = ({ water, crackDepth }: Pressures): Diagram =>
  atLeast(
    diagramOf(
      (z) => WATER_WEIGHT * z - pressureAt(water, z),
      water.map(([z]) => z),
      crackDepth,
    ),
    0,
  );
