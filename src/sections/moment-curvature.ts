import { unit2, type Vec2 } from '../geometry/vector.js';
import { Integrator } from './integrate.js';
import { resistanceAboutAxis } from './resistance.js';
import { findRoot } from './root.js';
import type { Section } from './section.js';

interface BentState {
  readonly curvature: number;
  readonly moment: number;
  /** The moment gained since the section was straight, over the curvature. */
  readonly secantStiffness: number;
}

/**
 * Up to failure under a constant axial force, with the neutral axis held at right angles to `side`, the compressed side.
 * The steps are closest at the start, where the curve bends. Empty when the axial force alone is too much.
 */
export function momentCurvature(section: Section, axial: number, side: Vec2, steps: number): BentState[] {
  const failure = resistanceAboutAxis(section, axial, side);
  if (!failure) return [];
  const last = Math.hypot(...failure.plane.curvature);
  const state = new Integrator(section);
  [state.cos, state.sin] = unit2(side);
  const scale = Math.abs(axial) + Math.hypot(...failure.moment) / section.size;
  const excess = (strain: number): number => {
    state.strain = strain;
    state.sumStresses();
    return (state.axial - axial) / scale;
  };
  let guess = 0;
  const momentAt = (curvature: number): number => {
    state.curvature = curvature;
    const strain = findRoot(excess, { guess, step: 1e-4, low: -1, high: 1, tolerance: 1e-10 });
    if (Number.isNaN(strain)) return Number.NaN;
    guess = strain;
    return state.momentAlong;
  };
  const straight = momentAt(0);
  const states = Array.from({ length: steps }, (_, i) => {
    const curvature = last * ((i + 1) / steps) ** 2;
    const moment = momentAt(curvature);
    return { curvature, moment, secantStiffness: (moment - straight) / curvature };
  });
  return states.filter(({ moment }) => Number.isFinite(moment));
}
